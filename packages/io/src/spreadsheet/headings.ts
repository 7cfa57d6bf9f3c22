import { ambiguousFile } from '../input/errors.js';
import { isCounter } from '../text/numbers.js';
import { frequencyUnitIn, unitIn } from '../text/units.js';
import { axisNamed } from './heading-words.js';
import { isNumber, isWord, type Row, type Sheet } from './sheet.js';
import { badCell, type Table } from './tables.js';

export interface Headings {
  /** By column; '' where there is none. */
  names: string[];
  /** The text of the rows above them. */
  titles: string[];
}

/** The headings of a table's columns, joined with any row of units below them or of groups above. */
export function readHeadings(sheet: Sheet, table: Table): Headings {
  const width = table.body.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const rows = table.above.map((row) => alignedCells(sheet, row, table));
  const take = (): string[] => Array.from({ ...rows.pop(), length: width }, (name) => name ?? '');
  const isHeadingRow = (cells: string[] | undefined): boolean =>
    cells !== undefined && cells.filter(Boolean).length > 1;
  checkLastHeading(table);

  let names = Array<string>(width).fill('');
  if (isHeadingRow(rows.at(-2)) && rows[rows.length - 1].every(isUnit)) {
    const units = take();
    names = take().map((name, i) =>
      /[^-\s()[\]1]/.test(units[i]) ? `${name} (${units[i].replace(/^[([]|[)\]]$/g, '')})` : name,
    );
  } else if (isHeadingRow(rows.at(-1)) || axisNamed(rows.at(-1)?.[table.columns[0]] ?? '')) {
    names = take();
  }
  const own = table.columns.map((column) => names[column]);
  const needsGroups = own.some((name) => name !== '') && (new Set(own).size < own.length || own[0] === '');
  if (needsGroups && isHeadingRow(rows.at(-1)) && rows[rows.length - 1].length > table.columns[1]) {
    // A merged cell has its text in its first column only.
    let group = '';
    names = take().map((cell, i) => `${(group = cell || group)} ${names[i]}`.trim());
  }
  return { names, titles: rows.map((cells) => cells.filter(Boolean).join(' ')) };
}

function isUnit(cell: string): boolean {
  const bare = cell.replace(/^[([]|[)\]]$/g, '');
  if (/^(?:|-+|%|1|a\.?u\.?|fraction|ratio|none|unitless)$/i.test(bare)) return true;
  return /^[^\s([]+(?: per \S+)?$/.test(bare) && (frequencyUnitIn(bare) ?? unitIn(bare)) !== undefined;
}

/** Refuses a first row of data that passed for a heading because of one bad cell. */
function checkLastHeading({ above, columns }: Table): void {
  const last = above.at(-1);
  if (!last || !columns.some((column) => isNumber(last.cells[column]))) return;
  const namesAxis = ({ cells }: Row): boolean => cells.some((cell) => isWord(cell) && axisNamed(cell));
  const isFullWidth = last.cells.length > columns[columns.length - 1];
  if (!isFullWidth || namesAxis(last)) return;
  if (isNumber(last.cells[columns[0]]) || above.slice(-3, -1).some(namesAxis)) throw badCell(last, columns);
}

/** A row above the table as text, moved so that each cell stands over its column. */
function alignedCells({ file, delimiter }: Sheet, { line, cells, percentColumns }: Row, table: Table): string[] {
  const { body, columns, above } = table;
  const width = body[0].cells.length;
  const texts = cells.map((cell, i) =>
    percentColumns?.includes(i) ? `${Number((100 * Number(cell)).toPrecision(12))}%` : String(cell),
  );
  const isShort = line === above.at(-1)?.line && texts.length > 1 && texts.length <= columns[columns.length - 1];
  // R writes no heading over its row numbers, and Zemax starts some headings with a stray tab.
  if (isShort && texts.length === width - 1 && startsWithRowNumbers(table)) return ['', ...texts];
  if (delimiter === ' ') return spacedHeadings(texts, file.lines[line - 1], width);
  if (texts.length === width + 1 && texts[0] === '' && texts[width] !== '') return texts.slice(1);
  if (
    isShort &&
    delimiter === ',' &&
    body.every((row) => row.cells.every((cell) => !isNumber(cell) || Number.isInteger(cell)))
  ) {
    const problem = `There are ${texts.length} headings but more columns: commas seem to mark both cells and decimals.`;
    throw ambiguousFile(`${problem} Save the table with semicolons or tabs.`, line);
  }
  return texts;
}

/** Where spaces part both columns and words: wide gaps tell, or else a first heading and equal shares of the rest. */
function spacedHeadings(words: string[], line: string, width: number): string[] {
  if (words.length === width && !words.slice(1).some((word, i) => /^[([]/.test(word) && !/^[([]/.test(words[i])))
    return words;
  const wide = line
    .replace(/^[#%/\s]+/, '')
    .trim()
    .split(/\s{2,}|\t/);
  if (wide.length === width) return wide;
  const phrases = words.join(' ').split(/ (?![([%])(?![^([]*[)\]])/);
  if (phrases.length === width) return phrases;
  const end = phrases.findLastIndex((phrase) => axisNamed(phrase) === 'frequency') + 1;
  const share = (phrases.length - end) / (width - 1);
  if (end === 0 || share < 1 || !Number.isInteger(share)) return [words.join(' ')];
  const rest = Array.from({ length: width - 1 }, (_, i) =>
    phrases.slice(end + i * share, end + (i + 1) * share).join(' '),
  );
  return [phrases.slice(0, end).join(' '), ...rest];
}

/** Frequencies may count by one too, but then the next column falls from its first value, as an MTF does. */
function startsWithRowNumbers({ body }: Table): boolean {
  const column = (index: number): number[] => body.map(({ cells }) => Number(cells[index]));
  return isCounter(column(0)) && column(1).some((value, _, all) => value > all[0]);
}
