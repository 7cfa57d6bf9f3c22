import { MtfError, showValue, type MtfWarning } from '@mtf-kit/core';
import { ambiguousFile, invalidFile } from '../../decode/input/errors.js';
import type { Format } from '../format.js';
import type { Reading } from '../../options/reading.js';
import { withWarnings } from '../../results/from-curves.js';
import { fromCurvesAndSpreads } from '../../results/from-spreads.js';
import { headerIn, withHeader } from '../../results/header.js';
import type { Header } from '../../results/read-result.js';
import { lastLine, textFile, type TextFile } from '../../decode/text/text-file.js';
import { frequencyUnitIn } from '../../decode/text/units.js';
import { columnsOf, isMonotonic, unnamedCoordinate } from './columns.js';
import { evenly, gridWithAxes } from './grid-axes.js';
import { axisNamed, namesCurve } from './heading-words.js';
import { readHeadings } from './headings.js';
import { isMaskedMap, wholeTable } from './map-table.js';
import { withoutOtherTables } from './other-tables.js';
import { looksLikeProfiles } from './profiles.js';
import { pointList } from './point-list.js';
import { isNumber, isWord, readSheet, type Row, type Sheet } from './sheet.js';
import { tableCurves } from './table-curves.js';
import { fromSheetGrid } from './table-grid.js';
import { badCell, findTables, type Table } from './tables.js';

/** A table with fewer columns than this, and this many times as many rows, is no picture. */
const NARROW = { columns: 8, aspect: 3 };
/** Fewer lone numbers than this are no profile and no set of terms. */
const FEWEST_IN_COLUMN = 8;

/** CSV, TSV or pasted text: curves or profiles under their headings, or a grid. */
export const spreadsheet: Format<TextFile> = {
  matches: ({ text }) => /\p{Nd}/u.test(text),
  async read(saved, reading) {
    const file = withPositions(saved, reading);
    const whole = await readSheet(file, reading);
    const asked = askedKind(reading);
    const list = asked === 'curves' ? undefined : pointList(whole, asked === 'grid');
    if (list) return withHeader(fromSheetGrid(list, reading), headerIn(file.lines.slice(0, list.titles.length + 1)));

    const map =
      asked !== 'curves' && isMaskedMap(whole) && wholeTable(await readSheet(file, reading, { keepsEmptyCells: true }));
    if (map) return withHeader(fromSheetGrid(gridWithAxes(map, { isMap: true }), reading), sheetHeader(whole, [map]));

    const { sheet, warnings } = withoutOtherTables(whole);
    const { tables, footer } = findTables(sheet);
    if (tables.length === 0) {
      const line = sheet.rows[0]?.line ?? lastLine(file);
      const expected = 'a known export, or a table with at least two rows of two numbers';
      throw new MtfError(
        'unknown-format',
        `Line ${line}: Expected ${expected}, but found ${showValue(file.lines[line - 1])}.`,
      );
    }
    const [first] = tables;
    const header = sheetHeader(sheet, tables);
    const isProfile = (reading.given.as === 'psf' || reading.given.as === 'edge') && runsAlongOneAxis(first);
    if (!isProfile && (asked ?? kindOf(first, reading)) === 'grid') {
      if (tables.length > 1)
        throw invalidFile('Expected one grid, but another table starts here.', tables[1].body[0].line);
      const dirty = footer.find(({ cells }) => cells.filter(isNumber).length > first.columns.length / 2);
      if (dirty) throw badCell(dirty, first.columns);
      return withHeader(withWarnings(fromSheetGrid(gridWithAxes(first), reading), warnings), header);
    }
    const results = tables.map((table, i) => {
      const headings = readHeadings(sheet, table);
      const title = tables.length > 1 ? (headings.titles.at(-1) ?? `Table ${i + 1}`) : '';
      return tableCurves(sheet, table, headings, title, reading);
    });
    const curves = results.flatMap((result) => result.curves);
    const all = [...results.flatMap((result) => result.warnings), ...warnings, ...footerWarnings(footer)];
    return withHeader(fromCurvesAndSpreads('csv-curves', curves, reading, all), header);
  },
};

/** One column of numbers is a profile along pixels, if the caller says of which kind. It could be anything else. */
function withPositions(file: TextFile, { given }: Reading): TextFile {
  const isLone = (line: string): boolean => /^\s*[-+]?[\d.]+(?:e[-+]?\d+)?\s*$/i.test(line);
  const lines = file.lines.filter((line) => line.trim() !== '');
  if (lines.length < FEWEST_IN_COLUMN || !lines.slice(1).every(isLone)) return file;
  if (given.as !== 'psf' && given.as !== 'edge') {
    const cures =
      'If they are a line spread or an edge profile, a pixel apart, set as to psf or to edge; if Zernike coefficients from piston on, give ordering; if an MTF, add a column of frequencies.';
    throw ambiguousFile(`The file is one column of numbers. ${cures}`, undefined, { option: 'as' });
  }
  // A blank line is a missing sample, unless the whole file is double-spaced.
  const places = file.lines.flatMap((line, i) => (isLone(line) ? [i] : []));
  const step = places.every((place) => (place - places[0]) % 2 === 0) ? 2 : 1;
  const rows = places.map((place) => `${(place - places[0]) / step}\t${file.lines[place].trim()}\n`);
  return textFile(`Position (px)\tIntensity\n${rows.join('')}`);
}

/** The facts above the first table. A line that stands alone above the only table is its title. */
function sheetHeader({ file }: Sheet, tables: Table[]): Header {
  const { above } = tables[0];
  const header = headerIn(above.map(({ line }) => file.lines[line - 1]));
  const [title, ...others] = above[0]?.cells.filter((cell) => cell !== '') ?? [];
  const isTitle =
    tables.length === 1 && above.length > 1 && others.length === 0 && isWord(title) && !/[:=]/.test(title);
  const namesPair = above.at(-1)?.cells.join().toLowerCase() === 'x,y';
  return { ...header, title: header.title ?? (isTitle && !namesPair ? title : undefined) };
}

/** In such a table, a PSF is a line spread and an edge its profile. */
function runsAlongOneAxis(table: Table): boolean {
  const { columns, body, above } = table;
  const hasCoordinate = columns.length === 2 || above.length > 0 || isMonotonic(columnsOf(table)[0].values);
  return isNarrow(columns.length, body.length) && hasCoordinate;
}

/** Whether there are too few columns, for so many rows, to be a picture. */
export function isNarrow(columns: number, rows: number): boolean {
  return columns === 2 || (columns < NARROW.columns && rows >= NARROW.aspect * columns);
}

function askedKind(reading: Reading): 'curves' | 'grid' | undefined {
  const as = reading.use('as');
  if (as === undefined) return reading.use('table');
  return as === 'curves' ? 'curves' : 'grid';
}

/** By the headings where they tell, and otherwise by whether the numbers fall along one column as MTFs do. */
function kindOf(table: Table, reading: Reading): 'curves' | 'grid' {
  if (table.columns.length < 3) return 'curves';
  const caption = table.above.at(-1)?.cells ?? [];
  if (/^(?:x,y,?)+$/i.test(caption.join())) return 'curves';
  const across = caption.filter(isNumber);
  const words = table.above.slice(-2).flatMap(({ cells }) => (cells.length > 1 ? cells.filter(isWord) : []));
  const columns = columnsOf(table);
  if (isNarrow(columns.length, table.body.length) && across.length < 2 && looksLikeProfiles(columns)) return 'curves';
  const isTwoSided = (values: number[]): boolean =>
    values.some((value) => value < 0) && values.some((value) => value > 0);
  if (
    evenly(across) &&
    isTwoSided(across) &&
    isTwoSided(columns[0].values) &&
    !words.some((word) => /fo[ck]us|field/i.test(word))
  ) {
    return 'grid';
  }
  const isOverColumns = caption.length > table.columns[table.columns.length - 2];
  if (
    words.some(
      (word) => axisNamed(word) === 'frequency' || frequencyUnitIn(word) || (isOverColumns && namesCurve(word)),
    )
  )
    return 'curves';
  // Programs number the columns of a matrix, as V1, V2 or A, B; people name those of curves.
  const stems = new Set(caption.filter(isWord).map((word) => word.replace(/\d+|^[A-Z]{1,2}$/g, '')));
  if (isOverColumns && stems.size > 1 && across.length < 2) return 'curves';
  if (reading.given.pitch !== undefined && reading.given.unit === undefined && columns.length > 8) return 'grid';

  const coordinate = unnamedCoordinate(columns);
  if (!isMonotonic(coordinate.values) || coordinate.values.some((value) => value < 0)) return 'grid';
  const origin = coordinate.values[0] < coordinate.values[1] ? 0 : coordinate.values.length - 1;
  const startsHigh = ({ values }: (typeof columns)[number]): boolean =>
    values.every((value) => !(value > 2 * values[origin]));
  return columns.filter(({ index }) => index > coordinate.index).every(startsHigh) ? 'curves' : 'grid';
}

function footerWarnings(footer: Row[]): MtfWarning[] {
  if (footer.length === 0) return [];
  const [{ line, cells }] = footer;
  const message = `The rows from line ${line} on, which starts with ${showValue(cells.find(isWord))}, were not read as data.`;
  return [{ code: 'rows-skipped', message }];
}
