import { parseNumber, plainText, scaled } from '../../decode/text/numbers.js';

export type DecimalMark = '.' | ',';

/** A number in which one mark could be either kind: 1,250 or 1.250. */
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
/** A number with an exponent has no thousands, so the mark in 8,750E-01 is a decimal one. */
const GROUPED = /^(?!.*\d[de][-+]?\d)[-+]?[1-9]\d{0,2}([.,'’ ])\d{3}(?:\1\d{3})*(?!\d)/i;

/** A cell's number, with any marks between its thousands, or NaN. Per cent gives a fraction. */
export function cellNumber(cell: string, decimal: DecimalMark): number {
  if (decimal === '.') {
    const plain = parseNumber(cell);
    if (!Number.isNaN(plain)) return plain;
  }
  const text = plainText(cell).trim();
  if (text.endsWith('%'))
    return text.endsWith('%%') ? NaN : scaled(cellNumber(text.slice(0, -1).trim(), decimal), 0.01);
  const digits = text.replace(GROUPED, (whole, mark: string) =>
    mark === decimal ? whole : whole.replaceAll(mark, ''),
  );
  // Fortran writes the exponent of a double with a D.
  const number = digits.replace(/(?<=\d)d(?=[-+]\d)/i, 'e');
  if (decimal === '.') return parseNumber(number);
  return number.includes('.') || number.endsWith(',') ? NaN : parseNumber(number.replace(',', '.'));
}

/** The decimal marks with which a cell is a number: none for text, and both for a whole number or for 1,250. */
export function possibleMarks(cell: string): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => !Number.isNaN(cellNumber(cell, mark)));
}

/** Whether a cell's value depends on which the decimal mark is. */
export function readsEitherWay(cell: string): boolean {
  return EITHER_WAY.test(cell);
}
