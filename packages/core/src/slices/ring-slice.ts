import { firstUneven, meanStep } from '../data/axis.js';
import type { Points } from './axis-slice.js';
import { surfaceValue, type Surface } from './surface.js';

/**
 * A statistic round rings: `x.length` radii from 0 to the largest |coordinate|, and `y.length` angles from 0 to 2π,
 * both ends included. A point whose value is not known is left out, and so is a ring with none.
 */
export function ringSlice(surface: Surface, statistic: (ring: Float64Array) => number): Points {
  const { x, y } = surface;
  const largest = Math.max(-x[0], x[x.length - 1], -y[0], y[y.length - 1]);
  const sample = ringSampler(surface);
  const ring = new Float64Array(y.length);
  const coords: number[] = [];
  const values: number[] = [];
  for (let k = 0; k < x.length; k++) {
    const radius = (largest * k) / (x.length - 1);
    const count = sample(radius, ring);
    if (count === 0) continue;
    coords.push(radius);
    values.push(statistic(count === ring.length ? ring : ring.subarray(0, count)));
  }
  return { coords: Float64Array.from(coords), values: Float64Array.from(values) };
}

/** Gives a function that writes the known values round a ring, and returns how many there are. */
function ringSampler(surface: Surface): (radius: number, ring: Float64Array) => number {
  const { data, x, y } = surface;
  const cos = y.map((_, k) => Math.cos((2 * Math.PI * k) / (y.length - 1)));
  const sin = y.map((_, k) => Math.sin((2 * Math.PI * k) / (y.length - 1)));
  const [stepX, stepY] = [meanStep(x), meanStep(y)];
  const isEven = firstUneven(x, 1e-10) < 0 && firstUneven(y, 1e-10) < 0;
  const inscribed = isEven ? (1 - 1e-9) * Math.min(-x[0], x[x.length - 1], -y[0], y[y.length - 1]) : 0;

  return (radius, ring) => {
    if (radius > 0 && radius < inscribed) {
      sampleEllipse(data, x.length, -x[0] / stepX, -y[0] / stepY, radius / stepX, radius / stepY, cos, sin, ring);
      return ring.length;
    }
    let count = 0;
    for (let k = 0; k < ring.length; k++) {
      const value = surfaceValue(surface, radius * cos[k], radius * sin[k]);
      if (!Number.isNaN(value)) ring[count++] = value;
    }
    return count;
  };
}

/** The hot path: a ring wholly inside an even grid, in samples. Angles θ and −θ share their column. */
function sampleEllipse(
  data: Float64Array,
  width: number,
  centreColumn: number,
  centreRow: number,
  halfWidth: number,
  halfHeight: number,
  cos: Float64Array,
  sin: Float64Array,
  ring: Float64Array,
): void {
  for (let k = 0, mirror = ring.length - 1; k <= mirror; k++, mirror--) {
    const column = centreColumn + halfWidth * cos[k];
    const i = column | 0;
    const rise = halfHeight * sin[k];
    ring[mirror] = between(data, width, i, column - i, centreRow - rise);
    ring[k] = between(data, width, i, column - i, centreRow + rise);
  }
}

function between(data: Float64Array, width: number, i: number, fraction: number, row: number): number {
  const j = row | 0;
  const at = (Math.imul(j, width) + i) | 0;
  const above = (at + width) | 0;
  const low = data[at] + fraction * (data[(at + 1) | 0] - data[at]);
  const high = data[above] + fraction * (data[(above + 1) | 0] - data[above]);
  return low + (row - j) * (high - low);
}
