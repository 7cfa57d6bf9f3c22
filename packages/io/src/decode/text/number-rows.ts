import { showValue } from '@mtf-kit/core';
import { invalidFile, truncatedFile } from '../input/errors.js';
import { isCounter, listingCells, parseNumber } from './numbers.js';
import { lastLine, type TextFile } from './text-file.js';

/** A line of a listing that holds only numbers. */
export interface NumberRow {
  /** From 1. */
  line: number;
  values: number[];
}

/** Whether a line is blank but for separators. */
export function isBlank(line: string): boolean {
  return !/[^\s;,"]/.test(line);
}

/** Whether a line starts with two numbers, or is one, as a row of data does and a line of prose does not. */
export function startsWithNumbers(line: string): boolean {
  const cells = listingCells(line.slice(0, 200)).slice(0, 2);
  return cells.length > 0 && cells.every((cell) => !Number.isNaN(parseNumber(cell)));
}

/** Reads the line at `index`, from 0, and refuses a cell that is not a number. */
export function numberRow(file: TextFile, index: number, cells = listingCells(file.lines[index])): NumberRow {
  const values = cells.map(parseNumber);
  const bad = values.findIndex(Number.isNaN);
  if (bad < 0) return { line: index + 1, values };
  const isCutShort = index === file.lines.length - 1 && bad === cells.length - 1;
  if (isCutShort) throw truncatedFile(`the rest of the number ${showValue(cells[bad])}`, index + 1);
  throw invalidFile(`Expected a number, but found ${showValue(cells[bad])}.`, index + 1);
}

/** Rows of `width` numbers each, without any column of row numbers. Refuses rows of another width. */
export function rowsOfWidth(file: TextFile, rows: NumberRow[], width: number): NumberRow[] {
  const isNumbered = rows[0]?.values.length === width + 1 && isCounter(rows.map(({ values }) => values[0]));
  const bare = isNumbered ? rows.map(({ line, values }) => ({ line, values: values.slice(1) })) : rows;
  const odd = bare.find(({ values }) => values.length !== width);
  if (!odd) return bare;
  const expected = `${width} numbers, but found ${odd.values.length}`;
  const isCutShort = odd.line === lastLine(file) && odd.values.length < width;
  throw isCutShort ? truncatedFile(expected, odd.line) : invalidFile(`Expected ${expected}.`, odd.line);
}

/**
 * Refuses a file that stops inside its last number: it has no final line end, and that number has fewer digits than
 * those that end each of the `fewest` or more rows before it.
 */
export function checkLastNumber({ lines }: TextFile, rows: readonly { line: number }[], fewest = 1): void {
  if (rows.at(-1)?.line !== lines.length || /[\s;,"]$/.test(lines[lines.length - 1].slice(-1))) return;
  const endings = rows.map(({ line }) => ending(lines[line - 1]));
  const last = endings.pop() ?? '';
  const isFixedFormat = endings.length >= fewest && endings.every((other) => other === endings[0]);
  if (isFixedFormat && last.length < endings[0].length) {
    throw truncatedFile('as many digits in the last number as in those above it, or a line end after it', lines.length);
  }
}

/** The shape of a line's last number from its decimal mark on: '.000e+00'. */
function ending(line: string): string {
  const cell = listingCells(line.slice(-100)).at(-1) ?? '';
  return (/\..*/.exec(cell)?.[0] ?? '').replace(/\d/g, '0').replace(/e-/i, 'e+').toLowerCase();
}
