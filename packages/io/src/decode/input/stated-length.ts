/** The powers of ten of the SI prefixes that a pixel's size may have. */
const PREFIXES: Partial<Record<string, number>> = { f: -15, p: -12, n: -9, u: -6, m: -3, c: -2, d: -1, '': 0, k: 3 };
const PREFIX_WORDS = /^(?:femto|pico|nano|micro|milli|centi|deci|kilo)/;
/** In µm. */
const OTHER_LENGTHS: readonly (readonly [RegExp, number])[] = [
  [/^microns?$/, 1],
  [/^(?:å|[aå]ngstr(?:o|ö|oe)ms?)$/, 1e-4],
  [/^(?:in|inch|inches)$/, 25_400],
  [/^(?:mil|thou)$/, 25.4],
  [/^(?:ft|foot|feet)$/, 304_800],
];

/**
 * The µm in a unit of length as an image's header spells it, or NaN for any other unit. A power of ten may stand in
 * front, as in `10**-6 m` (FITS Standard 4.0, section 4.3.1).
 */
export function micronsIn(unit: string | undefined): number {
  const spelling = (unit ?? '').normalize('NFKC').trim().toLowerCase().replace('μ', 'u');
  const [, power = '0', name] = /^(?:(?:10(?:\*\*|\^|(?=[-+]))|1e)\(?([-+]?\d+)\)?[ .*]*)?([^]*)$/.exec(spelling) ?? [];
  const symbol = name.replace(PREFIX_WORDS, (word) => (word === 'micro' ? 'u' : word[0]));
  const prefix = PREFIXES[/^(.?)m(?:eters?|etres?)?$/.exec(symbol)?.[1] ?? 'none'];
  if (prefix !== undefined) return Number(`1e${prefix + Number(power) + 6}`);
  return 10 ** Number(power) * (OTHER_LENGTHS.find(([pattern]) => pattern.test(name))?.[1] ?? NaN);
}

/** A pitch along x and y, where the first is a usable number. The second defaults to the first. */
export function statedPitch(x: number, y: number): [number, number] | undefined {
  const isUsable = (step: number): boolean => step > 0 && step < Infinity;
  return isUsable(x) ? [x, isUsable(y) ? y : x] : undefined;
}
