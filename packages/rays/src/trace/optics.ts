import type { MtfWarning } from '@mtf-kit/core';
import type { System } from '../prescription/system.js';
import { paraxialOf, type Paraxial } from './paraxial.js';
import { Ray, sagOf, trace } from './ray.js';

/** A system with all that is needed to start rays into it. */
export interface Optics extends System, Paraxial {
  /** The height at the stop at which the rim of the pupil is aimed. */
  readonly aimRadius: number;
}

export function opticsOf(system: System): Optics {
  const paraxial = paraxialOf(system);
  const optics = { ...system, ...paraxial, aimRadius: paraxial.stopRadius };
  // A stop of a given size keeps that size.
  if (system.rayAiming !== 'real' || system.aperture.kind === 'stopRadius') return optics;
  const marginal = new Ray();
  new Source(optics, 0).launch(marginal, 0, 1);
  if (trace(marginal, system, system.primary, 0, system.stop + 1) && marginal.y / paraxial.stopRadius > 0) {
    return { ...optics, aimRadius: marginal.y };
  }
  const warning: MtfWarning = {
    code: 'rays-lost',
    message: 'The real marginal ray does not reach the stop, so rays were aimed at its paraxial radius.',
  };
  return { ...optics, warnings: [...system.warnings, warning] };
}

/** A point of the object. */
export class Source {
  readonly #isFar: boolean;
  /** For a point at infinity, the direction of its light. For another, its height and its z. */
  readonly #y: number;
  readonly #z: number;
  /** What a unit of the pupil adds to a ray's starting point, or to its slope. */
  readonly #acrossX: number;
  readonly #acrossY: number;
  /** The z of the entrance pupil, or the slope toward its centre. */
  readonly #centre: number;

  /** `place` is an angle in radians if the object is at infinity, and otherwise a height in mm. */
  constructor({ object, firstOrder, pupilRadius, marginalSlope, rayAiming }: Optics, place: number) {
    const { position } = firstOrder.entrancePupil;
    this.#isFar = object.distance === Infinity;
    if (this.#isFar) {
      this.#y = Math.sin(place);
      this.#z = Math.cos(place);
      this.#acrossX = pupilRadius;
      // The paraxial pupil is foreshortened. Aimed rays do without that, and so go on past 90°.
      this.#acrossY = pupilRadius * (rayAiming === 'none' ? Math.max(this.#z, 0) : 1);
      this.#centre = position;
    } else {
      this.#y = place;
      this.#z = sagOf(object, place) - object.distance;
      const nearer = object.telecentric ? 1 : (position + object.distance) / (position - this.#z);
      this.#acrossX = this.#acrossY = marginalSlope * nearer;
      this.#centre = -place / (position - this.#z);
    }
  }

  /** Starts a ray toward the point (a, b) of the paraxial entrance pupil, in units of its radius. Paths start equal. */
  launch(ray: Ray, a: number, b: number): void {
    const x = a * this.#acrossX;
    const y = b * this.#acrossY;
    ray.path = 0;
    ray.sense = 1;
    ray.blocked = false;
    if (this.#isFar) {
      ray.x = x;
      ray.y = y * this.#z;
      ray.z = this.#centre - y * this.#y;
      ray.l = 0;
      ray.m = this.#y;
      ray.n = this.#z;
    } else {
      const slope = this.#centre + y;
      ray.x = 0;
      ray.y = this.#y;
      ray.z = this.#z;
      ray.n = 1 / Math.sqrt(1 + x * x + slope * slope);
      ray.l = x * ray.n;
      ray.m = slope * ray.n;
    }
  }
}
