import type { Field } from '../../fourier/contract/field.js';
import { MtfError } from '../../model/mtf-error.js';
import type { ZernikeTerm } from '../zernike/terms.js';
import { latticeAxis, type Lattice } from './lattice.js';
import { apertureRuns, runsWhere, type Runs } from './open-runs.js';
import { resampleMap } from './pupil-map.js';
import type { PupilModel } from './pupil-model.js';
import { rowSeries } from './row-series.js';

export interface SampledPupil extends Field {
  readonly lattice: Lattice;
  /** Sums over the samples of A, and of A². */
  readonly totalAmplitude: number;
  readonly energy: number;
}

/** The pupil's field on a lattice, with these Zernike terms, in light of `wavelength` µm. */
export function sampleField(
  model: PupilModel,
  terms: readonly ZernikeTerm[],
  lattice: Lattice,
  wavelength: number,
): SampledPupil {
  const { samples } = lattice;
  const { opd, transmission } = model;
  const axes = (): [Float64Array, Float64Array] => [latticeAxis(lattice, 'x'), latticeAxis(lattice, 'y')];
  const phase = opd && resampleMap(opd, ...axes()).map((path) => (path * opd.microns) / wavelength);
  const amplitude = transmission && resampleMap(transmission, ...axes());

  let runs = apertureRuns(model, lattice);
  if (phase) runs = runs.map((open, row) => runsWhere(open, (column) => !Number.isNaN(phase[row * samples + column])));
  if (amplitude) runs = runs.map((open, row) => runsWhere(open, (column) => amplitude[row * samples + column] > 0));

  const { totalAmplitude, energy } = totals(runs, amplitude);
  if (!(energy > 0)) {
    const maps = opd || transmission ? ', and that its maps have axes in mm from the centre of the pupil' : '';
    throw new MtfError(
      'empty-pupil',
      `No light passes the pupil at any of its ${samples} × ${samples} samples. Raise samples, or check the aperture${maps}.`,
      { option: 'samples' },
    );
  }
  const { series, degree } = rowSeries(terms, model.dia / 2, wavelength, lattice, runs);
  return { samples, runs, series, degree, phase, amplitude, lattice, totalAmplitude, energy };
}

function totals(rows: Runs, amplitude: Float64Array | undefined): { totalAmplitude: number; energy: number } {
  let totalAmplitude = 0;
  let energy = 0;
  for (let row = 0; row < rows.length; row++) {
    const runs = rows[row];
    for (let r = 0; r < runs.length; r += 2) {
      if (!amplitude) energy = totalAmplitude += runs[r + 1] - runs[r];
      for (let column = runs[r]; amplitude && column < runs[r + 1]; column++) {
        totalAmplitude += amplitude[row * rows.length + column];
        energy += amplitude[row * rows.length + column] ** 2;
      }
    }
  }
  return { totalAmplitude, energy };
}
