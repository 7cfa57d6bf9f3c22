import { firstUneven, meanStep } from '../../model/axis.js';
import { backend } from '../../fourier/choose-backend.js';
import type { Points } from './axis-slice.js';
import { surfaceValue, type Surface } from './surface.js';

/**
 * A statistic round rings: `x.length` radii from 0 to the largest |coordinate|, and `y.length` angles from 0 to 2π,
 * both ends included. A point whose value is not known is left out, and so is a ring with none.
 */
export function ringSlice(surface: Surface, statistic: (ring: Float64Array) => number): Points {
  const { data, x, y } = surface;
  const ends = [-x[0], x[x.length - 1], -y[0], y[y.length - 1]];
  const spacing = Math.max(...ends) / (x.length - 1);
  const cos = y.map((_, k) => Math.cos((2 * Math.PI * k) / (y.length - 1)));
  const sin = y.map((_, k) => Math.sin((2 * Math.PI * k) / (y.length - 1)));
  const coords: number[] = [];
  const values: number[] = [];
  let radius = 0;
  const addRing = (ring: Float64Array): void => {
    if (ring.length > 0) {
      coords.push(radius * spacing);
      values.push(statistic(ring));
    }
    radius++;
  };
  const ring = new Float64Array(y.length);
  const sampleRing = (): Float64Array => {
    let known = 0;
    for (let angle = 0; angle < y.length; angle++) {
      const value = surfaceValue(surface, radius * spacing * cos[angle], radius * spacing * sin[angle]);
      if (!Number.isNaN(value)) ring[known++] = value;
    }
    return ring.subarray(0, known);
  };

  addRing(sampleRing());
  // The kernel takes the rings that lie wholly inside an even grid.
  if (firstUneven(x, 1e-10) < 0 && firstUneven(y, 1e-10) < 0) {
    const [stepX, stepY] = [meanStep(x), meanStep(y)];
    const rays = new Float64Array(2 * y.length + 2);
    rays.set([-x[0] / stepX, -y[0] / stepY]);
    for (let angle = 0; angle < y.length; angle++) {
      rays[2 * angle + 2] = (cos[angle] * spacing) / stepX;
      rays[2 * angle + 3] = (sin[angle] * spacing) / stepY;
    }
    backend().sampleRings?.({ data, width: x.length, rays, count: Math.min(...ends) / spacing - 1e-6 }, addRing);
  }
  while (radius < x.length) addRing(sampleRing());
  return { coords: Float64Array.from(coords), values: Float64Array.from(values) };
}
