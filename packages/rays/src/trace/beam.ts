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

/** One coordinate of a ray on the reference sphere. */
interface Crossing {
  /** In cy/mm: n′ / λ times the direction cosine seen from the image. */
  frequency: number;
  /** The derivatives of the ray's `waves` and `wavesPerMicron` by `frequency`. The first is about its miss in mm. */
  slope: number;
  slopePerMicron: number;
}

/** The light of one wavelength from one field point. `send` traces a ray, and leaves its results in the fields. */
export class Beam {
  readonly aimer: Aimer;
  readonly wavelength: number;
  /** The ray's optical path to the reference sphere, in waves, less that of the first ray that arrived. */
  waves = 0;
  /** What each µm of defocus would add to `waves`. */
  wavesPerMicron = 0;
  /** Where it crosses the sphere, across the meridian and along it. */
  readonly x: Crossing = { frequency: 0, slope: 0, slopePerMicron: 0 };
  readonly y: Crossing = { frequency: 0, slope: 0, slopePerMicron: 0 };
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
    // The rest is in the image surface's own axes: x, t along its meridian, and n along its normal.
    const { tangentY, tangentZ } = reference;
    const missT = (ray.y - reference.y) * tangentY + (ray.z - reference.z) * tangentZ;
    const missN = (ray.z - reference.z) * tangentY - (ray.y - reference.y) * tangentZ;
    const rayT = ray.m * tangentY + ray.n * tangentZ;
    const rayN = ray.n * tangentY - ray.m * tangentZ;
    const squared = ray.x * ray.x + missT * missT + missN * missN;
    const curvature = 1 / radius;
    const cosine = Math.sqrt(1 - squared * curvature * curvature);
    const path = ray.path + (this.#index * squared * curvature) / (1 + cosine);
    if (!Number.isFinite(path)) return 'lost';
    if (Number.isNaN(this.#piston)) this.#piston = path;

    const perMillimetre = 1000 / this.wavelength;
    const towardX = ray.x * curvature - cosine * ray.l;
    const towardT = missT * curvature - cosine * rayT;
    const towardN = missN * curvature - cosine * rayN;
    this.waves = (path - this.#piston) * perMillimetre;
    this.x.frequency = this.#index * perMillimetre * towardX;
    this.y.frequency = this.#index * perMillimetre * towardT;
    // Rayces's exact relation between wave and ray aberration (Optica Acta 11, 85, 1964).
    this.x.slope = (ray.l * missN - rayN * ray.x) / towardN;
    this.y.slope = (rayT * missN - rayN * missT) / towardN;

    // With defocus the centre slides along the chief ray, and each path grows by the part of that slide which lies along it.
    const chiefT = reference.m * tangentY + reference.n * tangentZ;
    const chiefN = reference.n * tangentY - reference.m * tangentZ;
    const slide = (ray.sense * tangentY) / chiefN / 1000;
    this.wavesPerMicron = -this.#index * perMillimetre * slide * (towardT * chiefT + towardN * chiefN + 1);
    this.x.slopePerMicron = (slide * chiefN * towardX) / towardN;
    this.y.slopePerMicron = slide * ((chiefN * towardT) / towardN - chiefT);
    return ray.blocked ? 'blocked' : 'lit';
  }
}
