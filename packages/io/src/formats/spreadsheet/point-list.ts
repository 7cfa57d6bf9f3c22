import { truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import { checkLastNumber } from '../../decode/text/number-rows.js';
import { isCounter } from '../../decode/text/numbers.js';
import { frequencyUnitIn } from '../../decode/text/units.js';
import { isMonotonic } from './columns.js';
import { evenly, type SheetAxis, type SheetGrid } from './grid-axes.js';
import { axisNamed, namesCurve } from './heading-words.js';
import { readHeadings } from './headings.js';
import { isNumber, isWord, type Row, type Sheet } from './sheet.js';
import { badCell, FEWEST_OF_ONE_FORMAT } from './tables.js';

/** A list may leave out what lies outside a pupil, but fills at least this share of its grid. */
const LEAST_FILL = 0.2;
/** A list has an optional row number, two coordinates and a few values. A wider table is a grid itself. */
const WIDEST = 6;
/** Three columns of more rows than this are no grid of three samples across. */
const SMALLEST_SCATTER = 9;
/** Where x, y and the value may stand among three columns. */
const ORDERS = [
  [0, 1, 2],
  [1, 2, 0],
  [1, 0, 2],
  [2, 1, 0],
];
const ACROSS = /(?<!\p{L})(?:f?x|u|j|col(?:umn)?)(?![\p{L}\d])|x_?(?:pos|coord)|pos_?x/iu;
const DOWN = /(?<!\p{L})(?:f?y|v|i|row)(?![\p{L}\d])|y_?(?:pos|coord)|pos_?y/iu;

/** The grid that a list of x, y and value spells out, one sample to a row. Undefined for any other table. */
export function pointList(sheet: Sheet, isAsked = false): SheetGrid | undefined {
  const { rows } = sheet;
  const isPoint = ({ cells }: Row): boolean => cells.length > 2 && isNumber(cells[0]) && isNumber(cells[1]);
  const start = rows.findIndex(isPoint);
  const body = start < 0 ? [] : rows.slice(start, rows.findLastIndex(isPoint) + 1);
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.findLastIndex(isNumber) + 1), 0);
  if (width < 3 || width > WIDEST) return undefined;
  const points = body.filter(isPoint);
  const column = (index: number): number[] => points.map(({ cells }) => (isNumber(cells[index]) ? cells[index] : NaN));
  const first = width > 3 && isCounter(column(0)) ? 1 : 0;
  if (isMonotonic(column(first)) && isMonotonic(column(first + 1))) return undefined;

  const columns = Array.from({ length: width }, (_, index) => index);
  const { names, titles } = readHeadings(sheet, { above: rows.slice(0, start), body, columns });
  const orders = ORDERS.map((order) => order.map((offset) => first + offset));
  const named = orders.find(([x, y]) => ACROSS.test(names[x]) && DOWN.test(names[y]));
  const [across, down, value] = named ?? orders[0];
  const isNamed = named !== undefined;
  const isSpectrum = isNamed && [across, down].every((index) => frequencyUnitIn(names[index]));
  if (!isSpectrum && names.some((name) => namesCurve(name) || (!isNamed && axisNamed(name)))) return undefined;
  const [x, y] = [across, down].map((index) => latticeOf(column(index)));
  const [columnCount, rowCount] = [x?.axis.values.length ?? 0, y?.axis.values.length ?? 0];
  const fewest = Math.max(LEAST_FILL * columnCount * rowCount, 2 * columnCount, 2 * rowCount);
  if (!x || !y || points.length < fewest) {
    const isScatter =
      isNamed || (isAsked && width === 3 && points.length > SMALLEST_SCATTER && !isMonotonic(column(1)));
    if (!isScatter || isMonotonic(column(first))) return undefined;
    throw unsupportedFile('The x and y of the list lie on no even grid. Resample it onto one.', body[0].line);
  }
  if (width > first + 3) {
    throw unsupportedFile('The list has several values at each x and y. Keep one column of them.', body[0].line);
  }
  const last = rows[rows.length - 1];
  const found = last.cells.filter(isNumber).length;
  if (
    last.line === sheet.file.lines.length &&
    found > 0 &&
    found < width &&
    !isWord(last.cells[0]) &&
    !last.cells[value]
  ) {
    throw truncatedFile(`${width} numbers, but found ${found}`, last.line);
  }
  checkLastNumber(sheet.file, body, FEWEST_OF_ONE_FORMAT);
  const dirty = body.find((row) => !isPoint(row) || isWord(row.cells[value]));
  if (dirty) throw badCell(dirty, columns);

  // The top row comes first. That is the highest y, but the lowest row number.
  const countsRows = /row|(?<!\p{L})i(?!\p{L})/iu.test(names[down]);
  const grid = Array.from({ length: rowCount }, () => Array<number>(columnCount).fill(NaN));
  column(value).forEach((sample, i) => {
    const row = grid[countsRows ? y.indices[i] : rowCount - 1 - y.indices[i]];
    if (!Number.isNaN(row[x.indices[i]])) throw unsupportedFile('The list gives this x and y twice.', points[i].line);
    row[x.indices[i]] = sample;
  });
  const yAxis = countsRows ? y.axis : evenly(y.axis.values.toReversed());
  return { rows: grid, x: x.axis, y: yAxis, corner: names[across], valueName: names[value], titles };
}

/** The even axis on which coordinates lie, with the place of each. Some of its places may be unused. */
function latticeOf(coords: number[]): { axis: SheetAxis; indices: number[] } | undefined {
  const sorted = Float64Array.from(new Set(coords)).sort();
  const span = sorted[sorted.length - 1] - sorted[0];
  // Coordinates that were summed step by step differ in their last digits.
  const distinct = sorted.filter((value, i) => !(value - sorted[i - 1] < 1e-6 * span));
  if (distinct.length < 3) return undefined;
  const gaps = distinct.subarray(1).map((value, i) => value - distinct[i]);
  const usual = gaps.toSorted()[gaps.length >> 1];
  const steps = gaps.reduce((count, gap) => count + Math.round(gap / usual), 0);
  const places = coords.map((coord) => ((coord - sorted[0]) / span) * steps);
  if (steps > coords.length || !places.every((place) => Math.abs(place - Math.round(place)) < 0.1)) return undefined;
  const axis = evenly(Array.from({ length: steps + 1 }, (_, k) => sorted[0] + (k * span) / steps));
  return axis && { axis, indices: places.map(Math.round) };
}
