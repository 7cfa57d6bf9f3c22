import { showValue, type MtfError } from '@mtf-kit/core';
import { invalidFile, truncatedFile } from '../../decode/input/errors.js';
import { checkLastNumber } from '../../decode/text/number-rows.js';
import { axisNamed } from './heading-words.js';
import { rearranged } from './rearrange.js';
import { hasTwoNumbers, isNumber, isWord, type Row, type Sheet } from './sheet.js';

/** A hand-typed table may well end in a shorter number, so only a longer run of one format shows a cut. */
export const FEWEST_OF_ONE_FORMAT = 5;

export interface Table {
  /** The titles and headings since the table before. */
  above: Row[];
  body: Row[];
  /** The columns that hold numbers. */
  columns: number[];
}

/** The tables of a sheet, each under its own headings, and the rows below the last that hold numbers but are not data. */
export function findTables(sheet: Sheet): { tables: Table[]; footer: Row[] } {
  const rows = rearranged(sheet.rows);
  const columns = numericColumns(rows);
  const count = (row: Row, isKind: typeof isWord | typeof isNumber): number =>
    columns.reduce((sum, column) => sum + (isKind(row.cells[column]) ? 1 : 0), 0);
  const isCaption = (row: Row): boolean =>
    count(row, isNumber) === 0 ? count(row, isWord) >= 2 : axisNamed(String(row.cells[columns[0]])) !== undefined;

  const tables: Table[] = [];
  let pending: Row[] = [];
  for (const row of rows) {
    if (count(row, isWord) > 0 || count(row, isNumber) === 0) {
      pending.push(row);
      continue;
    }
    const current = tables.at(-1);
    const caption = pending.at(-1);
    if (!current || (caption && isCaption(caption) && !continues(current, pending, row))) {
      // Settings above the first table can look like a row or two of data.
      const stray = current && !holdsCurve(current) ? (tables.pop() as Table) : { above: [], body: [] };
      tables.push({ above: [...stray.above, ...stray.body, ...pending], body: [row], columns });
    } else {
      const dirty = pending.find((between) => count(between, isNumber) > 0 && !isCaption(between));
      if (dirty) throw badCell(dirty, columns);
      current.body.push(row);
    }
    pending = [];
  }

  const footer = pending.filter((row) => count(row, isNumber) > 0);
  const dirty = footer.find(({ cells }) => !isWord(cells[columns[0]]) || /^[-+.,\d]/.test(String(cells[columns[0]])));
  if (dirty)
    throw dirty.line === sheet.file.lines.length
      ? truncatedFile('the rest of the row', dirty.line)
      : badCell(dirty, columns);
  for (const table of tables) table.columns = numericColumns(table.body);
  const found = tables.filter(holdsCurve);
  if (found.length > 0 && rows === sheet.rows) checkEnd(sheet, found[found.length - 1]);
  return { tables: found, footer };
}

/** The error for a row of data with something else than a number in one of `columns`. */
export function badCell({ line, cells }: Row, columns: number[]): MtfError {
  const column = columns.find((i) => isWord(cells[i])) ?? columns.find((i) => !isNumber(cells[i])) ?? 0;
  const found = cells[column] ? showValue(cells[column]) : 'nothing';
  return invalidFile(`Expected a number in column ${column + 1}, but found ${found}.`, line);
}

function holdsCurve({ body }: Table): boolean {
  return body.filter(hasTwoNumbers).length >= 2;
}

/** The columns in which numbers are no rarer than words. */
function numericColumns(rows: Row[]): number[] {
  const [numbers, words]: number[][] = [[], []];
  for (const { cells } of rows.filter(hasTwoNumbers)) {
    cells.forEach((cell, column) => {
      numbers[column] = (numbers[column] ?? 0) + (isNumber(cell) ? 1 : 0);
      words[column] = (words[column] ?? 0) + (isWord(cell) ? 1 : 0);
    });
  }
  return numbers.flatMap((count, column) => (count > 0 && count >= words[column] ? [column] : []));
}

/** Whether the same headings merely repeat, as at the top of a printed page, above rows that carry on. */
function continues({ above, body, columns: [first] }: Table, pending: Row[], next: Row): boolean {
  return (
    pending.length === 1 &&
    pending[0].cells.join() === above.at(-1)?.cells.join() &&
    next.cells[first] !== body[0].cells[first]
  );
}

/** Refuses a last row that stops short of the one above it. */
function checkEnd({ file, rows }: Sheet, { above, body, columns }: Table): void {
  const [before, last] = body.slice(-2);
  if (last !== rows.at(-1)) return;
  const final = columns[columns.length - 1];
  // A pair of columns may end before the others, and then lacks both its cells.
  const caption = above.at(-1)?.cells ?? [];
  const isPaired = final > 2 && caption[0] !== undefined && caption[0] === caption[2];
  if (isPaired && !isNumber(last.cells[final - 1]) && last.cells.filter(isNumber).length % 2 === 0) return;
  const isUnfinished = last.line === file.lines.length && last.cells.length === final + 1 && last.cells[final] === '';
  if (isNumber(before.cells[final]) && (last.cells.length <= final || isUnfinished)) {
    throw truncatedFile(`${columns.length} numbers, but found ${last.cells.filter(isNumber).length}`, last.line);
  }
  if (last.cells.length === final + 1) checkLastNumber(file, body, FEWEST_OF_ONE_FORMAT);
}
