/** Stands for a value that there is none of. */
export const MISSING = '-';

/** To `digits` significant figures, with no zeros trailing the point. */
export function showNumber(value: number | undefined, digits = 4): string {
  if (value === undefined || !Number.isFinite(value)) return MISSING;
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** To four significant figures, zeros included, as in a column of results. */
export function showFigures(value: number | undefined): string {
  return value && Math.abs(value) < 9999.5 ? value.toPrecision(4) : showNumber(value);
}

/** A modulation, or any number that is best read to a fixed number of places. */
export function showFixed(value: number | undefined, places = 3): string {
  if (value === undefined || !Number.isFinite(value)) return MISSING;
  return value.toFixed(places).replace(/^-(?=[0.]+$)/, '');
}

export function showUnit(unit: string): string {
  return unit.replace(/\bum$/, 'µm');
}

export function showQuantity(value: number | undefined, unit: string, digits?: number): string {
  const number = showNumber(value, digits);
  return number === MISSING ? number : `${number} ${showUnit(unit)}`.trim();
}

/** '1 curve', '2 curves'. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** The multiples of a round step from `from` to `to`, with at most `most` steps between those. */
export function roundValues(from: number, to: number, most: number): number[] {
  if (!(to > from)) return Number.isFinite(from) ? [from] : [];
  const least = ((to - from) / most) * (1 - 1e-9);
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 2.5, 5].find((factor) => factor * decade >= least) ?? 10);
  const [first, last] = [Math.ceil(from / step - 1e-9), Math.floor(to / step + 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
