import type { Face, Profile } from '../prescription/faces.js';
import type { Light, System } from '../prescription/system.js';

/** A ray on its way: a point in mm, direction cosines, and the optical path so far. Tracing changes it in place. */
export class Ray {
  x = 0;
  y = 0;
  z = 0;
  l = 0;
  m = 0;
  n = 1;
  path = 0;
  /** 1 while the light travels toward +z, and −1 after an odd number of mirrors. */
  sense = 1;
  /** Whether an aperture has stopped it. It is traced on regardless, since aiming needs that. */
  blocked = false;
  /** The normal of the surface that it last met, toward +z and of length 1. */
  normalX = 0;
  normalY = 0;
  normalZ = 1;

  advance(distance: number, index: number): void {
    this.x += distance * this.l;
    this.y += distance * this.m;
    this.z += distance * this.n;
    this.path += distance * index;
  }
}

/** Newton's method squares its error, so after a step this short, in mm, a ray is on an asphere to rounding. */
const LAST_STEP = 1e-7;
const MOST_STEPS = 30;
/** A ray aimed at the very rim of an aperture passes. */
const RIM = 1 + 1e-4;

/** The sag at a distance from the axis, or NaN where the conic does not reach. */
export function sagOf({ curvature: c, conic, even, odd }: Profile, r: number): number {
  const sum = (terms: Float64Array): number => terms.reduceRight((total, term) => total * r * r + term, 0);
  return (c * r * r) / (1 + Math.sqrt(1 - (1 + conic) * c * c * r * r)) + r * r * sum(even) + Math.abs(r) * sum(odd);
}

/** Moves a ray onto a surface whose vertex is at z = `vertex`, and sets its normal. False if it misses. */
export function meet(ray: Ray, profile: Profile, vertex: number, index: number): boolean {
  const { curvature: c, conic } = profile;
  const { x, y, l, m, n, sense } = ray;
  const z = ray.z - vertex;
  // The conic c (x² + y² + (1 + k) z²) = 2 z (Welford, Aberrations of Optical Systems, chapter 4).
  const F = c * (x * x + y * y + (1 + conic) * z * z) - 2 * z;
  const G = n - c * (x * l + y * m + (1 + conic) * z * n);
  const A = c * (1 + conic * n * n);
  const root = sense * Math.sqrt(G * G - A * F);
  // The two forms are the same root, and each loses its digits where the other does not.
  const distance = G * sense > 0 ? F / (G + root) : (G - root) / A;

  if (profile.even.length + profile.odd.length > 0) {
    ray.advance(Number.isFinite(distance) ? distance : -z / n, index);
    return meetAsphere(ray, profile, vertex, index);
  }
  if (!Number.isFinite(distance)) return false;
  ray.advance(distance, index);
  const along = 1 - c * (1 + conic) * (ray.z - vertex);
  setNormal(ray, c, along, conic === 0);
  // Past the equator of an ellipsoid, or on the other sheet of a hyperboloid, the sag is not defined.
  return along >= 0;
}

/** Newton's method along the ray, from near the surface (Spencer and Murty, JOSA 52, 672, 1962). */
function meetAsphere(ray: Ray, { curvature: c, conic, even, odd }: Profile, vertex: number, index: number): boolean {
  for (let steps = 0, step = 0; steps < MOST_STEPS; steps++) {
    const r2 = ray.x * ray.x + ray.y * ray.y;
    const root = Math.sqrt(1 - (1 + conic) * c * c * r2);
    if (!(root > 0)) {
      // A step went past the conic's rim, so half of it is taken back.
      if (steps === 0) return false;
      ray.advance(-(step /= 2), index);
      continue;
    }
    let sum = 0;
    let slopes = 0;
    for (let k = even.length - 1; k >= 0; k--) {
      sum = sum * r2 + even[k];
      slopes = slopes * r2 + (2 * k + 2) * even[k];
    }
    let sag = (c * r2) / (1 + root) + sum * r2;
    let slopeOverR = c / root + slopes;
    if (odd.length > 0 && r2 > 0) {
      sum = slopes = 0;
      for (let k = odd.length - 1; k >= 0; k--) {
        sum = sum * r2 + odd[k];
        slopes = slopes * r2 + (2 * k + 1) * odd[k];
      }
      const r = Math.sqrt(r2);
      sag += sum * r;
      slopeOverR += slopes / r;
    }
    const approach = ray.n - slopeOverR * (ray.x * ray.l + ray.y * ray.m);
    step = (sag - (ray.z - vertex)) / approach;
    ray.advance(step, index);
    if (Math.abs(step) < LAST_STEP) {
      setNormal(ray, slopeOverR, 1, false);
      return approach * ray.sense > 0;
    }
  }
  return false;
}

function setNormal(ray: Ray, inward: number, along: number, isUnit: boolean): void {
  const x = -inward * ray.x;
  const y = -inward * ray.y;
  const scale = isUnit ? 1 : 1 / Math.sqrt(x * x + y * y + along * along);
  ray.normalX = x * scale;
  ray.normalY = y * scale;
  ray.normalZ = along * scale;
}

/** Snell's law in vectors, with `ratio` = n / n′, or the law of reflection. False at total internal reflection. */
function deflect(ray: Ray, mirror: boolean, ratio: number): boolean {
  const cosine = ray.l * ray.normalX + ray.m * ray.normalY + ray.n * ray.normalZ;
  if (mirror) ray.sense = -ray.sense;
  const cosineAfter = mirror ? -cosine : ray.sense * Math.sqrt(1 - ratio * ratio * (1 - cosine * cosine));
  const bend = cosineAfter - ratio * cosine;
  ray.l = ratio * ray.l + bend * ray.normalX;
  ray.m = ratio * ray.m + bend * ray.normalY;
  ray.n = ratio * ray.n + bend * ray.normalZ;
  return !Number.isNaN(bend);
}

function stops({ inner, outer, obscuration }: Face, { x, y }: Ray): boolean {
  const r2 = x * x + y * y;
  if (r2 > outer * outer * RIM || r2 < inner * inner) return true;
  return obscuration !== undefined && r2 >= obscuration.inner ** 2 && r2 < obscuration.outer ** 2;
}

/** Takes a ray through the faces from `first` to before `end`. False if it misses one, or is totally reflected. */
export function trace(ray: Ray, { faces, vertices }: System, { indices }: Light, first: number, end: number): boolean {
  for (let k = first; k < end; k++) {
    const face = faces[k];
    if (!meet(ray, face, vertices[k], indices[k])) return false;
    if (stops(face, ray)) ray.blocked = true;
    if (!deflect(ray, face.mirror, indices[k] / indices[k + 1])) return false;
  }
  return true;
}
