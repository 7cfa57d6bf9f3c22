import type { Plane } from '../../image/plane.js';
import { quantile } from '../../numerics/statistics.js';

/** The crests of a picture's gradient: lines one sample wide along all its edges. */
export interface Ridges {
  width: number;
  height: number;
  /** The gradient, toward the right and downward. */
  dx: Float32Array;
  dy: Float32Array;
  /** The gradient's magnitude on a crest, and 0 elsewhere. */
  strength: Float32Array;
  /** The indices of the crests' samples. */
  points: number[];
}

/** The samples at each side that have no gradient. */
export const BORDER = 3;
/** A crest must be this many times the usual gradient, which is the noise's, and this share of a strong one. */
const OVER_NOISE = 3.5;
const OF_STRONG = 0.03;

export function ridgesOf({ data, width, height }: Plane): Ridges {
  const dx = new Float32Array(data.length);
  const dy = new Float32Array(data.length);
  const magnitude = new Float32Array(data.length);
  const smooth = smoothed(data, width);
  let strongest = 0;
  for (let y = 2; y < height - 2; y++) {
    for (let i = y * width + 2; i < (y + 1) * width - 2; i++) {
      const falling = smooth[i + width + 1] - smooth[i - width - 1];
      const rising = smooth[i - width + 1] - smooth[i + width - 1];
      const across = falling + rising + 2 * (smooth[i + 1] - smooth[i - 1]);
      const down = falling - rising + 2 * (smooth[i + width] - smooth[i - width]);
      dx[i] = across;
      dy[i] = down;
      magnitude[i] = Math.sqrt(across * across + down * down);
      if (magnitude[i] > strongest && magnitude[i] < Infinity) strongest = magnitude[i];
    }
  }

  const stride = 2 * Math.floor(data.length / 20_000) + 1;
  const some = new Float32Array(Math.floor(data.length / stride)).map((_, i) => magnitude[i * stride]);
  // A lamp or a glint may be far stronger than the chart, but it is small.
  const strong = Math.max(quantile(some, 0.995), OF_STRONG * strongest);
  const threshold = Math.max(OVER_NOISE * quantile(some, 0.5), OF_STRONG * strong);
  const strength = new Float32Array(data.length);
  const points: number[] = [];
  for (let y = BORDER; y < height - BORDER; y++) {
    for (let i = y * width + BORDER; i < (y + 1) * width - BORDER; i++) {
      if (!(magnitude[i] > threshold)) continue;
      const step = Math.abs(dx[i]) > Math.abs(dy[i]) ? 1 : width;
      if (magnitude[i] <= magnitude[i - step] || magnitude[i] < magnitude[i + step]) continue;
      strength[i] = magnitude[i];
      points.push(i);
    }
  }
  return { width, height, dx, dy, strength, points };
}

/** Under the 3 × 3 binomial kernel. The outermost samples are not valid. */
function smoothed(data: Float32Array, width: number): Float32Array {
  const result = new Float32Array(data.length);
  let before = 0;
  let here = 0;
  for (let i = width; i < data.length - width; i++) {
    const next = data[i - width] + 2 * data[i] + data[i + width];
    result[i - 1] = (before + 2 * here + next) / 16;
    before = here;
    here = next;
  }
  return result;
}
