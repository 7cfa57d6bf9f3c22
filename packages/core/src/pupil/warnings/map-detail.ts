import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import { latticeAxis } from '../model/lattice.js';
import { resampleMap } from '../model/pupil-map.js';
import type { PupilModel } from '../model/pupil-model.js';
import type { SampledPupil } from '../model/sample-field.js';
import { moreSamples } from './more-samples.js';

/** Detail scatters light, and lowers the MTF, by about its variance in radians or in relative amplitude. */
const LOST_VARIANCE = 0.005;

/** Warns where a map is finer than the pupil's samples, and has detail that falls between them. */
export function mapDetailWarnings(model: PupilModel, field: SampledPupil, wavelength: number): MtfWarning[] {
  const { opd, transmission, lattice } = model;
  if (!opd && !transmission) return [];
  const meanSquare = field.energy / field.runs.flat().reduce((sum, column, k) => sum + (k % 2 ? column : -column), 0);
  const maps = [
    { name: 'opd', map: opd, scale: (2 * Math.PI * (opd?.microns ?? 0)) / wavelength },
    { name: 'transmission', map: transmission, scale: 1 / Math.sqrt(meanSquare) },
  ];
  return maps.flatMap(({ name, map, scale }) => {
    const fineness = map ? lattice.step / Math.min(meanStep(map.x), meanStep(map.y)) : 0;
    if (!map || fineness < 1.1 || lostVariance(map, field) * scale ** 2 <= LOST_VARIANCE) return [];
    const fault = `${name} has detail that falls between the pupil's ${lattice.samples} samples.`;
    return [moreSamples('map-resampled', fault, lattice.samples * fineness)];
  });
}

/** The mean square by which a map differs from itself after a trip to the lattice and back. */
function lostVariance(map: Grid, { lattice }: SampledPupil): number {
  const [x, y] = [latticeAxis(lattice, 'x'), latticeAxis(lattice, 'y')];
  const returned = resampleMap({ data: resampleMap(map, x, y), x, y }, map.x, map.y);
  const squares = returned.map((value, i) => (value - map.data[i]) ** 2).filter((square) => !Number.isNaN(square));
  return squares.reduce((sum, square) => sum + square, 0) / squares.length || 0;
}
