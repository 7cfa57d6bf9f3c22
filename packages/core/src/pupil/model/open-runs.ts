import { recentValues } from '../../model/recent-values.js';
import { openStretches } from '../aperture/open-stretches.js';
import { latticeCoordinate, type Lattice } from './lattice.js';
import type { PupilModel } from './pupil-model.js';

/** For each row of a lattice, the columns that pass light, as pairs: [first, past the last, ...]. */
export type Runs = readonly (readonly number[])[];

const recentRuns = /* @__PURE__ */ recentValues<string, Runs>(64);

/** The aperture drawn on a lattice. The same drawing is the same object for as long as it stays in use. */
export function apertureRuns(model: PupilModel, lattice: Lattice): Runs {
  const key = [model.aperture?.key, model.dia, lattice.samples, lattice.step, lattice.x, lattice.y].join();
  return recentRuns(key, () => drawAperture(model, lattice));
}

function drawAperture({ aperture, dia }: PupilModel, lattice: Lattice): Runs {
  const { samples, step } = lattice;
  const left = latticeCoordinate(lattice, 'x', 0);
  const rows: number[][] = [];
  for (let row = 0; row < samples; row++) {
    const runs = aperture ? [] : [0, samples];
    const stretches = aperture ? openStretches(aperture, latticeCoordinate(lattice, 'y', row) / (dia / 2)) : [];
    for (let i = 0; i < stretches.length; i += 2) {
      const first = Math.max(Math.ceil(((stretches[i] * dia) / 2 - left) / step), 0) | 0;
      const end = Math.min(Math.floor(((stretches[i + 1] * dia) / 2 - left) / step) + 1, samples) | 0;
      if (first < end) runs.push(first, end);
    }
    rows.push(runs);
  }
  return rows;
}

/** The parts of a row's runs whose columns pass a test. */
export function runsWhere(runs: readonly number[], isOpen: (column: number) => boolean): number[] {
  const kept: number[] = [];
  for (let r = 0; r < runs.length; r += 2) {
    for (let column = runs[r]; column < runs[r + 1]; column++) {
      if (!isOpen(column)) continue;
      if (kept[kept.length - 1] === column) kept[kept.length - 1]++;
      else kept.push(column, column + 1);
    }
  }
  return kept;
}
