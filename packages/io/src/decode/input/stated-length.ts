import { unitRatio } from '@mtf-kit/core';

const PREFIX_WORDS = /^(?:pico|nano|micro|milli|centi|deci|kilo)/;
const OTHER_SPELLINGS = Object.entries({
  um: /^microns?$/,
  angstrom: /^(?:å|[aå]ngstr(?:o|ö|oe)ms?)$/,
  in: /^(?:in|inch|inches)$/,
  thou: /^(?:mil|thou)$/,
  ft: /^(?:ft|foot|feet)$/,
});

/**
 * The µm in a unit of length as an image's header spells it, or NaN for any other unit. A power of ten may stand in
 * front, as in `10**-6 m` (FITS Standard 4.0, section 4.3.1).
 */
export function micronsIn(unit: string | undefined): number {
  const spelling = (unit ?? '').normalize('NFKC').trim().toLowerCase().replace('μ', 'u');
  const [, power = '0', name] = /^(?:(?:10(?:\*\*|\^|(?=[-+]))|1e)\(?([-+]?\d+)\)?[ .*]*)?([^]*)$/.exec(spelling) ?? [];
  const symbol =
    OTHER_SPELLINGS.find(([, pattern]) => pattern.test(name))?.[0] ??
    name.replace(PREFIX_WORDS, (word) => (word === 'micro' ? 'u' : word[0])).replace(/met(?:er|re)s?$/, 'm');
  // Joining the two as text keeps 10**-6 m at exactly 1.
  return Number(`${unitRatio(symbol, 'um')}e${power}`);
}

/** A pitch along x and y, where the first is a usable number. The second defaults to the first. */
export function statedPitch(x: number, y: number): [number, number] | undefined {
  const isUsable = (step: number): boolean => step > 0 && step < Infinity;
  return isUsable(x) ? [x, isUsable(y) ? y : x] : undefined;
}
