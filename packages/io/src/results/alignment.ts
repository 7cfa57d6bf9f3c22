import type { Grid } from '@mtf-kit/core';

export type AlignmentTerm = 'tilt' | 'power';

/** Piston, the two tilts and power, with what each is called. */
const SHAPES: readonly (readonly [AlignmentTerm | 'piston', (x: number, y: number) => number])[] = [
  ['piston', () => 1],
  ['tilt', (x) => x],
  ['tilt', (_x, y) => y],
  ['power', (x, y) => x * x + y * y],
];

/**
 * The least-squares tilt and power of a wavefront, each as its values at the valid samples. They are made orthogonal
 * over those samples, so that either can be removed alone whatever the aperture's shape.
 */
export function fitAlignment({ data, x, y }: Grid): { valid: Uint32Array } & Record<AlignmentTerm, Float64Array> {
  const valid = new Uint32Array(data.length).map((_, i) => i).filter((i) => !Number.isNaN(data[i]));
  const over = (value: (index: number) => number): Float64Array =>
    new Float64Array(valid.length).map((_, k) => value(valid[k]));
  const path = over((i) => data[i]);
  const fit = { piston: over(() => 0), tilt: over(() => 0), power: over(() => 0) };
  const basis: Float64Array[] = [];
  for (const [term, shape] of SHAPES) {
    const mode = over((i) => shape(x[i % x.length], y[Math.floor(i / x.length)]));
    const size = dot(mode, mode);
    for (const earlier of basis) addProjection(mode, mode, earlier, -1);
    // Too few samples, or all on one circle, leave nothing of this shape to fit.
    if (dot(mode, mode) <= 1e-12 * size) continue;
    basis.push(mode);
    addProjection(fit[term], path, mode, 1);
  }
  return { valid, tilt: fit.tilt, power: fit.power };
}

export function rms(values: Float64Array): number {
  return Math.sqrt(dot(values, values) / values.length);
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function addProjection(target: Float64Array, source: Float64Array, mode: Float64Array, sign: number): void {
  const share = (sign * dot(source, mode)) / dot(mode, mode);
  for (let i = 0; i < target.length; i++) target[i] += share * mode[i];
}
