import { valueOn, type Axis, type Chord, type Piece } from '../wavefront/chord.js';
import type { FieldPupil } from '../wavefront/field-pupil.js';
import { chordsOf } from '../wavefront/line-pupil.js';
import { STRIPS } from './axis-mtf.js';

/** Evenly spaced image planes, in µm from the one that a pupil was traced for. */
export interface Planes {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** The depth of focus in µm: about how far from its peak the MTF at a frequency along an axis first vanishes. */
export function depthOfFocus([line]: FieldPupil, axis: Axis, frequency: number): number {
  const cutoff = Math.abs(line.scale[axis]);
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
    const shear = (2 * frequency) / Math.abs(line.scale[axis]);
    const sums = new Float64Array(otf.length);
    let area = 0;
    for (const { chord, count } of chordsOf(line, axis, strips)) {
      for (const piece of chord.pieces) area += count * (piece.to - piece.from);
      addOverlap(sums, chord, shear, planes, nodes, count);
    }
    sums.forEach((sum, k) => (otf[k] += (line.weight * sum) / area));
  }
  return Float64Array.from({ length: planes.count }, (_, k) => Math.hypot(otf[2 * k], otf[2 * k + 1]));
}

/** Adds a chord's integral in each plane to (real, imaginary) pairs. */
function addOverlap(
  sums: Float64Array,
  { pieces }: Chord,
  shear: number,
  planes: Planes,
  nodes: number,
  count: number,
): void {
  const difference = (a: Piece, b: Piece, name: 'waves' | 'wavesPerMicron', at: number): number =>
    2 * Math.PI * (valueOn(a, a[name], at) - valueOn(b, b[name], at + shear));
  for (const a of pieces) {
    for (const b of pieces) {
      const from = Math.max(a.from, b.from - shear);
      const length = Math.min(a.to, b.to - shear) - from;
      const parts = Math.ceil((nodes * length) / (2 - shear));
      for (let j = 0; j < parts && length > 0; j++) {
        const at = from + ((j + 0.5) * length) / parts;
        const perMicron = difference(a, b, 'wavesPerMicron', at);
        const phase = difference(a, b, 'waves', at) + planes.first * perMicron;
        // From one plane to the next, the phasor turns by the same angle.
        const cos = Math.cos(planes.step * perMicron);
        const sin = Math.sin(planes.step * perMicron);
        let re = ((count * length) / parts) * Math.cos(phase);
        let im = ((count * length) / parts) * Math.sin(phase);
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
