import { quantile } from '../statistics.js';
import { overviewOf, type Overview } from './overview.js';

/** A grey picture, top row first, stretched to run from 0 to 255. */
export interface ChartPreview {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

const MAX_SIDE = 600;

export function previewOf(overview: Overview): ChartPreview {
  const sides = [overview.width, overview.height];
  const factor = Math.min(Math.ceil(Math.max(...sides) / MAX_SIDE), ...sides);
  const { data, width, height } = overviewOf({ ...overview, channels: 1 }, factor);
  const some = data.filter((value, i) => i % 17 === 0 && Number.isFinite(value));
  const [black, white] = [quantile(some, 0.005), quantile(some, 0.995)];
  return { width, height, data: new Uint8ClampedArray(data.map((value) => (255 * (value - black)) / (white - black))) };
}
