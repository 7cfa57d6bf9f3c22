import type { Picture } from '../../image/picture.js';
import { mean, quantile } from '../../numerics/statistics.js';
import { isInFrame, pointOn, type Line, type Point } from './geometry.js';

/** Stored red, green and blue above the black level, which are equal in a grey picture. */
export type Colour = [number, number, number];

/** What lies on the two sides of an edge. */
export interface Tones {
  dark: Colour;
  light: Colour;
  /** The light side's brightness less the dark side's. */
  step: number;
  /** How much brightness differs between nearby places, on the quieter side. */
  noise: number;
}

/** The places on each side of an edge that are averaged. With 4 pixels each, noise falls to a sixth. */
const PLACES = 9;
/** Over this tint a shape is coloured. Greys stay under 0.05 in photographs, and the palest colour patches reach 0.1. */
export const MAX_TINT = 0.08;

export function brightnessOf([red, green, blue]: Colour): number {
  return (red + 2 * green + blue) / 4;
}

/** The mean colour at some points. Each stands for 2 × 2 pixels, which make a whole cell of a mosaic. */
export function colourAt(picture: Picture, points: readonly Point[]): Colour {
  const { data, width, height, channels, mosaic, blackLevel } = picture;
  const [sums, counts] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (const { x, y } of points) {
    const left = Math.max(0, Math.min(width - 2, Math.round(x) - 1));
    const top = Math.max(0, Math.min(height - 2, Math.round(y) - 1));
    for (let k = 0; k < 4; k++) {
      const column = left + (k & 1);
      const row = top + (k >> 1);
      const start = (row * width + column) * channels;
      for (let c = 0; c < 3; c++) {
        if (mosaic && mosaic.pattern[2 * (row & 1) + (column & 1)] !== 'rgb'[c]) continue;
        const value =
          channels < 3
            ? data[start]
            : mosaic
              ? Math.max(data[start], data[start + 1], data[start + 2])
              : data[start + c];
        if (!Number.isFinite(value)) continue;
        sums[c] += value - blackLevel;
        counts[c]++;
      }
    }
  }
  return [sums[0] / counts[0], sums[1] / counts[1], sums[2] / counts[2]];
}

export function brightnessAt(picture: Picture, ...points: Point[]): number {
  return brightnessOf(colourAt(picture, points));
}

/** The tones at a distance `depth` from the middle part of an edge. */
export function tonesBeside(picture: Picture, line: Line, depth: number): Tones {
  const rows = [-depth, depth].map((across) => {
    const row = Array.from({ length: PLACES }, (_, i) =>
      pointOn(line, 0.6 * line.length * (i / (PLACES - 1) - 0.5), across),
    );
    const seen = row.filter((point) => isInFrame(point, picture));
    return seen.length > 1 ? seen : row;
  });
  const [dark, light] = rows.map((row) => colourAt(picture, row));
  const noises = rows.map((row) => {
    const values = row.map((point) => brightnessAt(picture, point));
    return mean(values.slice(1).map((value, i) => Math.abs(value - values[i])));
  });
  return { dark, light, step: brightnessOf(light) - brightnessOf(dark), noise: Math.min(...noises) };
}

/** The median of each figure, so that one side that meets something else does not count. */
export function usualTones(tones: readonly Tones[]): Tones {
  const median = (of: (each: Tones) => number): number => quantile(tones.map(of), 0.5);
  const colour = (side: 'dark' | 'light'): Colour => [0, 1, 2].map((c) => median((each) => each[side][c])) as Colour;
  return {
    dark: colour('dark'),
    light: colour('light'),
    step: median(({ step }) => step),
    noise: median(({ noise }) => noise),
  };
}

/** The step as a share of the light tone, which vignetting leaves alone. */
export function contrastOf({ dark, light, step }: Tones): number {
  return step / Math.max(Math.abs(brightnessOf(light)), Math.abs(brightnessOf(dark)));
}

/** How far the dark colour is from any shade of the light one, as a share of that. It is 0 for two greys in any light. */
export function tintOf({ dark, light }: Tones): number {
  const power = light.reduce((sum, value) => sum + value ** 2, 0);
  const shade = light.reduce((sum, value, c) => sum + value * dark[c], 0) / power;
  return Math.hypot(...dark.map((value, c) => value - shade * light[c])) / Math.sqrt(power);
}
