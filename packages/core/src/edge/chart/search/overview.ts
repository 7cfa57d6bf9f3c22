import type { Picture } from '../../image/picture.js';
import { LUMINANCE_WEIGHTS, type Plane } from '../../image/plane.js';

/** A picture's brightness, made small. Each sample stands for `factor` × `factor` pixels. */
export interface Overview extends Plane {
  factor: number;
}

/** The samples of the overview that is searched first. A target of a twentieth of the picture's width has about 40. */
const FIRST_SAMPLES = 4e5;

export function firstOverview(picture: Picture): Overview {
  const { width, height } = picture;
  return overviewOf(picture, Math.min(Math.ceil(Math.sqrt((width * height) / FIRST_SAMPLES)), width, height));
}

export function shrink(overview: Overview, factor: number): Overview {
  return factor === 1
    ? overview
    : { ...overviewOf({ ...overview, channels: 1, blackLevel: 0 }, factor), factor: factor * overview.factor };
}

/**
 * Averages blocks of stored samples, less the black level. Edges lie where they do whatever the encoding, so none is undone. The blocks of a
 * mosaic are made even in size, so that each holds the same share of every colour.
 */
export function overviewOf(
  picture: Pick<Picture, 'data' | 'width' | 'height' | 'channels' | 'mosaic' | 'blackLevel'>,
  wanted: number,
): Overview {
  const { data: samples, channels, mosaic } = picture;
  const factor = mosaic ? wanted + (wanted % 2) : wanted;
  const width = (picture.width / factor) | 0;
  const height = (picture.height / factor) | 0;
  const data = new Float32Array(width * height).fill(-picture.blackLevel);
  // Four rows and columns of a large block tell as much as all of them. They lie evenly about its middle.
  const step = mosaic ? Math.floor(factor / 4) | 1 : Math.max(1, Math.floor(factor / 4));
  const count = mosaic ? 2 * Math.floor(factor / step / 2) : Math.floor(factor / step);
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
  // A block with a NaN in it takes the value of the one before.
  for (let i = 0; i < data.length; i++) if (!Number.isFinite(data[i])) data[i] = i > 0 ? data[i - 1] : 0;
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
