import { invalidOption } from '../input/check.js';
import type { Region } from './image.js';
import type { Picture } from './picture.js';

/** One channel of a region, in linear light, row by row from the top. */
export interface Plane {
  data: Float32Array;
  width: number;
  height: number;
}

/** The share of red, green and blue in luminance, as ISO 12233 has them. */
export const LUMINANCE_WEIGHTS = [0.213, 0.715, 0.072] as const;

export function readPlane(picture: Picture, region: Region, channel: number): Plane {
  const { data: samples, channels, toLinear } = picture;
  const { width, height } = region;
  const data = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    let index = ((region.y + y) * picture.width + region.x) * channels + channel;
    for (let x = 0; x < width; x++, index += channels) {
      const sample = samples[index];
      if (!Number.isFinite(sample)) {
        throw invalidOption(`image.data at x = ${region.x + x}, y = ${region.y + y}`, sample, 'a finite number');
      }
      data[y * width + x] = toLinear ? toLinear(sample) : sample;
    }
  }
  return { data, width, height };
}

export function luminanceOf([red, green, blue]: Plane[]): Plane {
  const [r, g, b] = LUMINANCE_WEIGHTS;
  const data = new Float32Array(red.data.length);
  for (let i = 0; i < data.length; i++) data[i] = r * red.data[i] + g * green.data[i] + b * blue.data[i];
  return { ...red, data };
}

/** A quarter turn anticlockwise, so that what was down is to the right. */
export function turn({ data, width, height }: Plane): Plane {
  const turned = new Float32Array(data.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) turned[(width - 1 - x) * height + y] = data[y * width + x];
  }
  return { data: turned, width: height, height: width };
}

/** The means of square blocks of `block` pixels, about `count` of them along the shorter side. */
export function blockMeans({ data, width, height }: Plane, count: number): Plane & { block: number } {
  const block = Math.max(2, Math.floor(Math.min(width, height) / count));
  const columns = Math.floor(width / block);
  const means = new Float32Array(columns * Math.floor(height / block));
  for (let i = 0; i < means.length; i++) {
    const corner = block * (Math.floor(i / columns) * width + (i % columns));
    let sum = 0;
    for (let start = corner; start < corner + block * width; start += width) {
      for (let k = start; k < start + block; k++) sum += data[k];
    }
    means[i] = sum / (block * block);
  }
  return { data: means, width: columns, height: means.length / columns, block };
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
