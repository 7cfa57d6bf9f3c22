import type { Image } from './image.js';

export const DEGREE = Math.PI / 180;

/** The normal distribution's integral, by Marsaglia's series. */
export function normalCdf(z) {
  if (Math.abs(z) > 8) return z > 0 ? 1 : 0;
  let sum = z;
  for (let term = z, k = 3; Math.abs(term) > 1e-17 * Math.abs(sum); k += 2) sum += term *= (z * z) / k;
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

export const gaussianMtf = (sigma) => (frequency) => Math.exp(-2 * (Math.PI * sigma * frequency) ** 2);
export const gaussianMtf50 = (sigma) => Math.sqrt(Math.LN2 / 2) / (Math.PI * sigma);

/** Seeded normal deviates: a linear congruential generator through the Box–Muller transform. */
export function gaussianNoise(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const uniform = () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) + 0.5) / 2 ** 32;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** Samples `shade(x, y, channel)` at pixel centres, with x to the right and y up from the picture's centre. */
export function paint(shade, { width = 100, height = 100, channels = 1, bits = 0, noise = 0, seed = 1 } = {}): Image {
  const data = new { 0: Float64Array, 8: Uint8ClampedArray, 16: Uint16Array, 32: Float32Array }[bits](
    width * height * channels,
  );
  const fullScale = 2 ** bits - 1;
  const random = gaussianNoise(seed);
  for (let row = 0, i = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      for (let channel = 0; channel < channels; channel++) {
        const value = shade(column - (width - 1) / 2, (height - 1) / 2 - row, channel) + (noise && noise * random());
        data[i++] = bits % 32 ? Math.round(fullScale * Math.max(0, Math.min(1, value))) : value;
      }
    }
  }
  return { width, height, channels, data } as Image;
}

/** The distance past an edge whose normal points along `degrees`: a line, or an arc of the given radius. */
export function distancePast({ degrees = 5, offset = 0.13, radius = Infinity } = {}) {
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  return (x, y) => {
    const across = x * cos + y * sin - offset;
    return radius === Infinity ? across : Math.hypot(across + radius, y * cos - x * sin) - radius;
  };
}

/** An edge from `dark` to `light`, blurred by a Gaussian of `sigma` pixels or by any `spread`, under `lighting`. */
export function edgeImage(options = {}): Image {
  const { sigma = 1, dark = 0.2, light = 0.8, lighting = () => 1, spread = (d) => normalCdf(d / sigma) } = options;
  const distance = distancePast(options);
  return paint((x, y) => lighting(x, y) * (dark + (light - dark) * spread(distance(x, y))), options);
}

/** The largest difference between a curve and `truth`, up to a frequency. */
export function worstError({ coords, values }, truth, limit = 0.5) {
  return Math.max(...values.map((value, k) => (coords[k] <= limit ? Math.abs(value - truth(coords[k])) : 0)));
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Changes each sample of a grey picture by `change(value, column, row)`. */
export function retouched(image, change): Image {
  return { ...image, data: image.data.map((value, i) => change(value, i % image.width, Math.floor(i / image.width))) };
}

/** A raw frame of an edge. Each of `sigmas`, `gains` and `offsets` is for red, green and blue. */
export function mosaicImage(pattern, options = {}): Image {
  const { sigmas = [0.7, 0.7, 0.7], gains = [0.5, 1, 0.65], offsets = [0, 0, 0], width = 100, height = 100 } = options;
  const distance = distancePast(options);
  return paint((x, y) => {
    const [column, row] = [x + (width - 1) / 2, (height - 1) / 2 - y];
    const c = 'rgb'.indexOf(pattern[2 * (row & 1) + (column & 1)]);
    return gains[c] * (0.2 + 0.6 * normalCdf((distance(x, y) - offsets[c]) / sigmas[c]));
  }, options);
}
