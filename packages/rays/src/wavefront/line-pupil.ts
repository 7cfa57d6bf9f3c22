import type { Light } from '../prescription/system.js';
import { Beam, type Reference } from '../trace/beam.js';
import type { Optics } from '../trace/optics.js';
import { traceChord, type Axis, type Chord } from './chord.js';

/** Enough strips to judge a pupil's size, area and slopes by. Every MTF needs at least these. */
export const SURVEY_STRIPS = 32;

/** −ζ(−½), which mends the trapezoid rule where the integrand ends as a square root (Navot, J. Math. Phys. 40, 271, 1961). */
const RIM_WEIGHT = 0.207886;

/** A chord, and how many it stands for: one along y has a mirror image. */
export interface Strip {
  readonly chord: Chord;
  readonly offset: number;
  readonly count: number;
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

  /** The chords that divide the pupil into `strips`, a power of two, or with `isNew` those that half as many lack. */
  strips(direction: Axis, strips: number, isNew = false): Strip[] {
    const axis = this.isRound ? 'y' : direction;
    const known = this.#chords[axis];
    const found: Strip[] = [];
    for (let k = axis === 'y' ? strips / 2 : 1; k < strips; k++) {
      if (isNew && k % 2 === 0) continue;
      const offset = (2 * k) / strips - 1;
      if (!known.has(offset)) known.set(offset, this.trace(axis, offset));
      found.push({ chord: known.get(offset) as Chord, offset, count: axis === 'y' && offset > 0 ? 2 : 1 });
    }
    return found;
  }

  /** The outermost of those chords, with the weight that they lack for the light beyond them. */
  rim(axis: Axis, strips: number): Strip[] {
    return this.strips(axis, strips)
      .filter(({ offset }) => Math.abs(offset) === 1 - 2 / strips)
      .map(({ chord, offset, count }) => ({ chord, offset, count: RIM_WEIGHT * count }));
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
    const whole = strips.reduce((sum, { offset, count }) => sum + count * 2 * Math.sqrt(1 - offset * offset), 0);
    return lightOf(strips) / whole;
  }
}

export function lightOf(strips: readonly Strip[]): number {
  return strips.reduce((sum, { chord, count }) => sum + count * chord.light, 0);
}
