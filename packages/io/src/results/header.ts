import { unitRatio } from '@mtf-kit/core';
import { numbersIn } from '../decode/text/numbers.js';
import { unitIn } from '../decode/text/units.js';
import type { Contents, Header } from './read-result.js';

const LONGEST_FACT = 200;
/** The names under which a header gives each fact, at the start of a line. */
const NAMES = {
  title: 'title|titel|titre|sample(?: id| name)?|lens(?: name| model)?|objektiv|prüfling|part(?: name)?',
  date: '(?:time ?/ ?|run |test )?date(?: ?/ ?time)?|(?:zeit ?/ ?)?datum|date run',
  serialNumber: '(?:(?:lens|sample|part) )?(?:serial(?: n(?:umber|o\\.?))?|s/?n)|serien(?:nummer|nr\\.?)',
  wavelengths: 'wavelengths?|wellenlänge|lambda|λ',
};

/** Contents with the facts that their file gives. There is no `header` where it gives none. */
export function withHeader(contents: Contents, facts: Header): Contents {
  const stated = Object.entries(facts).flatMap(([name, fact]: [string, Header[keyof Header]]) => {
    const tidy =
      typeof fact === 'string'
        ? fact
            .slice(0, LONGEST_FACT)
            .replace(/[\s\p{Cc}]+/gu, ' ')
            .trim()
        : fact;
    return tidy?.length ? [[name, tidy] as const] : [];
  });
  return stated.length > 0 ? { ...contents, header: Object.fromEntries(stated) } : contents;
}

/** The facts among lines such as 'Date : 3 April' or 'Wavelength (nm), 546'. */
export function headerIn(lines: readonly string[]): Header {
  const [title, date, serialNumber, wavelengths] = Object.values(NAMES).map((names) => {
    const pattern = new RegExp(
      `^[\\s"#]*(?:${names})(\\s*[([][^)\\]]*[)\\]])?"?\\s*[:=,;\\t：][\\s:=,;"]*(.*[^\\s,;"])`,
      'iu',
    );
    return lines.map((line) => pattern.exec(line.slice(0, 2 * LONGEST_FACT))).find(Boolean);
  });
  return {
    title: title?.[2],
    wavelengths: wavelengthsIn(`${wavelengths?.[2] ?? ''} ${wavelengths?.[1] ?? ''}`),
    date: date?.[2],
    serialNumber: serialNumber?.[2],
  };
}

/** In µm, from text such as '486 to 656 nm'. None where it names no unit of length. */
export function wavelengthsIn(text: string): number[] {
  const microns = unitRatio(unitIn(text) ?? '', 'um');
  const stated = microns ? numbersIn(text).map((value) => Number((Math.abs(value) * microns).toPrecision(12))) : [];
  return [...new Set(stated)].filter(Boolean);
}
