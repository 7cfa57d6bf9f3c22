const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** Text with full-width forms, odd spaces and typographic minus signs made plain. */
export function plainText(text: string): string {
  return /\P{ASCII}/u.test(text) ? text.normalize('NFKC').replace(/[−–‐]/g, '-') : text;
}

/** A finite number with a decimal point, or NaN. Unlike `Number`, it refuses '', '0x10' and 'Infinity'. */
export function parseNumber(text: string): number {
  // Adding 0 turns the −0.000 of a rounded listing into 0.
  const value = PLAIN_NUMBER.test(text) ? Number(text) + 0 : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Every number in a line of prose, with either decimal mark: '0,185 to 0,33 µm' gives 0.185 and 0.33. */
export function numbersIn(text: string): number[] {
  const matches = plainText(text).match(/-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?/gi) ?? [];
  return matches.map((match) => parseNumber(match.replace(',', '.')));
}

/** The cells of a line in a program's listing, even after a spreadsheet has saved it with other separators. */
export function listingCells(line: string): string[] {
  const text = plainText(line);
  const commasSeparate = /\.\d/.test(text) || /,\d+,\d/.test(text);
  const cells = (commasSeparate ? text : text.replace(/(?<=\d),(?=\d)/g, '.')).split(/[\s;,"]+/);
  return cells.filter((cell) => cell !== '');
}

/** A value times a power of ten, without the rounding noise of the product: 30.1 per cent is 0.301. */
export function scaled(value: number, factor: number): number {
  return Number((value * factor).toPrecision(15));
}

/** Whether numbers count up or down by one from or to 0 or 1, as row numbers do. */
export function isCounter(values: ArrayLike<number>): boolean {
  const list = Array.from(values);
  const step = list[1] - list[0];
  const lowest = Math.min(list[0], list[list.length - 1]);
  return Math.abs(step) === 1 && [0, 1].includes(lowest) && list.every((value, i) => value === list[0] + i * step);
}
