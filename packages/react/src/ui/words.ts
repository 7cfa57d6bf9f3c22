import type { Assumption } from '@mtf-kit/core';
import { fill, wordsOf, type PlotStrings, type Words as FigureWords } from '@mtf-kit/plot';
import { useMemo } from 'react';
import { useStable } from './use-stable.js';

/** The props that put a component into the reader's language. */
export interface Localized<Own> {
  /** A language tag such as 'de-DE'. It sets how numbers are written, and whether text runs from right to left. */
  locale?: string;
  /** Replaces words, by the keys of `DEFAULT_STRINGS`. A unit, or the code of a warning or an error, is a key too. */
  strings?: { readonly [Key in keyof (Own & PlotStrings)]?: string } | Readonly<Record<string, string | undefined>>;
}

/** The words and numbers of a figure, and a component's own words. */
export interface Words<Own> extends Omit<FigureWords, 'say'> {
  say(key: keyof Own | keyof PlotStrings, values?: Readonly<Record<string, string | number>>): string;
  /** The string for a warning's or an error's code, in which `{message}` is its own, or else that message. */
  message(note: { code?: string; message: string }): string;
  /** Likewise for an assumption, by the key `assumed.NAME`, in which `{value}` is what was assumed. */
  assumption(assumption: Assumption): string;
  /** For the outer element. Undefined where no language was given, so that the page's direction holds. */
  dir: 'ltr' | 'rtl' | undefined;
}

function wordsIn(locale: string | undefined, strings: Record<string, string>): FigureWords {
  try {
    return wordsOf({ locale, strings });
  } catch {
    // A figure refuses a bad locale by name, and words are still needed to show that.
    return wordsOf({ strings });
  }
}

/** `defaults` must be the same object at every render. */
export function useWords<Own extends Record<string, string>>(
  { locale, strings }: { locale?: string | null; strings?: object | null },
  defaults: Own,
): Words<Own> {
  const given = useStable(strings);
  return useMemo(() => {
    const own = Object.entries(given ?? {}).filter(([, text]) => typeof text === 'string');
    const words = wordsIn(locale ?? undefined, { ...defaults, ...Object.fromEntries(own) });
    return {
      ...(words as Omit<Words<Own>, 'message' | 'assumption' | 'dir'>),
      message: ({ code = '', message }) => fill(words.lookUp(code) ?? '{message}', { message }),
      assumption: ({ option, value, message }) =>
        fill(words.lookUp(`assumed.${option}`) ?? '{message}', {
          value: typeof value === 'number' ? words.number(value, 6) : String(value),
          message,
        }),
      dir: words.locale || words.direction === 'rtl' ? words.direction : undefined,
    };
  }, [locale, given, defaults]);
}
