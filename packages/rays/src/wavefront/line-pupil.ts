import type { Light } from '../prescription/system.js';
import { Beam, type Reference } from '../trace/beam.js';
import type { Optics } from '../trace/optics.js';
import { traceChord, type Axis, type Chord } from './chord.js';

/** The search for the outermost light moves inward by this much of the pupil's radius. */
const SEARCH_STEP = 1 / 64;

/** The pupil of one field point in one wavelength. Its chords are traced when first asked for, and kept. */
export class LinePupil {
  readonly beam: Beam;
  readonly weight: number;
  /**
   * The frequency in cy/mm that shears the unit pupil by its diameter along each axis, from where the four marginal
   * rays cross the reference sphere. It is negative where the exit pupil is inverted, and NaN if no light passes.
   */
  readonly scale: { readonly x: number; readonly y: number };
  /** The least and greatest y that is lit on the meridian. */
  readonly span: readonly [number, number];
  readonly #obscured: boolean;
  readonly #chords = { x: new Map<number, Chord>(), y: new Map<number, Chord>() };

  constructor(optics: Optics, reference: Reference, light: Light & { weight: number }) {
    const beam = (this.beam = new Beam(optics, reference, light));
    this.weight = light.weight;
    this.#obscured = optics.faces.some(({ inner, obscuration }) => inner > 0 || obscuration);

    // Where a marginal ray does not arrive, the outermost that does stands in for it.
    const outermost = (reach: number, arrives: (at: number) => boolean): { at: number; x: number; y: number } => {
      for (let at = 1; at > reach; at -= SEARCH_STEP) {
        if (arrives(at)) return { at, x: beam.frequencyX, y: beam.frequencyY };
      }
      return { at: NaN, x: NaN, y: NaN };
    };
    const top = outermost(-1, (y) => beam.send(0, y) === 'lit');
    const bottom = outermost(-top.at, (y) => beam.send(0, -y) === 'lit');
    const middle = (top.at - bottom.at) / 2;
    const halfChord = Math.sqrt(1 - middle * middle);
    let side = outermost(0 * middle, (x) => beam.send(x * halfChord, middle) === 'lit');
    if (Number.isNaN(side.at)) side = outermost(0 * middle, (x) => beam.send(x * halfChord, middle) !== 'lost');
    this.span = [-bottom.at, top.at];
    this.scale = { x: (2 * side.x) / (side.at * halfChord), y: (2 * (top.y - bottom.y)) / (top.at + bottom.at) };
  }

  get isLit(): boolean {
    return Math.abs(this.scale.x * this.scale.y) > 0;
  }

  /** The chord that runs along an axis, at `offset` on the other. */
  chord(axis: Axis, offset: number): Chord {
    const known = this.#chords[axis];
    const chord = known.get(offset) ?? traceChord(this.beam, axis, offset, this.#obscured);
    known.set(offset, chord);
    return chord;
  }
}

/** Chords that count alike in a sum over the pupil. */
export interface ChordSet {
  readonly offsets: readonly number[];
  readonly count: number;
}

/**
 * The chords that divide the pupil into `strips`, a power of two, or with `isNew` only those that half as many strips
 * lack. A chord along y stands for its mirror image too.
 */
export function chordSets(axis: Axis, strips: number, isNew = false): ChordSet[] {
  const all = Array.from({ length: strips - 1 }, (_, k) => (2 * (k + 1)) / strips - 1);
  const offsets = isNew ? all.filter((_, k) => k % 2 === 0) : all;
  if (axis === 'x') return [{ offsets, count: 1 }];
  const pairs = { offsets: offsets.filter((offset) => offset > 0), count: 2 };
  return isNew ? [pairs] : [pairs, { offsets: [0], count: 1 }];
}

/** The chords that divide the pupil into `strips`, each with how many it stands for. */
export function chordsOf(line: LinePupil, axis: Axis, strips: number): { chord: Chord; count: number }[] {
  return chordSets(axis, strips).flatMap(({ offsets, count }) =>
    offsets.map((offset) => ({ chord: line.chord(axis, offset), count })),
  );
}
