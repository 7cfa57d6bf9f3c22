import { openStretches } from '../aperture/open-stretches.js';
import type { Aperture } from '../aperture/aperture.js';
import { latticeCoordinate, type Lattice } from '../model/lattice.js';
import { apertureRuns } from '../model/open-runs.js';
import type { PupilModel } from '../model/pupil-model.js';

/** The true aperture is stood in for by this many lines through each row of samples, each exact along its length. */
const LINES_PER_ROW = 8;
const DIRECTIONS = 8;
/** Fractions of the span to shift by, closer where the error changes fastest. */
const SHIFTS = [0.02, 0.04, 0.08, 0.14, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.98];

type Rows = readonly (readonly number[])[];

const knownErrors = /* @__PURE__ */ new WeakMap<Rows, number>();

/**
 * How far drawing an aperture on a lattice moves its diffraction-limited MTF: the largest difference, over a spread of
 * shifts, between the overlap of the sampled aperture with itself and that of the true one.
 */
export function apertureError(model: PupilModel, lattice: Lattice): number {
  const { aperture, dia } = model;
  // A map's own rim has no truer shape to compare with, so it is taken to be as well drawn as a circle's.
  if (!aperture) return circleError(lattice.samples);
  const sampled = apertureRuns(model, lattice);
  const error = knownErrors.get(sampled) ?? largestOverlapError(sampled, exactRows(aperture, dia / 2, lattice));
  knownErrors.set(sampled, error);
  return error;
}

/** The same for a clear circle with `samples` points across it, as a fit to the measured errors from 32 to 1024. */
export function circleError(samples: number): number {
  return 1.5 * samples ** -1.5;
}

function largestOverlapError(sampled: Rows, exact: Rows): number {
  const [sampledArea, exactArea] = [overlap(sampled, 0, 0), overlap(exact, 0, 0)];
  let largest = 0;
  for (let direction = 0; direction < DIRECTIONS; direction++) {
    for (const shift of SHIFTS) {
      const across = Math.round(shift * sampled.length * Math.cos((Math.PI * direction) / DIRECTIONS));
      const up = Math.round(shift * sampled.length * Math.sin((Math.PI * direction) / DIRECTIONS));
      const error = overlap(sampled, across, up) / sampledArea - overlap(exact, across, up * LINES_PER_ROW) / exactArea;
      // An aperture so thin that the lines miss it gives NaN.
      largest = Math.max(largest, Number.isNaN(error) ? 1 : Math.abs(error));
    }
  }
  return largest;
}

/** The open stretches, in samples, of lines that cover the lattice and one row past each end. */
function exactRows(aperture: Aperture, radius: number, lattice: Lattice): Rows {
  return Array.from({ length: (lattice.samples + 2) * LINES_PER_ROW }, (_, line) => {
    const y = latticeCoordinate(lattice, 'y', (line + 0.5) / LINES_PER_ROW - 1.5);
    return openStretches(aperture, y / radius).map((x) => (x * radius) / lattice.step);
  });
}

/** The length that rows share with themselves when shifted. */
function overlap(rows: Rows, across: number, up: number): number {
  let shared = 0;
  for (let row = up; row < rows.length; row++) {
    const a = rows[row];
    const b = rows[row - up];
    for (let i = 0; i < a.length; i += 2) {
      for (let j = 0; j < b.length; j += 2) {
        shared += Math.max(0, Math.min(a[i + 1], b[j + 1] + across) - Math.max(a[i], b[j] + across));
      }
    }
  }
  return shared;
}
