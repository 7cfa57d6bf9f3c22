// Samples d3's colour maps at build time. A raster needs numbers, and d3 gives a CSS string for each colour.
import {
  interpolateCividis,
  interpolateInferno,
  interpolateMagma,
  interpolateRdBu,
  interpolateViridis,
} from 'd3-scale-chromatic';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Straight lines between this many stops stay within a few 255ths of each map. */
const STOPS = 33;

/** d3 gives either '#rrggbb' or 'rgb(r, g, b)'. */
function channels(color: string): number[] {
  if (color.startsWith('#')) return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  return color.slice(4, -1).split(',').map(Number);
}

/** Blue to red, with the middle dimmed so that a flat wavefront still shows against the blank around it. */
function diverging(fraction: number): number[] {
  const dimming = 1 - 0.08 * Math.exp(-(((fraction - 0.5) / 0.12) ** 2));
  return channels(interpolateRdBu(0.96 - 0.92 * fraction)).map((channel) => Math.round(channel * dimming));
}

function stopsOf(colorAt: (fraction: number) => number[]): string {
  return Buffer.from(Array.from({ length: STOPS }, (_, i) => colorAt(i / (STOPS - 1))).flat()).toString('base64');
}

/** Writes the stops, and gives the path of the package that they come from. */
export function writeColormaps(root: string): string[] {
  const stops = {
    viridis: stopsOf((fraction) => channels(interpolateViridis(fraction))),
    inferno: stopsOf((fraction) => channels(interpolateInferno(fraction))),
    magma: stopsOf((fraction) => channels(interpolateMagma(fraction))),
    cividis: stopsOf((fraction) => channels(interpolateCividis(fraction))),
    gray: Buffer.from([0, 0, 0, 255, 255, 255]).toString('base64'),
    diverging: stopsOf(diverging),
  };
  const credit =
    '/*! Colours sampled from d3-scale-chromatic (Mike Bostock, ISC); RdBu is from ColorBrewer (Cynthia Brewer, Apache-2.0). */';
  const source = `${credit}\nexport const STOPS = ${JSON.stringify(stops, null, 2)};\n`;
  writeFileSync(join(root, 'packages/plot/src/color/stops.generated.ts'), source);
  return [createRequire(import.meta.url).resolve('d3-scale-chromatic')];
}
