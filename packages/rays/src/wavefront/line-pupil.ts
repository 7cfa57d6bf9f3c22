import type { Light } from '../prescription/system.js';
import { Beam, type Reference } from '../trace/beam.js';
import type { Optics } from '../trace/optics.js';
import { traceChord, type Axis, type Chord } from './chord.js';

/** Enough strips to judge a pupil's size, area and slopes by. Every MTF needs at least these. */
export const SURVEY_STRIPS = 32;

/** A chord, and the width that it stands for, on any scale. One along y stands for its mirror image too. */
export interface Strip {
  readonly chord: Chord;
  readonly offset: number;
  readonly weight: number;
}

/** The pupil of one field point in one wavelength. Its chords are traced when first asked for, and kept. */
export class LinePupil {
  readonly beam: Beam;
  readonly weight: number;
  /** Whether it is the same in every direction, so that chords along y serve for x too. */
  readonly isRound: boolean;
  readonly #obscured: boolean;
  readonly #chords = { x: new Map<number, Chord>(), y: new Map<number, Chord>() };
  readonly #reaches: Partial<Record<Axis, readonly [number, number]>> = {};

  constructor(optics: Optics, reference: Reference, light: Light & { weight: number }) {
    const { value, decenterY, compressX, compressY } = reference.field;
    this.beam = new Beam(optics, reference, light);
    this.weight = light.weight;
    this.isRound = value === 0 && decenterY === 0 && compressX === compressY;
    this.#obscured = optics.faces.some(({ inner, obscuration }) => inner > 0 || obscuration);
  }

  /** The chord that runs along an axis, at `offset` on the other. It is not kept. */
  trace(axis: Axis, offset: number): Chord {
    return traceChord(this.beam, axis, offset, this.#obscured);
  }

  /**
   * The chords that divide the pupil into `strips`, a power of two, or with `isNew` those that half as many lack. They
   * lie at Chebyshev's points, which integrate a round rim exactly and crowd where aberrations are steepest.
   */
  strips(direction: Axis, strips: number, isNew = false): Strip[] {
    const axis = this.isRound ? 'y' : direction;
    const known = this.#chords[axis];
    const found: Strip[] = [];
    for (let k = axis === 'y' ? strips / 2 : 1; k < strips; k++) {
      if (isNew && k % 2 === 0) continue;
      const angle = Math.PI * (k / strips - 0.5);
      const offset = Math.sin(angle);
      if (!known.has(offset)) known.set(offset, this.trace(axis, offset));
      found.push({
        chord: known.get(offset) as Chord,
        offset,
        weight: Math.cos(angle) * (axis === 'y' && offset > 0 ? 2 : 1),
      });
    }
    return found;
  }

  /** Where its light begins and ends on the reference sphere, in cy/mm. */
  reach(axis: Axis): readonly [number, number] {
    return (this.#reaches[axis] ??= this.strips(axis, SURVEY_STRIPS)
      .flatMap(({ chord }) => chord.sheets)
      .reduce(
        ([low, high], sheet) => [Math.min(low, sheet[0].from), Math.max(high, sheet[sheet.length - 1].to)],
        [Infinity, -Infinity],
      ));
  }

  /** The frequency in cy/mm past which its MTF along an axis is 0. It is not above 0 if no light passes. */
  cutoff(axis: Axis): number {
    const [low, high] = this.reach(axis);
    return high - low;
  }

  /** The share of the unit pupil that passes light. */
  get litShare(): number {
    const strips = this.strips('y', SURVEY_STRIPS);
    const whole = strips.reduce((sum, { offset, weight }) => sum + weight * 2 * Math.sqrt(1 - offset * offset), 0);
    return lightOf(strips) / whole;
  }
}

export function lightOf(strips: readonly Strip[]): number {
  return strips.reduce((sum, { chord, weight }) => sum + weight * chord.light, 0);
}
