import { checkLastNumber, rowsOfWidth } from '../../decode/text/number-rows.js';
import { isMissing, isNumber, isWord, type Row, type Sheet } from './sheet.js';
import type { Table } from './tables.js';

/** A map of a pupil is at least this many cells wide and high. */
const SMALLEST_MAP = 7;

/** Whether a sheet is a map with blank cells around its aperture: it is wide in the middle, and empty in its corners. */
export function isMaskedMap({ rows }: Sheet): boolean {
  const body = rows.filter(({ cells }) => cells.length >= SMALLEST_MAP && !cells.some(isWord));
  if (body.length < SMALLEST_MAP) return false;
  const count = ({ cells }: Row): number => cells.filter(isNumber).length;
  const width = body[body.length >> 1].cells.length;
  // The first row and the first column may be axes.
  const isBlankAtEnds = ({ cells }: Row): boolean => isMissing(cells[1]) && isMissing(cells[width - 1]);
  const isWide = body.some((row) => count(row) > width / 2);
  return isWide && body.slice(0, 2).some(isBlankAtEnds) && isBlankAtEnds(body[body.length - 1]);
}

/** Everything below the titles. A row or column without a number still counts: it may be a vane. */
export function wholeTable({ file, rows }: Sheet): Table | undefined {
  const first = rows.findIndex(({ cells }) => cells.length > 1 && !cells.some(isWord));
  const body = first < 0 ? [] : rows.slice(first);
  if (body.length < 2 || !body.some(({ cells }) => cells.some(isNumber))) return undefined;
  const isEmpty = (end: 0 | -1): boolean => body.every(({ cells }) => cells.at(end) === '');
  const { length } = body[1].cells;
  rowsOfWidth(
    file,
    body.slice(1).map(({ line, cells }) => ({ line, values: cells.map(() => 0) })),
    length,
  );
  checkLastNumber(file, body, 5);
  const width = isEmpty(-1) && !isEmpty(0) ? length - 1 : length;
  return { above: rows.slice(0, first), body, columns: Array.from({ length: width }, (_, column) => column) };
}
