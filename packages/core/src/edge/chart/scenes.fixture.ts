import { DEGREE, gaussianNoise } from '../image/scene.fixture.js';

// A shape is a test of whether it covers a place, in pixels from its centre and along its own axes.
export const box =
  (width, height = width) =>
  (u, v) =>
    Math.abs(u) < width / 2 && Math.abs(v) < height / 2;
export const disc = (radius) => (u, v) => u * u + v * v < radius ** 2;
/** Four cycles make the star of ISO 12233:2023, two a registration mark, and many a Siemens star. */
export const star =
  (radius, cycles = 4) =>
  (u, v) =>
    disc(radius)(u, v) && Math.sin(cycles * Math.atan2(v, u)) > 0;
export const arrow = (length) => (u, v) => u < length / 2 && Math.abs(v) < 0.3 * (u + length / 2);
export const wedge = (length) => (u, v) => {
  const across = v / (18 + (16 * u) / length);
  return Math.abs(u) < length / 2 && Math.abs(across) < 1 && Math.cos(5 * Math.PI * across) > 0;
};

/** The cells along a pixel. They add a variance of 1/108 px² to the blur. */
const FINE = 3;

/**
 * Paints `[shape, x, y, tone, degrees, reach]` in order on a ground, and photographs them through a Gaussian blur. A
 * tone is a grey or [red, green, blue]. `sigma(x, y)` may differ between parts of the picture that flat ground divides.
 */
export function sceneImage(items, { width = 600, height = 400, ground = 0.8, sigma = () => 1, noise = 0.002 } = {}) {
  const channels = items.some(([, , , tone]) => Array.isArray(tone)) ? 3 : 1;
  const [columns, rows] = [FINE * width, FINE * height];
  const data = new Float32Array(width * height * channels);
  const random = gaussianNoise(1);
  for (let channel = 0; channel < channels; channel++) {
    const cells = new Float32Array(columns * rows).fill(ground);
    for (const [covers, x, y, tone, degrees = 5, reach = 100] of items) {
      const [cos, sin, value] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE), tone[channel] ?? tone];
      for (let row = Math.max(0, Math.floor(FINE * (y - reach))); row < Math.min(rows, FINE * (y + reach)); row++) {
        const dy = (row + 0.5) / FINE - y;
        for (
          let column = Math.max(0, Math.floor(FINE * (x - reach)));
          column < Math.min(columns, FINE * (x + reach));
          column++
        ) {
          const dx = (column + 0.5) / FINE - x;
          if (covers(dx * cos + dy * sin, dy * cos - dx * sin)) cells[row * columns + column] = value;
        }
      }
    }
    const across = blurAndTranspose(cells, columns, rows, (x, row) => sigma(x, row / FINE));
    const pixels = blurAndTranspose(across, rows, width, (y, x) => sigma(x, y));
    pixels.forEach((value, i) => (data[i * channels + channel] = value + noise * random()));
  }
  return { data, width, height, channels };
}

/** Gathers each line of cells into pixels. */
function blurAndTranspose(cells, length, lines, sigmaAt) {
  const kernels = new Map();
  const kernelOf = (sigma) => {
    const reach = Math.ceil(4 * FINE * sigma);
    const weights = Float64Array.from({ length: 2 * reach + 1 }, (_, k) =>
      Math.exp(-(((k - reach) / FINE / sigma) ** 2) / 2),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return kernels
      .set(
        sigma,
        weights.map((weight) => weight / total),
      )
      .get(sigma);
  };
  const result = new Float32Array((length / FINE) * lines);
  for (let line = 0; line < lines; line++) {
    for (let pixel = 0; pixel < length / FINE; pixel++) {
      const sigma = sigmaAt(pixel, line);
      const kernel = kernels.get(sigma) ?? kernelOf(sigma);
      const first = FINE * pixel + 1 - (kernel.length >> 1);
      let sum = 0;
      for (let k = 0; k < kernel.length; k++)
        sum += kernel[k] * cells[line * length + Math.max(0, Math.min(length - 1, first + k))];
      result[pixel * lines + line] = sum;
    }
  }
  return result;
}
