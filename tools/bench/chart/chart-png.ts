import { encode } from 'fast-png';

const [WIDTH, HEIGHT] = [6000, 4000];
const SQUARES = 5;
const SIDE = 400;
const SLANT = (5 * Math.PI) / 180;
/** Of the logistic blur, in pixels. */
const SCALE = 0.5;

export const EDGE_COUNT = 4 * SQUARES * SQUARES;
/** In cy/px. The blur's MTF is u / sinh u with u = 2π² · scale · f, which is 0.5 at u = 2.1773. */
export const MTF50 = 2.1773 / (2 * Math.PI ** 2 * SCALE);

/** A photograph of five by five slanted squares. `noise` is its RMS, as a share of full scale. */
export function chartPng({ channels, bits, noise }: { channels: 1 | 3; bits: 8 | 16; noise: number }): Uint8Array {
  const data = new (bits === 8 ? Uint8Array : Uint16Array)(WIDTH * HEIGHT * channels);
  const [cos, sin] = [Math.cos(SLANT), Math.sin(SLANT)];
  const [cellWidth, cellHeight] = [WIDTH / SQUARES, HEIGHT / SQUARES];
  const inside = (distance: number): number => 1 / (1 + Math.exp((Math.abs(distance) - SIDE / 2) / SCALE));
  const cell = new Float64Array(cellWidth * cellHeight).map((_, i) => {
    const [x, y] = [(i % cellWidth) - cellWidth / 2, Math.floor(i / cellWidth) - cellHeight / 2];
    return 0.8 - 0.6 * inside(x * cos + y * sin) * inside(y * cos - x * sin);
  });
  const [fullScale, spread] = [2 ** bits - 1, (noise * Math.sqrt(12)) / 2 ** 32];
  let state = 1;
  for (let y = 0, i = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      for (let channel = 0; channel < channels; channel++) {
        state = (Math.imul(state, 1664525) + 1013904223) | 0;
        data[i++] = Math.round(fullScale * (cell[(y % cellHeight) * cellWidth + (x % cellWidth)] + spread * state));
      }
    }
  }
  return encode({ width: WIDTH, height: HEIGHT, data, channels, depth: bits });
}
