import { invalidOption } from '../../model/check.js';
import type { Region } from './image.js';
import type { Picture } from './picture.js';

/** One channel of a region, in linear light, row by row from the top. */
export interface Plane {
  data: Float32Array;
  width: number;
  height: number;
}

/** A plane whose brightness is `biases[row] + gains[row] · sample`. */
export interface LevelledPlane extends Plane {
  biases?: Float64Array;
  gains?: Float64Array;
}

/** The share of red, green and blue in luminance, as ISO 12233 has them. */
export const LUMINANCE_WEIGHTS = [0.213, 0.715, 0.072] as const;

/** Sizes that were computed are held as floats until they are cast, which slows every loop that indexes by them. */
function emptyPlane(width: number, height: number): Plane {
  return { data: new Float32Array(width * height), width: width | 0, height: height | 0 };
}

export function readPlane(picture: Picture, region: Region, channel: number): Plane {
  const plane = emptyPlane(region.width, region.height);
  const { data, width, height } = plane;
  const { data: samples, channels, toLinear, isInteger } = picture;
  for (let y = 0; y < height; y++) {
    const start = ((region.y + y) * picture.width + region.x) * channels + channel;
    for (let x = 0; x < width && !isInteger; x++) {
      const sample = samples[start + x * channels];
      if (Number.isFinite(sample)) continue;
      throw invalidOption(`image.data at x = ${region.x + x}, y = ${region.y + y}`, sample, 'a finite number');
    }
    copyRow(samples, start, channels, data, y * width, width, toLinear);
  }
  return plane;
}

/** Copies `count` samples that lie `step` apart. */
function copyRow(
  from: ArrayLike<number>,
  start: number,
  step: number,
  to: Float32Array,
  at: number,
  count: number,
  convert?: (sample: number) => number,
): void {
  for (let k = 0, i = start; k < count; k++, i += step) to[at + k] = convert ? convert(from[i]) : from[i];
}

export function luminanceOf(colours: Plane[]): Plane {
  const plane = emptyPlane(colours[0].width, colours[0].height);
  mix(colours[0].data, colours[1].data, colours[2].data, plane.data);
  return plane;
}

function mix(red: Float32Array, green: Float32Array, blue: Float32Array, luminance: Float32Array): void {
  const { 0: r, 1: g, 2: b } = LUMINANCE_WEIGHTS;
  for (let i = 0; i < luminance.length; i++) luminance[i] = r * red[i] + g * green[i] + b * blue[i];
}

/** A quarter turn anticlockwise, so that what was down is to the right. */
export function turn({ data, width, height }: Plane): Plane {
  const turned = emptyPlane(height, width);
  for (let row = 0; row < width; row++) copyRow(data, width - 1 - row, width, turned.data, row * height, height);
  return turned;
}

/** The means of square blocks of `block` pixels, about `count` of them along the shorter side. */
export function blockMeans({ data, width, height }: Plane, count: number): Plane & { block: number } {
  const block = Math.max(2, (Math.min(width, height) / count) | 0);
  const columns = (width / block) | 0;
  const means = new Float32Array(columns * Math.floor(height / block));
  for (let i = 0; i < means.length; i++) {
    const corner = block * (((i / columns) | 0) * width + (i % columns));
    let sum = 0;
    for (let start = corner; start < corner + block * width; start += width) {
      for (let k = start; k < start + block; k++) sum += data[k];
    }
    means[i] = sum / (block * block);
  }
  return { data: means, width: columns, height: (height / block) | 0, block };
}

/** Whether brightness changes more from top to bottom than from side to side. */
export function isEdgeHorizontal(plane: Plane): boolean {
  // Blocks keep a soft edge above the noise.
  const { data: means, width: columns, height: rows } = blockMeans(plane, 16);
  let excess = 0;
  for (let row = 1; row < rows; row++) {
    for (let i = row * columns + 1; i < (row + 1) * columns; i++) {
      const rising = means[i] - means[i - columns - 1];
      const falling = means[i - 1] - means[i - columns];
      // The product of the diagonal differences is the vertical gradient squared less the horizontal one.
      excess += rising * falling;
    }
  }
  return excess > 0;
}
