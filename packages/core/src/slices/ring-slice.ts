import { firstUneven, meanStep } from '../data/axis.js';
import type { Points } from './axis-slice.js';
import { surfaceValue, type Surface } from './surface.js';

/** Neighbouring rings read the same cache lines, so this many are sampled together. */
const BAND = 16;
/** Doubles between one ring and the next, so that a power of two does not put them all in one set of the cache. */
const SKEW = 8;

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
  const rings = new Float64Array(BAND * (y.length + SKEW));
  const coords: number[] = [];
  const values: number[] = [];
  const addRing = (k: number, start: number, count: number): void => {
    if (count === 0) return;
    coords.push(k * spacing);
    values.push(statistic(rings.subarray(start, start + count)));
  };

  const [stepX, stepY] = [meanStep(x), meanStep(y)];
  const rays = {
    column: -x[0] / stepX,
    row: -y[0] / stepY,
    across: cos.map((c) => (c * spacing) / stepX),
    up: sin.map((s) => (s * spacing) / stepY),
  };
  const isEven = firstUneven(x, 1e-10) < 0 && firstUneven(y, 1e-10) < 0;
  const inscribed = isEven ? Math.ceil(Math.min(...ends) / spacing - 1e-6) : 0;
  for (let k = 0; k < x.length;) {
    if (k > 0 && k < inscribed) {
      const count = Math.min(BAND, inscribed - k);
      sampleBand(data, x.length, rays, k, count, rings);
      for (let ring = 0; ring < count; ring++) addRing(k++, ring * (y.length + SKEW), y.length);
    } else {
      let count = 0;
      for (let angle = 0; angle < y.length; angle++) {
        const value = surfaceValue(surface, k * spacing * cos[angle], k * spacing * sin[angle]);
        if (!Number.isNaN(value)) rings[count++] = value;
      }
      addRing(k++, 0, count);
    }
  }
  return { coords: Float64Array.from(coords), values: Float64Array.from(values) };
}

/** In samples: the origin, and each angle's step from one ring to the next. */
interface Rays {
  column: number;
  row: number;
  across: Float64Array;
  up: Float64Array;
}

/** The hot path: `count` rings from the `first`, wholly inside an even grid. Angles θ and −θ share their column. */
function sampleBand(
  data: Float64Array,
  width: number,
  rays: Rays,
  first: number,
  count: number,
  rings: Float64Array,
): void {
  const angles = rays.across.length;
  const stride = angles + SKEW;
  for (let angle = 0, mirror = angles - 1; angle <= mirror; angle++, mirror--) {
    const across = rays.across[angle];
    const up = rays.up[angle];
    let column = rays.column + first * across;
    let upper = rays.row + first * up;
    let lower = rays.row - first * up;
    for (let ring = 0, end = count * stride; ring < end; ring += stride, column += across, upper += up, lower -= up) {
      const i = column | 0;
      rings[(ring + mirror) | 0] = between(data, width, i, column - i, lower);
      rings[(ring + angle) | 0] = between(data, width, i, column - i, upper);
    }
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
