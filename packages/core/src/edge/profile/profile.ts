import type { Trace } from '../trace/trace.js';

/** A supersampled edge, and how to take it to an SFR. This is all that the two methods differ in. */
export interface Profile {
  trace: Trace;
  /** Brightness from left to right. */
  values: Float64Array;
  /** A row for each stretch of the edge: what its noise added to `values`. */
  deviations: Float64Array;
  /** Between values, in pixels at right angles to the edge. */
  spacing: number;
  /** The index, not a whole one in general, at which the edge lies. */
  centre: number;
  /** The weight of each sample of the line spread. */
  window: Float64Array;
  /** The samples on each side of the edge past which the line spread is only a smooth tail. Infinity for no such limit. */
  coreReach: number;
  /** The length of the transform, and the number of its frequencies to keep. */
  transformSize: number;
  frequencyCount: number;
  /** What the method itself multiplies the spectrum by, at a frequency in cycles per sample. */
  response(frequency: number): number;
}

/** sin(πx) / πx. */
export function sinc(x: number): number {
  return x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
}

/** The response of `centralDifference` over a true derivative's, sin 2πf / 2πf, with f in cycles per sample. */
export function differenceResponse(frequency: number): number {
  return sinc(2 * frequency);
}

/** The derivative per sample. Each end takes its neighbour's. */
export function centralDifference(values: Float64Array): Float64Array {
  const last = values.length - 1;
  const slopes = new Float64Array(values.length);
  for (let i = 1; i < last; i++) slopes[i] = (values[i + 1] - values[i - 1]) / 2;
  slopes[0] = slopes[1];
  slopes[last] = slopes[last - 1];
  return slopes;
}
