import { MtfError } from './mtf-error.js';

/** How far, in steps, an even axis may stray: enough for coordinates that a file rounded. */
const ROUNDING = 0.02;

/** The axis `(k − floor(length / 2)) · step`. */
export function centredAxis(length: number, step: number): Float64Array {
  const axis = new Float64Array(length);
  for (let k = 0; k < length; k++) axis[k] = (k - (length >> 1)) * step;
  return axis;
}

export function meanStep(axis: Float64Array): number {
  return (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
}

/** The first sample that is more than `tolerance` steps from its place on an even axis, or −1. */
export function firstUneven(axis: Float64Array, tolerance = ROUNDING): number {
  const step = meanStep(axis);
  for (let k = 0; k < axis.length; k++) if (Math.abs(axis[k] - axis[0] - k * step) > tolerance * step) return k;
  return -1;
}

/** The step of an axis that must be evenly spaced. */
export function evenStep(name: string, axis: Float64Array): number {
  const k = firstUneven(axis);
  const step = meanStep(axis);
  if (k < 0) return step;
  throw new MtfError(
    'uneven-axis',
    `${name} must be evenly spaced, but has ${axis[k]} where ${axis[0] + k * step} belongs. Resample the data first.`,
  );
}

/** A coordinate as a fractional index into an ascending axis, or NaN when it lies off the axis. */
export function indexOn(axis: Float64Array, coordinate: number): number {
  let low = 0;
  let high = axis.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (axis[middle] <= coordinate) low = middle;
    else high = middle;
  }
  const fraction = (coordinate - axis[low]) / (axis[high] - axis[low]);
  // The slack keeps r·cos θ on the axis when rounding takes it just past an end.
  return fraction >= -1e-9 && fraction <= 1 + 1e-9 ? low + Math.min(Math.max(fraction, 0), 1) : NaN;
}
