import type { Axis, Sheet } from '../wavefront/chord.js';
import type { FieldPupil } from '../wavefront/field-pupil.js';
import { lightOf, SURVEY_STRIPS } from '../wavefront/line-pupil.js';
import { valueOn } from '../wavefront/piece.js';

/** The strips across the pupil are doubled until that changes no value by more than `error`. What is left is about half that. */
export const STRIPS = { fewest: SURVEY_STRIPS, most: 512, error: 0.005 };
/** The most that any sampling asks for along an overlap. */
const MOST_NODES = 2 * STRIPS.most;

/** Evenly spaced image planes, in µm from the one that a pupil was traced for. */
export interface Planes {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** The depth of focus in µm: about how far from its peak the MTF at a frequency along an axis first vanishes. */
export function depthOfFocus([line]: FieldPupil, axis: Axis, frequency: number): number {
  const cutoff = line.cutoff(axis);
  // The depth is least at half the cutoff. Toward the cutoff it grows without limit, which would help no search.
  const shear = Math.min(frequency / cutoff, 0.5);
  return 1.22e6 / (line.beam.wavelength * cutoff * cutoff * shear * (1 - shear));
}

/**
 * The MTF at one frequency in each plane, as the overlap integral of the sheared pupils (Hopkins, Proc. R. Soc. A 231,
 * 91, 1955), with `nodes` midpoints along each overlap of a chord. One frequency needs no transform.
 */
export function sweepFocus(
  pupil: FieldPupil,
  axis: Axis,
  frequency: number,
  planes: Planes,
  { strips, nodes }: { strips: number; nodes: number },
): Float64Array {
  const otf = new Float64Array(2 * planes.count);
  for (const line of pupil) {
    const all = line.strips(axis, strips);
    const scale = line.weight / lightOf(all);
    const spacing = Math.abs(line.cutoff(axis) - frequency) / nodes;
    for (const { chord, weight } of all) {
      for (const sheet of chord.sheets) addOverlap(otf, sheet, frequency, planes, spacing, weight * scale);
    }
  }
  return Float64Array.from({ length: planes.count }, (_, k) => Math.hypot(otf[2 * k], otf[2 * k + 1]));
}

/** The MTF at one frequency, in the plane that the pupil was traced for. */
export function overlapAt(
  pupil: FieldPupil,
  axis: Axis,
  frequency: number,
  sampling = { strips: STRIPS.fewest, nodes: 2 * STRIPS.fewest },
): number {
  return sweepFocus(pupil, axis, frequency, { first: 0, step: 0, count: 1 }, sampling)[0];
}

/** Adds `weight` times a sheet's integral in each plane to (real, imaginary) pairs. Nodes are at most `spacing` apart. */
function addOverlap(
  sums: Float64Array,
  sheet: Sheet,
  shear: number,
  planes: Planes,
  spacing: number,
  weight: number,
): void {
  for (const a of sheet) {
    for (const b of sheet) {
      const from = Math.max(a.from, b.from - shear);
      const length = Math.min(a.to, b.to - shear) - from;
      const parts = Math.min(Math.ceil(length / spacing), MOST_NODES);
      for (let j = 0; j < parts && length > 0; j++) {
        const at = from + ((j + 0.5) * length) / parts;
        const perMicron = 2 * Math.PI * (valueOn(a, a.wavesPerMicron, at) - valueOn(b, b.wavesPerMicron, at + shear));
        const phase =
          2 * Math.PI * (valueOn(a, a.waves, at) - valueOn(b, b.waves, at + shear)) + planes.first * perMicron;
        const densities = Math.max(valueOn(a, a.density, at) * valueOn(b, b.density, at + shear), 0);
        const size = (weight * Math.sqrt(densities) * length) / parts;
        // From one plane to the next, the phasor turns by the same angle.
        const cos = Math.cos(planes.step * perMicron);
        const sin = Math.sin(planes.step * perMicron);
        let re = size * Math.cos(phase);
        let im = size * Math.sin(phase);
        for (let k = 0; k < sums.length; k += 2) {
          sums[k] += re;
          sums[k + 1] += im;
          const turned = re * cos - im * sin;
          im = re * sin + im * cos;
          re = turned;
        }
      }
    }
  }
}

/** A sweep on ever finer nodes, until it settles. `error` is what the last doubling changed. */
export function settledSweep(
  pupil: FieldPupil,
  axis: Axis,
  frequency: number,
  planes: Planes,
): { values: Float64Array; error: number } {
  let strips = STRIPS.fewest / 2;
  let values = sweepFocus(pupil, axis, frequency, planes, { strips, nodes: 2 * strips });
  let error = Infinity;
  while (strips < STRIPS.most && !(error <= STRIPS.error)) {
    strips *= 2;
    const finer = sweepFocus(pupil, axis, frequency, planes, { strips, nodes: 2 * strips });
    error = Math.max(...values.map((value, k) => Math.abs(value - finer[k])));
    values = finer;
  }
  return { values, error };
}
