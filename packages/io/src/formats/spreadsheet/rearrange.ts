import { truncatedFile } from '../../decode/input/errors.js';
import { parseNumber } from '../../decode/text/numbers.js';
import { frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import { axisNamed } from './heading-words.js';
import { hasTwoNumbers, isNumber, isWord, type Row } from './sheet.js';

/** More rows than this, with no heading that names an axis, may be a grid. */
const MOST_BARE_ROWS = 4;
const WITH_UNIT = /^(-?\d+(?:\.\d+|,\d{1,2})?) ?([^\d\s.,].{0,15})$/;

/** The rows with one point in each and bare numbers in their cells. The same list comes back if they are so already. */
export function rearranged(rows: Row[]): Row[] {
  const turned = untransposed(rows);
  const width = turned.at(-1)?.cells.length ?? 0;
  return Array.from({ length: Math.min(width, 3) }).reduce<Row[]>(
    (all, _, column) => withUnitInHeading(all, column),
    turned,
  );
}

/** A table with its coordinates along a row and a curve in each row below, turned to run down. */
export function untransposed(rows: Row[]): Row[] {
  const named = rows.findIndex((row) => hasTwoNumbers(row) && isWord(row.cells[0]) && axisNamed(row.cells[0]));
  const first = named < 0 ? rows.findIndex(hasTwoNumbers) : named;
  if (first < 0) return rows;
  const across = rows.slice(first).filter(hasTwoNumbers);
  if (named < 0 && !isStrip(across)) return rows;
  const isLabelled = isWord(rows[first].cells[0]);
  const runsAcross = across.length > 1 && across.every(({ cells }) => isWord(cells[0]) === isLabelled);
  if (!runsAcross || rows.slice(first).some(({ cells }) => cells.slice(1).some(isWord))) return rows;
  const { line, cells: coords } = rows[first];
  const last = across[across.length - 1];
  const count = coords.findLastIndex(isNumber) + 1;
  if (last.cells.length < count)
    throw truncatedFile(`${count - 1} numbers, but found ${last.cells.length - 1}`, last.line);
  const turned = coords.map((_, column) => ({
    line,
    cells: across.map(({ cells }) => cells[column] ?? ''),
    percentColumns: across.flatMap(({ percentColumns }, i) => (percentColumns?.includes(column) ? [i] : [])),
  }));
  return [...rows.slice(0, first), ...turned];
}

/** Whether a few long rows start with one of ascending numbers, which then are the coordinates of the others. */
function isStrip(rows: Row[]): boolean {
  const coords = rows[0].cells.filter(isNumber);
  const isLabelled = isWord(rows[0].cells[0]);
  const isLong = rows.length <= MOST_BARE_ROWS && coords.length >= (isLabelled ? 2 : 4) * rows.length;
  return isLong && coords.every((coord, i) => i === 0 || coord > coords[i - 1]);
}

/** Moves a unit that was typed into every cell of a coordinate, as in '10 lp/mm', up into its heading. */
function withUnitInHeading(rows: Row[], column: number): Row[] {
  const parts = ({ cells }: Row): RegExpExecArray | null =>
    isWord(cells[column]) ? WITH_UNIT.exec(cells[column]) : null;
  const first = rows.findIndex((row) => parts(row) && row.cells.some(isNumber));
  const unit = first > 0 ? parts(rows[first])?.[2] : undefined;
  if (!unit || rows.slice(first).some((row) => parts(row)?.[2] !== unit)) return rows;
  const heading = String(rows[first - 1].cells[column] ?? '');
  if (!frequencyUnitIn(unit) && !(unitIn(unit) && axisNamed(heading))) return rows;
  const replaced = (row: Row, cell: number | string): Row => ({
    ...row,
    cells: Object.assign([...row.cells], { [column]: cell }),
  });
  const body = rows.slice(first).map((row) => replaced(row, parseNumber(parts(row)?.[1].replace(',', '.') ?? '')));
  return [...rows.slice(0, first - 1), replaced(rows[first - 1], `${heading} (${unit})`), ...body];
}
