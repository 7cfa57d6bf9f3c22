import type { Grid } from '../../model/grid.js';
import { wrap } from '../../fourier/contract/backend.js';

/** Weights that read a band-limited signal between its samples. They apply from the sample `first` on. */
export interface Stencil {
  first: number;
  weights: Float64Array;
}

/** How many samples a local stencil takes from each side. */
export const REACH = 24;

function stencil(first: number, length: number, weightOf: (sample: number) => number): Stencil {
  return { first, weights: new Float64Array(length).map((_, i) => weightOf(first + i)) };
}

/** A sinc, tapered so that it ends within REACH. It differs from the sinc only close to the Nyquist frequency. */
function taperedSinc(t: number): number {
  return t === 0 ? 1 : (Math.sin(Math.PI * t) / (Math.PI * t)) * Math.exp((-t * t) / 50);
}

/** Reads at the fractional index `at` from the samples nearby. */
export function localStencil(at: number): Stencil {
  return stencil(Math.round(at) - REACH, 2 * REACH + 1, (sample) => taperedSinc(at - sample));
}

/**
 * Reads the integral up to the fractional index `at`, from running sums whose element k adds the samples before k.
 * That integral is the mean of the interpolated sums over one step, which four Gauss points give to 1e-5.
 */
export function integralStencil(at: number): Stencil {
  return stencil(Math.round(at) - REACH, 2 * REACH + 2, (sample) => {
    const pair = (offset: number): number =>
      taperedSinc(at + 0.5 - sample - offset) + taperedSinc(at + 0.5 - sample + offset);
    return 0.3260725774 * pair(0.1699905218) + 0.1739274226 * pair(0.4305681558);
  });
}

/** Reads at the fractional index `at` from all `n` samples. Exact for a periodic signal, as a transform's output is. */
export function periodicStencil(at: number, n: number): Stencil {
  return stencil(0, n, (sample) => {
    const angle = Math.PI * (at - sample);
    const denominator = n * (n % 2 ? Math.sin(angle / n) : Math.tan(angle / n));
    return Math.abs(denominator) < 1e-9 ? 1 : Math.sin(angle) / denominator;
  });
}

/** The weighted sum of the samples that `read` gives. */
export function applyStencil({ first, weights }: Stencil, read: (sample: number) => number): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * read(first + i);
  return sum;
}

/** A grid's value under a stencil along each axis, taking the grid as periodic. */
export function readGrid({ data, x, y }: Grid, alongX: Stencil, alongY: Stencil): number {
  const columns = new Int32Array(alongX.weights.length).map((_, i) => wrap(alongX.first + i, x.length));
  return applyStencil(alongY, (row) => {
    const start = wrap(row, y.length) * x.length;
    let sum = 0;
    for (let i = 0; i < columns.length; i++) sum += alongX.weights[i] * data[start + columns[i]];
    return sum;
  });
}
