import { allocate, copyOf } from './allocate.js';
import type { Grid, GridInput } from './grid.js';
import { checkNumbers, invalidOption, isList } from './check.js';
import { MtfError } from './mtf-error.js';

/**
 * Copies a caller's grid, with its axes sorted. A null, which is how JSON writes NaN, becomes NaN; the range of the
 * values is the caller's to check. `prefix` goes before the options' names in errors.
 */
export function readGrid(input: GridInput, prefix = '', name = `${prefix}data`): Grid {
  const x = readAxis(`${prefix}x`, input.x);
  const y = readAxis(`${prefix}y`, input.y);
  const width = x.axis.length;
  const data = readValues(prefix, name, input.data, width, y.axis.length);
  if (!x.order && !y.order) return { data, x: x.axis, y: y.axis };

  const sorted = allocate(data.length);
  for (let row = 0; row < y.axis.length; row++) {
    const from = (y.order?.[row] ?? row) * width;
    for (let column = 0; column < width; column++)
      sorted[row * width + column] = data[from + (x.order?.[column] ?? column)];
  }
  return { data: sorted, x: x.axis, y: y.axis };
}

/** Refuses a grid with a value that is not `valid`, and says where it is. */
export function checkGridValues(name: string, grid: Grid, expected: string, valid: (value: number) => boolean): void {
  const { data, x, y } = grid;
  for (let i = 0; i < data.length; i++) {
    if (valid(data[i])) continue;
    throw invalidOption(
      `${name} at x = ${x[i % x.length]}, y = ${y[Math.floor(i / x.length)]}`,
      data[i],
      expected,
      name,
    );
  }
}

/** A grid as plain lists, which JSON can hold. */
export function gridToData({ data, x, y }: Grid): { data: number[]; x: number[]; y: number[] } {
  return { data: Array.from(data), x: Array.from(x), y: Array.from(y) };
}

function readAxis(name: string, values: unknown): { axis: Float64Array; order?: number[] } {
  const given = checkNumbers(name, values);
  if (given.length < 2) throw invalidOption(name, values, 'an axis of at least 2 coordinates');
  if (given.every((value, k) => k === 0 || value > given[k - 1])) return { axis: given };

  const order = Array.from(given.keys()).sort((a, b) => given[a] - given[b]);
  const axis = Float64Array.from(order, (k) => given[k]);
  const repeated = axis.find((value, k) => value === axis[k - 1]);
  if (repeated === undefined) return { axis, order };
  throw new MtfError('invalid-option', `${name} must not repeat a coordinate, but has ${repeated} more than once.`, {
    option: name,
  });
}

function readValues(prefix: string, name: string, values: unknown, width: number, height: number): Float64Array {
  if (!isList(values)) throw invalidOption(name, values, 'a flat array or an array of rows');
  const mismatch = (found: string): MtfError =>
    new MtfError(
      'length-mismatch',
      `${found}, but ${prefix}x has ${width} and ${prefix}y has ${height}: it needs ${height} rows of ${width}, ${width * height} values in all.`,
      { option: name },
    );

  const inRows = isList(values[0]);
  if (values.length !== (inRows ? height : width * height)) {
    throw mismatch(`${name} has ${values.length} ${inRows ? 'rows' : 'values'}`);
  }
  if (values instanceof Float64Array) return copyOf(values);
  const data = allocate(width * height);
  if (!inRows) copyNumbers(name, values, data, 0);
  for (let k = 0; inRows && k < height; k++) {
    const row = values[k];
    if (!isList(row)) throw invalidOption(`${name}[${k}]`, row, 'a row of numbers');
    if (row.length !== width) throw mismatch(`${name}[${k}] has ${row.length} values`);
    copyNumbers(`${name}[${k}]`, row, data, k * width);
  }
  return data;
}

function copyNumbers(name: string, values: ArrayLike<unknown>, into: Float64Array, start: number): void {
  if (ArrayBuffer.isView(values) && typeof values[0] === 'number') return into.set(values as ArrayLike<number>, start);
  for (let i = 0; i < values.length; i++) {
    const value = values[i] === null ? NaN : values[i];
    if (typeof value !== 'number') throw invalidOption(`${name}[${i}]`, value, 'a number');
    into[start + i] = value;
  }
}
