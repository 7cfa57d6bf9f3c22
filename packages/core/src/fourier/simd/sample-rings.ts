import type { Rings } from '../contract/backend.js';
import type { Workspace } from './workspace.js';

/** The workspace must be in double precision. */
export function sampleRings(
  space: Workspace,
  { data, width, rays, count }: Rings,
  take: (ring: Float64Array) => void,
): void {
  const angles = rays.length / 2 - 1;
  const grid = space.store(data);
  const steps = space.store(rays);
  const ring = space.reserve(Math.ceil(angles / 8));
  for (let radius = 1; radius <= count; radius++) {
    space.kernel.sampleRing(grid, 8 * width, steps, radius, angles, ring);
    take(space.doubles.subarray(ring / 8, ring / 8 + angles));
  }
}
