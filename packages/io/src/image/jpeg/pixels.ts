import type { Component, Frame } from './frame.js';

/** The components at full size, interleaved. Unless they are RGB already, three are turned from YCbCr into that. */
export function toPixels(frame: Frame, planes: Uint8ClampedArray[], isRgb: boolean): Uint8Array {
  const pixels = new Uint8ClampedArray(frame.width * frame.height * planes.length);
  for (const [channel, plane] of planes.entries()) enlarge(frame, channel, plane, pixels);
  if (planes.length === 3 && !isRgb) toRgb(pixels);
  return new Uint8Array(pixels.buffer);
}

/** Halved samples are interpolated linearly, with ties rounded down and up in turn; others are repeated. */
function enlarge(frame: Frame, channel: number, plane: Uint8ClampedArray, pixels: Uint8ClampedArray): void {
  const { width, height, components } = frame;
  const component = components[channel];
  const [wide, tall] = [frame.across / component.across, frame.down / component.down];
  const isSmooth = [1, 2].includes(tall) && (wide === 1 ? tall === 2 : wide === 2 && component.width > 2);
  const [nearColumns, farColumns] = neighbours(width, wide, component.width, isSmooth);
  const [nearRows, farRows] = neighbours(height, tall, component.height, isSmooth);
  const channels = components.length;
  for (let y = 0, i = channel; y < height; y++) {
    const [near, far] = [nearRows[y], farRows[y]].map((row) => rowOf(plane, component, row));
    const ties = wide === 2 && tall === 2 ? [8, 7] : wide === 2 ? [4, 8] : y % 2 ? [8, 8] : [4, 4];
    for (let x = 0; x < width; x++, i += channels) {
      const a = nearColumns[x];
      const b = farColumns[x];
      pixels[i] = isSmooth ? (9 * near[a] + 3 * (near[b] + far[a]) + far[b] + ties[x & 1]) >> 4 : near[a];
    }
  }
}

function rowOf(plane: Uint8ClampedArray, { columns }: Component, row: number): Uint8ClampedArray {
  return plane.subarray(8 * columns * row, 8 * columns * (row + 1));
}

/** For each pixel of an axis, the sample that covers it and the next nearest. */
function neighbours(pixels: number, factor: number, samples: number, isSmooth: boolean): [Int32Array, Int32Array] {
  const near = new Int32Array(pixels).map((_, i) => Math.floor(i / factor));
  const next = (sample: number, i: number): number => Math.max(0, Math.min(samples - 1, sample + (i % 2 ? 1 : -1)));
  return [near, isSmooth && factor === 2 ? near.map(next) : near];
}

/** JFIF's matrix, in 16 bits of fraction. */
function toRgb(pixels: Uint8ClampedArray): void {
  for (let i = 0; i < pixels.length; i += 3) {
    const luma = pixels[i];
    const blue = pixels[i + 1] - 128;
    const red = pixels[i + 2] - 128;
    pixels[i] = luma + ((91881 * red + 32768) >> 16);
    pixels[i + 1] = luma + ((32768 - 22554 * blue - 46802 * red) >> 16);
    pixels[i + 2] = luma + ((116130 * blue + 32768) >> 16);
  }
}
