import type { Field, Light } from '../prescription/system.js';
import { Aimer, findChief, type Chief } from './aim.js';
import type { Optics } from './optics.js';
import { meet } from './ray.js';

/** The sphere that a field's paths are measured to, about the point where its primary chief ray meets the image. */
export interface Reference {
  readonly field: Field;
  readonly chief: Chief;
  /** The z of the image surface's vertex. */
  readonly vertex: number;
  readonly y: number;
  readonly z: number;
  /** How far back along the chief ray the paraxial exit pupil's plane lies. It may be negative or infinite. */
  readonly radius: number;
  /** The chief ray's direction, and that of the image surface along the meridian. */
  readonly m: number;
  readonly n: number;
  readonly tangentY: number;
  readonly tangentZ: number;
}

/** `defocus` is in µm, away from the lens. Undefined if the field has no chief ray. */
export function referenceOf(optics: Optics, field: Field, defocus: number): Reference | undefined {
  const chief = findChief(optics, field.value);
  if (!chief) return undefined;
  const aimer = new Aimer(optics, optics.primary, chief.place, chief.start);
  const { ray } = aimer;
  if (!aimer.send(0, field.decenterY) && !aimer.send(0, 0)) return undefined;
  const vertex = optics.imageVertex + (ray.sense * defocus) / 1000;
  if (!meet(ray, optics.image, vertex, 1)) return undefined;

  const { exitPupil, imageDistance, workingFNumber } = optics.firstOrder;
  const last = optics.vertices[optics.vertices.length - 1];
  const radius = (ray.z - last - exitPupil.position) / ray.n;
  // An image surface so far from focus that its blur would overfill the sphere is given a flat reference.
  const blur = Math.abs(vertex - last - imageDistance) / workingFNumber;
  const { y, z, m, n, normalY, normalZ } = ray;
  return {
    field,
    chief,
    vertex,
    y,
    z,
    radius: Math.abs(radius) > blur ? radius : Infinity,
    m,
    n,
    tangentY: normalZ,
    tangentZ: -normalY,
  };
}

/** What became of a ray: it arrived, an aperture stopped it, or it missed a surface or was totally reflected. */
export type Fate = 'lit' | 'blocked' | 'lost';

/** The light of one wavelength from one field point. `send` traces a ray, and leaves its results in the fields. */
export class Beam {
  readonly aimer: Aimer;
  readonly wavelength: number;
  /** The ray's optical path to the reference sphere, in waves, less that of the first ray that arrived. */
  waves = 0;
  /** What each µm of defocus would add to `waves`. */
  wavesPerMicron = 0;
  /** Where it crosses the sphere, as a frequency in cy/mm: n′ / λ times the direction cosine seen from the image. */
  frequencyX = 0;
  frequencyY = 0;
  readonly #reference: Reference;
  readonly #index: number;
  #piston = NaN;

  constructor(optics: Optics, reference: Reference, light: Light) {
    this.aimer = new Aimer(optics, light, reference.chief.place, reference.chief.start);
    this.wavelength = light.wavelength;
    this.#reference = reference;
    this.#index = light.indices[light.indices.length - 1];
    this.send(0, 0);
  }

  /** Traces the ray through a point of the unit pupil, to which the field's vignetting factors apply. */
  send(x: number, y: number, tolerance?: number): Fate {
    const reference = this.#reference;
    const { field, radius } = reference;
    const { ray } = this.aimer;
    if (!this.aimer.send(x * (1 - field.compressX), field.decenterY + y * (1 - field.compressY), tolerance)) {
      return 'lost';
    }
    // From the ray's nearest point to the centre, the sphere lies √(R² − e²) back. This form holds for a flat one too.
    ray.advance(-(ray.x * ray.l + (ray.y - reference.y) * ray.m + (ray.z - reference.z) * ray.n), this.#index);
    const ex = ray.x / radius;
    const ey = (ray.y - reference.y) / radius;
    const ez = (ray.z - reference.z) / radius;
    const cosine = Math.sqrt(1 - ex * ex - ey * ey - ez * ez);
    const shortfall = (ex * ray.x + ey * (ray.y - reference.y) + ez * (ray.z - reference.z)) / (1 + cosine);
    const path = ray.path + this.#index * shortfall;
    if (!Number.isFinite(path)) return 'lost';
    if (Number.isNaN(this.#piston)) this.#piston = path;

    const perMillimetre = 1000 / this.wavelength;
    const towardY = ey - cosine * ray.m;
    const towardZ = ez - cosine * ray.n;
    this.waves = (path - this.#piston) * perMillimetre;
    this.frequencyX = this.#index * perMillimetre * (ex - cosine * ray.l);
    this.frequencyY = this.#index * perMillimetre * (towardY * reference.tangentY + towardZ * reference.tangentZ);
    // The centre slides along the chief ray, and each path grows by the part of that slide which lies along it.
    const slide = ray.sense / (reference.n * reference.tangentY - reference.m * reference.tangentZ);
    const along = -(towardY * reference.m + towardZ * reference.n);
    this.wavesPerMicron = (this.#index * slide * reference.tangentY * (along - 1)) / this.wavelength;
    return ray.blocked ? 'blocked' : 'lit';
  }
}
