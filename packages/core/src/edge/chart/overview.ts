import type { Picture } from '../image/picture.js';
import { LUMINANCE_WEIGHTS, type Plane } from '../image/plane.js';

/** A picture's brightness, made small. Each sample stands for `factor` × `factor` pixels. */
export interface Overview extends Plane {
  factor: number;
}

/** Averages blocks of stored samples. Edges lie where they do whatever the encoding, so none is undone. */
export function overviewOf(picture: Pick<Picture, 'data' | 'width' | 'height' | 'channels'>, factor: number): Overview {
  const { data: samples, channels } = picture;
  const width = (picture.width / factor) | 0;
  const height = (picture.height / factor) | 0;
  const data = new Float32Array(width * height);
  // Four rows and columns of a large block tell as much as all of them. They lie evenly about its middle.
  const step = Math.max(1, Math.floor(factor / 4));
  const count = Math.floor(factor / step);
  const first = Math.floor((factor - 1 - (count - 1) * step) / 2);
  const weights = channels < 3 ? [1] : LUMINANCE_WEIGHTS;
  for (let y = 0; y < height; y++) {
    const sums = data.subarray(y * width, (y + 1) * width);
    for (let k = 0; k < count; k++) {
      const start = ((y * factor + first + k * step) * picture.width + first) * channels;
      for (const [channel, weight] of weights.entries()) {
        addRow(sums, samples, start + channel, factor * channels, step * channels, count, weight / count ** 2);
      }
    }
  }
  return { data, width, height, factor };
}

/** Adds to each sum `count` samples that lie `step` apart, from blocks that lie `blockStep` apart. */
function addRow(
  sums: Float32Array,
  samples: ArrayLike<number>,
  start: number,
  blockStep: number,
  step: number,
  count: number,
  weight: number,
): void {
  for (let x = 0; x < sums.length; x++, start += blockStep) {
    let sum = 0;
    for (let k = 0; k < count; k++) sum += samples[start + k * step];
    sums[x] += weight * sum;
  }
}
