import type { Curve } from '../model/curve.js';

/** An MTF against cy/mm through the given points. */
export function curveOf(coords: number[], values: number[], rest: Partial<Curve> = {}): Curve {
  return {
    label: 'test',
    coords: Float64Array.from(coords),
    values: Float64Array.from(values),
    axis: 'frequency',
    unit: 'cy/mm',
    ...rest,
  };
}
