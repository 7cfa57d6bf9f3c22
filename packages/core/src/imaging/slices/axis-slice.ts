import type { Grid } from '../../model/grid.js';
import { knownValue, type Surface } from './surface.js';

export interface Points {
  coords: Float64Array;
  values: Float64Array;
}

/** An MTF's values along each axis, from the origin. */
export interface Axes {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** The axes of a centred MTF. It is even, and reaches a step further on its negative side. */
export function axesOf({ data, x, y }: Grid): Axes {
  const origin = (y.length >> 1) * x.length + (x.length >> 1);
  return { x: backFrom(data, origin, 1, x.length), y: backFrom(data, origin, x.length, y.length) };
}

function backFrom(data: Float64Array, origin: number, stride: number, size: number): Float64Array {
  const values = new Float64Array((size >> 1) + 1);
  for (let k = 0; k < values.length; k++) values[k] = data[origin - k * stride];
  return values;
}

/** The cut along an axis through the origin, at the grid's own coordinates. One-sided, it starts at the origin. */
export function axisSlice(surface: Surface, axis: 'x' | 'y', twosided: boolean): Points {
  const coords = sliceCoords(surface, axis, twosided);
  return {
    coords,
    values: coords.map((at) => (axis === 'x' ? knownValue(surface, at, 0) : knownValue(surface, 0, at))),
  };
}

export function sliceCoords(surface: Surface, axis: 'x' | 'y', twosided: boolean): Float64Array {
  const all = surface[axis];
  if (twosided) return all.slice();
  const first = all.findIndex((coordinate) => coordinate > 0);
  // An MTF given at negative frequencies only is the same at positive ones.
  const positive =
    first >= 0
      ? all.subarray(first)
      : all
          .map((at) => -at)
          .filter((at) => at > 0)
          .reverse();
  const coords = new Float64Array(positive.length + 1);
  coords.set(positive, 1);
  return coords;
}
