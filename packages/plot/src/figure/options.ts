import { checkBoolean, checkOptions, checkPositive, checkRange, invalidOption } from '@mtf-kit/core';
import type { WordOptions } from './words.js';

/** What every figure takes. */
export interface FigureOptions extends WordOptions {
  /** In pixels. Default 640 for curves and 480 for a map. */
  width?: number;
  /** In pixels, legend and warnings included. Default: what suits the width and shows the whole legend. */
  height?: number;
  /** Drawn above the figure. Default: none. */
  title?: string;
  /** In pixels. Default 12, and less in a figure under 240 wide or 144 high. */
  fontSize?: number;
  /** Whether the data's warnings are written under the figure. Default true. False spares an Mtf the work of judging them. */
  warnings?: boolean;
}

/** Throws an MtfError when the value of the option `name` will not do. */
export type Check = (name: string, value: unknown) => unknown;

export function checkText(name: string, value: unknown): void {
  if (typeof value !== 'string') throw invalidOption(name, value, 'a string');
}

export function checkEach(name: string, list: unknown, check: Check): void {
  if (!Array.isArray(list)) throw invalidOption(name, list, 'an array');
  for (const [i, item] of list.entries()) check(`${name}[${i}]`, item);
}

export function checkTexts(name: string, list: unknown): void {
  checkEach(name, list, checkText);
}

function checkLocale(name: string, value: unknown): void {
  try {
    checkText(name, value);
    Intl.getCanonicalLocales(value as string);
  } catch {
    throw invalidOption(name, value, 'a language tag such as "de-DE"');
  }
}

/** Checks each value of an object whose keys are the caller's own. */
export function checkValues(name: string, values: unknown, check: Check): void {
  checkOptions(name, values, Object.keys(values ?? {}));
  for (const [key, value] of Object.entries(values as object)) {
    if (value !== undefined) check(`${name}[${JSON.stringify(key)}]`, value);
  }
}

/** Checks each option that is given, and refuses one that has no check. */
export function checkAll(name: string, options: unknown, checks: Record<string, Check>, prefix = ''): void {
  checkOptions(name, options, Object.keys(checks));
  for (const [key, value] of Object.entries(options as object)) {
    if (value !== undefined) checks[key](prefix + key, value);
  }
}

/** Checks a figure's own options, and those that all figures share. */
export function checkFigureOptions(name: string, options: unknown, checks: Record<string, Check>): void {
  checkAll(name, options, {
    ...checks,
    width: checkPositive,
    height: checkPositive,
    title: checkText,
    fontSize: (key, value) => checkRange(key, value, 4, 100),
    warnings: checkBoolean,
    locale: checkLocale,
    strings: (key, value) => checkValues(key, value, checkText),
  });
}
