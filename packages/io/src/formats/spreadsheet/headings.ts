import { ambiguousFile } from '../../decode/input/errors.js';
import { isCounter, parseNumber } from '../../decode/text/numbers.js';
import { frequencyUnitIn, measureIn, unitIn } from '../../decode/text/units.js';
import { axisNamed } from './heading-words.js';
import { isNumber, isWord, type Row, type Sheet } from './sheet.js';
import { badCell, type Table } from './tables.js';

/** What heads the first column of each of WebPlotDigitizer's pairs. */
export const PAIRED_X = 'X';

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
  const [first] = table.columns;
  const own = table.columns.map((column) => names[column]);
  const above = rows.at(-1) ?? [];
  const needsGroups = new Set(own).size < own.length || own[0] === '';
  const namesFields = above[first] === '' && above.every((cell) => cell === '' || measureIn(cell));
  const isPaired = own.length % 2 === 0 && own.every((name, i) => name.toLowerCase() === 'xy'[i % 2]);
  const namesPairs = isPaired && above[first] && table.columns.every((column, i) => i % 2 === 0 || !above[column]);
  if (namesPairs || (isPaired && own.length > 2)) {
    // The name of a pair, if it has one, stands over its X.
    const sets = namesPairs ? take() : [];
    table.columns.forEach(
      (column, i) => (names[column] = i % 2 ? sets[table.columns[i - 1]] || `Curve ${(i + 1) / 2}` : PAIRED_X),
    );
  } else if (
    own.some(Boolean) &&
    (needsGroups || namesFields) &&
    isHeadingRow(above) &&
    above.length > table.columns[1]
  ) {
    const groups = take();
    const setting = axisNamed(groups[first]) && axisNamed(names[first]) ? groups[first] : undefined;
    // A merged cell has its text in its first column only.
    let group = '';
    // A coordinate that each group repeats keeps its own heading.
    const isRepeatedAxis = (name: string): boolean => name === names[first] && axisNamed(name) !== undefined;
    names = groups.map((cell, i) => {
      if (setting && i === first) return names[i];
      group = withSetting(cell, setting) || group;
      return isRepeatedAxis(names[i]) ? names[i] : `${group} ${names[i]}`.trim();
    });
  }
  return { names: withCornerSplit(names, first), titles: rows.map((cells) => cells.filter(Boolean).join(' ')) };
}

/** A corner such as 'Field (mm) \ lp/mm' names the first column, and then the numbers that head the others. */
function withCornerSplit(names: string[], first: number): string[] {
  const [down, across, ...more] = names[first].split(/ ?\\+ ?| \/ |(?<=[)\]])\/| vs\.? /i);
  const axes = [down, across ?? ''].map(axisNamed);
  if (more.length > 0 || !axes[0] || !axes[1] || axes[0] === axes[1]) return names;
  return names.map((name, i) => (i === first ? down : withSetting(name, across)));
}

/** A heading that is a bare number, with the axis and unit that `setting` gives it: 'Field 5 mm'. */
function withSetting(heading: string, setting = ''): string {
  const axis = axisNamed(setting);
  const unit = frequencyUnitIn(setting) ?? unitIn(setting);
  if (!axis || !unit || Number.isNaN(parseNumber(heading))) return heading;
  return `${{ frequency: '', field: 'Field ', focus: 'Focus ', position: '' }[axis]}${heading} ${unit}`;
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
