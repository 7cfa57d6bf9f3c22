import { showValue } from '@mtf-kit/core';
import { ambiguousFile, truncatedFile } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { isBlank } from '../../decode/text/number-rows.js';
import { textFile, type TextFile } from '../../decode/text/text-file.js';
import { cellNumber, possibleMarks, readsEitherWay, type DecimalMark } from './cell-numbers.js';
import { findDelimiter, loadSplitter, tidyCell, type Delimiter, type Splitter } from './split-rows.js';

/** A number, or else the text. */
export type Cell = number | string;

export interface Row {
  /** From 1. */
  line: number;
  cells: Cell[];
  /** The columns that were written with a per cent sign, and so are fractions already. */
  percentColumns?: number[];
}

export interface Sheet {
  file: TextFile;
  delimiter: Delimiter;
  /** Those that are not blank. */
  rows: Row[];
}

/**
 * Splits text into cells, whatever its separators, quotes and decimal mark. A row of empty cells is left out, unless
 * kept. Only rows with `fewestNumbers` or more count as data in telling those marks.
 */
export async function readSheet(
  saved: TextFile,
  reading: Reading,
  { keepsEmptyCells = false, fewestNumbers = 2 } = {},
): Promise<Sheet> {
  const file = withRowsUnquoted(saved);
  const split = await loadSplitter();
  const delimiter = findDelimiter(file, split, fewestNumbers);
  // A comment above the data is often its heading.
  const text = file.text.replace(/^(?:#+|%+|\/\/)(?: +|(?=\p{L}{3}))(?![A-Z]+[/!?])/gmu, '');
  const decimal = reading.use('decimal') ?? findDecimalMark(text, delimiter, split, fewestNumbers);
  const rows: Row[] = [];
  split(text, delimiter, (texts, line) => {
    const row: Row = { line, cells: [] };
    row.cells = texts.map((raw, column) => {
      const cell = tidyCell(raw);
      const value = cellNumber(cell, decimal);
      if (Number.isNaN(value)) return cell;
      if (cell.endsWith('%') || cell.endsWith('％')) (row.percentColumns ??= []).push(column);
      return value;
    });
    // The rule under a table's heading is as good as blank.
    const isFilled = row.cells.some((cell) => isNumber(cell) || /[^-=:+_]/.test(cell));
    if (isFilled || (keepsEmptyCells && texts.length > 1)) rows.push(row);
  });
  // A lone minus sign would pass for a rule.
  if (file.lines.at(-1) === '-') throw truncatedFile('the rest of the number "-"', file.lines.length);
  return { file, delimiter, rows };
}

/** A spreadsheet that did not know the delimiter has put each row in one cell, and saves that cell in quotes. */
function withRowsUnquoted(file: TextFile): TextFile {
  const wholeRow = /^"((?:[^"]|"")*)"[;,\t]*$/;
  const isWrapped = (line: string): boolean => isBlank(line) || (line.length < 100_000 && wholeRow.test(line));
  if (!file.lines.every(isWrapped)) return file;
  return textFile(file.lines.map((line) => wholeRow.exec(line)?.[1].replaceAll('""', '"') ?? line).join('\n'));
}

/** The mark that most numbers need. Where all could have either, only a point between commas or spaces is sure. */
function findDecimalMark(text: string, delimiter: Delimiter, split: Splitter, fewestNumbers: number): DecimalMark {
  const commasAreDelimiters = delimiter === ',' && !text.includes('"');
  if (commasAreDelimiters || (delimiter !== ';' && !text.includes(','))) return '.';
  const votes = { '.': 0, ',': 0 };
  let doubtful: { cell: string; line: number } | undefined;
  split(text, delimiter, (texts, line) => {
    if (votes['.'] + votes[','] > 1000) return;
    const cells = texts.map(tidyCell).filter((cell) => possibleMarks(cell).length > 0);
    if (cells.length < fewestNumbers) return;
    for (const cell of cells) {
      const marks = possibleMarks(cell);
      if (marks.length === 1) votes[marks[0]]++;
      else if (readsEitherWay(cell) && (delimiter === ';' || cell.includes(','))) doubtful ??= { cell, line };
    }
  });
  if (doubtful && votes['.'] + votes[','] === 0) {
    throw ambiguousFile(
      `${showValue(doubtful.cell)} could be a decimal or a thousand. Set decimal to the decimal mark.`,
      doubtful.line,
      { option: 'decimal' },
    );
  }
  return votes[','] > votes['.'] ? ',' : '.';
}

export function isNumber(cell: Cell | undefined): cell is number {
  return typeof cell === 'number';
}

/** Whether a cell is empty, or holds one of the marks that programs write for no value. */
export function isMissing(cell: Cell | undefined): boolean {
  return cell === undefined || (!isNumber(cell) && /^(?:nan|n\/?a|null|none|[-–—]*|#[\p{L}/0]+[!?]?)$/iu.test(cell));
}

export function isWord(cell: Cell | undefined): cell is string {
  return !isNumber(cell) && !isMissing(cell);
}

export function hasTwoNumbers({ cells }: Row): boolean {
  return cells.findIndex(isNumber) !== cells.findLastIndex(isNumber);
}
