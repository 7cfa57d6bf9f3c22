import { invalidFile } from '../../decode/input/errors.js';
import { isCounter } from '../../decode/text/numbers.js';
import { isMonotonic } from './columns.js';
import { isNumber, isWord, type Row } from './sheet.js';
import { badCell, type Table } from './tables.js';

/** How far, in steps, a rounded coordinate may lie from its even place. */
const ROUNDING = 0.1;
/** Fewer samples than this can lie on a line by chance. */
const SHORTEST_LONE_AXIS = 4;

export interface SheetAxis {
  values: number[];
  first: number;
  step: number;
  /** Whether it only numbers the rows or columns. */
  isIndex: boolean;
}

export interface SheetGrid {
  /** As they stand in the file. */
  rows: number[][];
  x?: SheetAxis;
  y?: SheetAxis;
  /** The text where the axes meet. */
  corner: string;
  /** The heading of the values, in a list of samples. */
  valueName?: string;
  titles: string[];
}

/**
 * Parts a grid from the row of x above it and the column of y beside it. No PSF rises evenly from edge to edge, but a
 * map of a pupil may, so its axes need a corner that is not a number. A map may also have blank cells.
 */
export function gridWithAxes({ above, body, columns }: Table, { isMap = false } = {}): SheetGrid {
  const isHeld = (row: Row | undefined): row is Row =>
    row !== undefined && row.cells.filter(isNumber).length >= Math.max(columns.length - 1, 2);
  checkRowAbove(above.at(-1), columns);
  const all = isHeld(above.at(-1)) ? [above[above.length - 1], ...body] : body;
  const [top, ...below] = all;
  const numbers = (row: Row, within: number[]): number[] =>
    within.map((column) => (isNumber(row.cells[column]) ? row.cells[column] : NaN));
  const down = (rows: Row[]): number[] => rows.flatMap((row) => numbers(row, [columns[0]]));
  const titles = above.map(({ cells }) => cells.join(' '));
  const grid = (rows: Row[], within: number[], axes: Pick<SheetGrid, 'x' | 'y'>): SheetGrid => {
    const bad = rows.find(({ cells }) =>
      within.some((column) => (isMap ? isWord(cells[column]) : !isNumber(cells[column]))),
    );
    if (bad) throw badCell(bad, within);
    const corner = top.cells.filter(isWord).join(' ');
    return { rows: rows.map((row) => numbers(row, within)), ...axes, corner, titles };
  };

  const gap = columns.findIndex((column, i) => column !== columns[0] + i);
  if (gap >= 0) throw badCell(body[1], [columns[0] + gap]);
  const inner = columns.slice(1);
  // Where spaces part the cells, an empty corner leaves the row of x one cell short.
  const isShort = top.cells.length === below[0].cells.length - 1 && isNumber(top.cells[columns[0]]);
  const [across, beside] = [numbers(top, isShort ? columns.slice(0, -1) : inner), down(below)];
  const [x, y] = [evenly(across), evenly(beside)];
  const hasCorner = isShort || !isNumber(top.cells[columns[0]]);
  if (isMap && !hasCorner) return grid(all, columns, {});
  if (x && y && (hasCorner || Math.min(across.length, beside.length) >= SHORTEST_LONE_AXIS))
    return grid(below, inner, { x, y });
  if (hasCorner && isMonotonic(across) && isMonotonic(beside)) {
    throw invalidFile(`Expected evenly spaced axes, but the ${x ? 'first column' : 'first row'} is uneven.`, top.line);
  }
  const [onlyX, onlyY] = [numbers(top, columns), down(all)].map((values) =>
    values.length >= SHORTEST_LONE_AXIS ? evenly(values) : undefined,
  );
  if (isMap) return grid(all, columns, {});
  if (onlyX) return grid(below, columns, { x: onlyX });
  return onlyY ? grid(all, inner, { y: onlyY }) : grid(all, columns, {});
}

/** A row that spans the grid and is mostly numbers is its x axis, and must not pass for a title because of a bad cell. */
function checkRowAbove(row: Row | undefined, columns: number[]): void {
  const last = columns[columns.length - 1];
  if (!row || row.cells.length <= last) return;
  const numerals = row.cells.filter((cell) => isNumber(cell) || /^\P{L}*\d\P{L}*$/u.test(cell.slice(0, 30)));
  if (numerals.length <= columns.length / 2 || !row.cells.some(isNumber)) return;
  if (!columns.slice(1).every((column) => isNumber(row.cells[column]))) throw badCell(row, columns.slice(1));
  if (isNumber(row.cells[last + 1])) throw invalidFile(`Expected numbers below column ${last + 2}.`, row.line);
}

/** The axis that these values are, or undefined if they are not evenly spaced. */
export function evenly(values: number[]): SheetAxis | undefined {
  const [first, step] = [values[0], (values[values.length - 1] - values[0]) / (values.length - 1)];
  const isEven = values.every((value, i) => Math.abs(value - first - i * step) < ROUNDING * Math.abs(step));
  return isEven && values.length > 1 ? { values, first, step, isIndex: isCounter(values) } : undefined;
}
