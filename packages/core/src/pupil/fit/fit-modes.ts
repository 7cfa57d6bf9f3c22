import type { Grid } from '../../model/grid.js';
import { unitRmsFactor, type ZernikeMode } from '../zernike/ordering.js';
import { zernikeSum } from '../zernike/sum.js';
import { cholesky, solve } from './cholesky.js';

export interface ModeFit {
  /** The coefficient of each mode at unit peak, in the grid's unit. */
  peaks: Float64Array;
  /** The grid less the fit, NaN where the grid is. */
  residual: Float64Array;
  /** For each mode, its sensitivity to noise as a multiple of that on a full disc. Infinite if it was dropped. */
  noiseGains: number[];
}

function dot(a: Float64Array, b: Float64Array, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

/** The normal equations, built a row of the grid at a time so that the design matrix is never held whole. */
function normalEquations(
  { data, x, y }: Grid,
  radius: number,
  modes: readonly ZernikeMode[],
): { gram: Float64Array[]; moments: Float64Array; count: number } {
  const basis = modes.map((mode) => zernikeSum([{ ...mode, peak: 1 }]));
  const gram = modes.map((_, j) => new Float64Array(j + 1));
  const moments = new Float64Array(modes.length);
  const [across, measured] = [new Float64Array(x.length), new Float64Array(x.length)];
  const values = modes.map(() => new Float64Array(x.length));
  let count = 0;
  for (let row = 0; row < y.length; row++) {
    let valid = 0;
    for (let column = 0; column < x.length; column++) {
      across[valid] = x[column] / radius;
      measured[valid] = data[row * x.length + column];
      if (!Number.isNaN(measured[valid])) valid++;
    }
    count += valid;
    basis.forEach((mode, j) => {
      for (let i = 0; i < valid; i++) values[j][i] = mode(across[i], y[row] / radius);
      for (let k = 0; k <= j; k++) gram[j][k] += dot(values[j], values[k], valid);
      moments[j] += dot(values[j], measured, valid);
    });
  }
  return { gram, moments, count };
}

/** The least-squares fit of Zernike modes, over a circle of `radius` about the origin, to a grid's valid samples. */
export function fitModes(grid: Grid, radius: number, modes: readonly ZernikeMode[]): ModeFit {
  const { gram, moments, count } = normalEquations(grid, radius, modes);
  const factor = cholesky(gram);
  const peaks = solve(factor, moments);
  const fitted = zernikeSum(modes.map((mode, j) => ({ ...mode, peak: peaks[j] })));
  const { data, x, y } = grid;
  const residual = data.map((value, i) =>
    Number.isNaN(value) ? NaN : value - fitted(x[i % x.length] / radius, y[Math.floor(i / x.length)] / radius),
  );
  const noiseGains = modes.map((mode, j) => {
    const unit = modes.map((_, k) => Number(k === j));
    const variance = solve(factor, unit)[j];
    return variance > 0 ? Math.sqrt(variance * count) / unitRmsFactor(mode) : Infinity;
  });
  return { peaks, residual, noiseGains };
}
