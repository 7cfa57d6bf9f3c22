import { seriesStep } from '../../fourier/contract/field.js';
import { sumAt, zernikeTable } from '../zernike/sum.js';
import { radialOrder, type ZernikeTerm } from '../zernike/terms.js';
import { latticeCoordinate, type Lattice } from './lattice.js';
import type { Runs } from './open-runs.js';

/** Up to this order and size, the series of single modes are kept, and a wavefront is their weighted sum. */
const KEPT_ORDER = 6;
const KEPT_ROWS = 256;

/** The same runs are always those of the same aperture on the same lattice. */
const keptModes = /* @__PURE__ */ new WeakMap<Runs, Float64Array[]>();

/** Zernike terms along each row of a lattice, as Chebyshev coefficients in waves of `wavelength` µm. */
export function rowSeries(
  terms: readonly ZernikeTerm[],
  radius: number,
  wavelength: number,
  lattice: Lattice,
  runs: Runs,
): { series: Float64Array; degree: number } {
  const degree = radialOrder(terms);
  if (degree > KEPT_ORDER || runs.length > KEPT_ROWS) {
    return { series: fitSeries(terms, radius, lattice, runs, wavelength), degree };
  }
  const modes = keptModes.get(runs) ?? [];
  keptModes.set(runs, modes);
  const series = new Float64Array((degree + 1) * runs.length);
  for (const { n, m, peak } of terms) {
    const mode = (modes[n * (n + 1) + m] ??= fitSeries([{ n, m, peak: 1 }], radius, lattice, runs, 1));
    const waves = peak / wavelength;
    for (let i = 0; i < mode.length; i++) series[i] += waves * mode[i];
  }
  return { series, degree };
}

/**
 * The series in units of `unit` µm. Along a row the terms' sum is a polynomial of the radial order, so that many nodes and one more
 * give it exactly, at a fraction of the cost of evaluating it at every sample. Each series spans its row's open part
 * only: a high order grows so fast outside the pupil that a wider one would lose the digits inside.
 */
function fitSeries(
  terms: readonly ZernikeTerm[],
  radius: number,
  lattice: Lattice,
  runs: Runs,
  unit: number,
): Float64Array {
  const count = radialOrder(terms) + 1;
  const series = new Float64Array(count * runs.length);
  const table = zernikeTable(terms);
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let j = 0; j < count; j++) {
    const angle = (Math.PI * (j + 0.5)) / count;
    nodes.push(Math.cos(angle));
    for (let k = 0; k < count; k++) weights.push(((k === 0 ? 1 : 2) * Math.cos(k * angle)) / count / unit);
  }

  for (let row = 0; row < runs.length; row++) {
    if (runs[row].length === 0) continue;
    const y = latticeCoordinate(lattice, 'y', row) / radius;
    const halfWidth = lattice.step / seriesStep(runs[row]) / radius;
    const middle = latticeCoordinate(lattice, 'x', runs[row][0]) / radius + halfWidth;
    for (let j = 0; j < count; j++) {
      const path = sumAt(table, middle + halfWidth * nodes[j], y);
      for (let k = 0; k < count; k++) series[k * runs.length + row] += path * weights[j * count + k];
    }
  }
  return series;
}
