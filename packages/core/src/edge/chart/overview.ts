import type { Picture } from '../picture.js';
import { LUMINANCE_WEIGHTS, type Plane } from '../plane.js';

/** A picture's brightness, made small. Each sample stands for `factor` × `factor` pixels. */
export interface Overview extends Plane {
  factor: number;
}

/** Averages blocks of stored samples. Edges lie where they do whatever the encoding, so none is undone. */
export function overviewOf(picture: Pick<Picture, 'data' | 'width' | 'height' | 'channels'>, factor: number): Overview {
  const { data: samples, channels } = picture;
  const width = Math.floor(picture.width / factor);
  const height = Math.floor(picture.height / factor);
  const data = new Float32Array(width * height);
  const [r, g, b] = LUMINANCE_WEIGHTS;
  // Every other row of a large block tells as much as all of them.
  const rowStep = factor >= 4 ? 2 : 1;
  const weight = 1 / (factor * Math.ceil(factor / rowStep));
  for (let y = 0; y < height; y++) {
    for (let row = y * factor; row < (y + 1) * factor; row += rowStep) {
      let index = row * picture.width * channels;
      for (let i = y * width; i < (y + 1) * width; i++) {
        let sum = 0;
        for (let k = 0; k < factor; k++, index += channels) {
          sum += channels < 3 ? samples[index] : r * samples[index] + g * samples[index + 1] + b * samples[index + 2];
        }
        data[i] += sum * weight;
      }
    }
  }
  return { data, width, height, factor };
}
