import { indexOn } from '../../model/axis.js';
import type { Grid, GridInput } from '../../model/grid.js';
import { checkOptions } from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';
import { checkGridValues, readGrid } from '../../model/read-grid.js';
import { LONGEST_PATH, type PathUnit } from '../zernike/path-unit.js';

/** A measured wavefront. Its axes are in mm from the centre of the pupil, and NaN lies outside the aperture. */
export interface OpdOptions extends GridInput {
  /** Of `data`. There is no default, since a wrong one would pass for a fine lens. */
  unit: PathUnit;
}

export function readOpd(options: OpdOptions): Grid {
  checkOptions('opd', options, ['data', 'x', 'y', 'unit', 'kind']);
  const grid = readGrid(options, 'opd.');
  checkGridValues(
    'opd.data',
    grid,
    `within ±${LONGEST_PATH}, or NaN where it is missing`,
    (value) => !(Math.abs(value) > LONGEST_PATH),
  );
  if (grid.data.every(Number.isNaN)) {
    throw new MtfError('empty-pupil', 'opd.data is NaN everywhere. Some values must be numbers.', {
      option: 'opd.data',
    });
  }
  return grid;
}

export function readTransmission(options: GridInput): Grid {
  checkOptions('transmission', options, ['data', 'x', 'y']);
  const grid = readGrid(options, 'transmission.');
  checkGridValues('transmission.data', grid, 'an amplitude from 0 to 1e100', (value) => !(value < 0 || value > 1e100));
  if (!grid.data.some((value) => value > 0)) {
    throw new MtfError('empty-pupil', 'transmission.data is 0 everywhere. Some values must be above 0.', {
      option: 'transmission.data',
    });
  }
  return grid;
}

/**
 * A map at every crossing of new axes, bilinearly from the valid samples about each. The result is NaN off the map,
 * and where most of the weight falls on NaN, so that the rim neither grows nor shrinks.
 */
export function resampleMap({ data, x, y }: Grid, columns: Float64Array, rows: Float64Array): Float64Array {
  const resampled = new Float64Array(columns.length * rows.length).fill(NaN);
  const across = columns.map((coordinate) => indexOn(x, coordinate));
  rows.forEach((coordinate, row) => {
    const v = indexOn(y, coordinate);
    const j = Math.min(Math.floor(v), y.length - 2);
    for (let column = 0; column < columns.length; column++) {
      const u = across[column];
      if (Number.isNaN(u + v)) continue;
      const i = Math.min(Math.floor(u), x.length - 2);
      let sum = 0;
      let weights = 0;
      for (let corner = 0; corner < 4; corner++) {
        const value = data[(j + (corner >> 1)) * x.length + i + (corner & 1)];
        if (Number.isNaN(value)) continue;
        const weight = (corner & 1 ? u - i : 1 - u + i) * (corner >> 1 ? v - j : 1 - v + j);
        sum += weight * value;
        weights += weight;
      }
      if (weights >= 0.5) resampled[row * columns.length + column] = sum / weights;
    }
  });
  return resampled;
}
