import { indexOn } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import { MtfError } from '../../model/mtf-error.js';

/** A grid, and what is known of it off its samples. */
export interface Surface extends Grid {
  /** An MTF is even, is 1 at the origin, and is 0 past its cutoff. */
  readonly kind: 'mtf' | 'psf';
  readonly cutoff: number | undefined;
}

/** Bilinear interpolation at a fractional column and row on the grid. */
function bilinear(data: Float64Array, width: number, height: number, column: number, row: number): number {
  const i = Math.min(column | 0, width - 2);
  const j = Math.min(row | 0, height - 2);
  const s = column - i;
  const t = row - j;
  const at = j * width + i;
  return (
    (1 - t) * ((1 - s) * data[at] + s * data[at + 1]) + t * ((1 - s) * data[at + width] + s * data[at + width + 1])
  );
}

/** The value at a point, or NaN where it is not known. */
export function surfaceValue(surface: Surface, x: number, y: number): number {
  if (surface.kind === 'psf') return onGrid(surface, x, y);
  if (x === 0 && y === 0) return 1;
  let value = onGrid(surface, x, y);
  if (Number.isNaN(value)) value = onGrid(surface, -x, -y);
  return Number.isNaN(value) && Math.hypot(x, y) >= (surface.cutoff ?? Infinity) ? 0 : value;
}

/** The value at a point, which must be known. */
export function knownValue(surface: Surface, x: number, y: number): number {
  const value = surfaceValue(surface, x, y);
  if (!Number.isNaN(value)) return value;
  const show = (coordinate: number): number => +coordinate.toPrecision(6);
  const span = (axis: Float64Array): string => `${show(axis[0])} to ${show(axis[axis.length - 1])}`;
  const range = `x runs from ${span(surface.x)} and y from ${span(surface.y)} ${unitOf(surface)}`;
  throw new MtfError(
    'out-of-range',
    `x = ${show(x)}, y = ${show(y)} is off the ${surface.kind.toUpperCase()}'s grid: ${range}.`,
  );
}

export function unitOf({ kind }: Surface): string {
  return kind === 'mtf' ? 'cy/mm' : 'um';
}

function onGrid(grid: Grid, x: number, y: number): number {
  const column = indexOn(grid.x, x);
  const row = indexOn(grid.y, y);
  return Number.isNaN(column + row) ? NaN : bilinear(grid.data, grid.x.length, grid.y.length, column, row);
}
