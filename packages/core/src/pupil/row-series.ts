import { seriesStep } from '../fourier/field.js';
import { sumAt, zernikeTable } from '../zernike/sum.js';
import { radialOrder, type ZernikeTerm } from '../zernike/terms.js';
import { latticeCoordinate, type Lattice } from './lattice.js';

/**
 * Zernike terms along each row of a lattice, as Chebyshev coefficients in waves of `wavelength` µm.
 *
 * Along a row their sum is a polynomial of the radial order, so that many nodes and one more give it exactly, at a
 * fraction of the cost of evaluating it at every sample. Each series spans its row's open part only: a high order
 * grows so fast outside the pupil that a wider one would lose the digits inside.
 */
export function rowSeries(
  terms: readonly ZernikeTerm[],
  radius: number,
  wavelength: number,
  lattice: Lattice,
  runs: readonly (readonly number[])[],
): { series: Float64Array; degree: number } {
  const degree = radialOrder(terms);
  const count = degree + 1;
  const series = new Float64Array(count * lattice.samples);
  const table = zernikeTable(terms);
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let j = 0; j < count; j++) {
    const angle = (Math.PI * (j + 0.5)) / count;
    nodes.push(Math.cos(angle));
    for (let k = 0; k < count; k++) weights.push(((k === 0 ? 1 : 2) * Math.cos(k * angle)) / (count * wavelength));
  }

  for (let row = 0; row < runs.length; row++) {
    if (runs[row].length === 0) continue;
    const y = latticeCoordinate(lattice, 'y', row) / radius;
    const halfWidth = lattice.step / seriesStep(runs[row]) / radius;
    const middle = latticeCoordinate(lattice, 'x', runs[row][0]) / radius + halfWidth;
    for (let j = 0; j < count; j++) {
      const path = sumAt(table, middle + halfWidth * nodes[j], y);
      for (let k = 0; k < count; k++) series[row * count + k] += path * weights[j * count + k];
    }
  }
  return { series, degree };
}
