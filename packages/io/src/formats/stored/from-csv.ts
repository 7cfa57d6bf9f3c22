import { mergeWarnings, showValue, type Curve } from '@mtf-kit/core';
import { invalidFile, truncatedFile } from '../../decode/input/errors.js';
import type { Format } from '../format.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { cellNumber, possibleMarks } from '../spreadsheet/cell-numbers.js';
import { loadSplitter, tidyCell, type Delimiter } from '../spreadsheet/split-rows.js';
import { HELD, storedCurve } from './stored-curve.js';
import { NEEDS_APOSTROPHE } from './to-csv.js';

const REQUIRED = ['label', 'coord', 'value', 'axis', 'unit', 'curve', 'points'];

/** A row, whose cells are asked for by their column's name. */
interface Entry {
  line: number;
  cell(name: string): string;
}

/** What `toCsv` writes, also after a spreadsheet has saved it in its own way. */
export const storedCsv: Format<TextFile> = {
  matches: ({ head }) => head.split('\n', 20).some((line) => isHeader(line.split(/[,;\t]/))),
  async read(file) {
    const groups = new Map<string, Entry[]>();
    for (const entry of await readEntries(file)) {
      const key = entry.cell('curve').trim();
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)?.push(entry);
    }
    const curves = [...groups].sort(([a], [b]) => parseFloat(a) - parseFloat(b)).map(([, entries]) => curveOf(entries));
    return { format: 'mtf-kit-csv', curves, warnings: mergeWarnings(curves.flatMap(({ warnings }) => warnings ?? [])) };
  },
};

/** In lower case and without spaces or underscores. */
function columnNames(cells: string[]): string[] {
  return cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
}

function isHeader(cells: string[]): boolean {
  const names = columnNames(cells);
  return REQUIRED.every((name) => names.includes(name));
}

async function readEntries({ raw, head }: TextFile): Promise<Entry[]> {
  const split = await loadSplitter();
  const delimiter = (/coord"? *([,;\t])/i.exec(head)?.[1] ?? ',') as Delimiter;
  // A line end inside quotes belongs to a label, and stays as it is.
  const text = raw.replace(/("[^"]*")|\r\n?/g, (_, quoted?: string) => quoted ?? '\n');
  const entries: Entry[] = [];
  let names: string[] | undefined;
  split(text, delimiter, (cells, line) => {
    if (!names) names = isHeader(cells) ? columnNames(cells) : undefined;
    else if (cells.some((cell) => cell.trim() !== '')) {
      const header = names;
      const entry = { line, cell: (name: string) => cells[header.indexOf(name)] ?? '' };
      if (entry.cell('points').trim() === '')
        throw truncatedFile("a row that ends with its curve's number of points", line);
      entries.push(entry);
    }
  });
  if (entries.length === 0) throw truncatedFile('a row for each point below the header', 2);
  return entries;
}

function curveOf(entries: Entry[]): Curve {
  const [first, last] = [entries[0], entries[entries.length - 1]];
  const count = numberIn(first, 'points');
  if (entries.length !== Math.max(count, 1) || numberIn(last, 'points') !== count) {
    const expected = `${count} rows of curve ${showValue(first.cell('label'))}, but found ${entries.length}`;
    throw entries.length > count ? invalidFile(`Expected ${expected}.`, last.line) : truncatedFile(expected, last.line);
  }
  const column = (name: string): number[] => entries.slice(0, count).map((entry) => numberIn(entry, name));
  const held = HELD.filter((name) => first.cell(name).trim() !== '');
  const fixed = held.map((name) => [name, { value: numberIn(first, name), unit: textIn(first, `${name}unit`) }]);
  return storedCurve(`Line ${first.line}: curve`, {
    label: textIn(first, 'label'),
    coords: column('coord'),
    values: column('value'),
    axis: textIn(first, 'axis').trim().toLowerCase(),
    unit: textIn(first, 'unit'),
    orientation: textIn(first, 'orientation').trim().toLowerCase() || undefined,
    quantity: textIn(first, 'quantity') || undefined,
    channel: textIn(first, 'channel') || undefined,
    role: textIn(first, 'role').trim().toLowerCase() || undefined,
    fixed: held.length > 0 ? Object.fromEntries(fixed) : undefined,
    band: first.cell('low').trim() === '' ? undefined : { low: column('low'), high: column('high') },
    warnings: warningsIn(entries),
  });
}

/** Text of its own that starts with a space has an apostrophe before it, so any other such space was added. */
function textIn({ cell }: Entry, name: string): string {
  const text = cell(name).trimStart();
  return text.startsWith("'") && NEEDS_APOSTROPHE.test(text.slice(1)) ? text.slice(1) : text;
}

/** No thousands are marked here, so a comma can only be a decimal one. */
function numberIn({ cell, line }: Entry, name: string): number {
  const text = tidyCell(cell(name));
  if (/^(?:NaN|-?Infinity)$/.test(text)) return Number(text);
  const marks = possibleMarks(text);
  if (marks.length === 0) throw invalidFile(`Expected a number under "${name}", but found ${showValue(text)}.`, line);
  return cellNumber(text, marks.length === 1 ? marks[0] : text.includes(',') ? ',' : '.');
}

function warningsIn(entries: Entry[]): unknown {
  const entry = entries.find(({ cell }) => cell('warnings').trim() !== '');
  try {
    return entry && JSON.parse(entry.cell('warnings'));
  } catch {
    throw invalidFile(
      `Expected a JSON list under "warnings", but found ${showValue(entry?.cell('warnings'))}.`,
      entry?.line,
    );
  }
}
