import { quantile } from '../numerics/statistics.js';
import { shrink, type Overview } from './search/overview.js';

/** A grey picture, top row first, stretched to run from 0 to 255. */
export interface ChartPreview {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

const MAX_SIDE = 800;

export function previewOf(overview: Overview): ChartPreview {
  const sides = [overview.width, overview.height];
  const factor = Math.min(Math.ceil(Math.max(...sides) / MAX_SIDE), ...sides);
  const { data, width, height } = shrink(overview, factor);
  const some: number[] = [];
  for (let i = 0; i < data.length; i += 17) some.push(data[i]);
  const [black, white] = [quantile(some, 0.005), quantile(some, 0.995)];
  const stretched = new Uint8ClampedArray(data.length);
  for (let i = 0; i < data.length; i++) stretched[i] = (255 * (data[i] - black)) / (white - black);
  return { width, height, data: stretched };
}
