import {
  interpolateCividis,
  interpolateInferno,
  interpolateMagma,
  interpolateRdBu,
  interpolateViridis,
} from 'd3-scale-chromatic';

export const COLORMAPS = ['viridis', 'inferno', 'magma', 'cividis', 'gray', 'diverging'] as const;
/** All but 'diverging' grow steadily lighter. 'diverging' runs from blue through light grey to red. */
export type Colormap = (typeof COLORMAPS)[number];

/** Colours in a palette. The last of a byte's values is kept for "no data". */
export const LEVELS = 255;

/** d3 gives either '#rrggbb' or 'rgb(r, g, b)'. */
function channels(color: string): number[] {
  if (color[0] === '#') return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  return color.slice(4, -1).split(',').map(Number);
}

function rgbAt(name: Colormap, fraction: number): number[] {
  if (name === 'gray') return [255 * fraction, 255 * fraction, 255 * fraction];
  if (name === 'diverging') {
    // The middle is dimmed, so that a flat wavefront still shows against the blank around it.
    const dimming = 1 - 0.08 * Math.exp(-(((fraction - 0.5) / 0.12) ** 2));
    return channels(interpolateRdBu(0.96 - 0.92 * fraction)).map((channel) => channel * dimming);
  }
  const maps = {
    viridis: interpolateViridis,
    inferno: interpolateInferno,
    magma: interpolateMagma,
    cividis: interpolateCividis,
  };
  return channels(maps[name](fraction));
}

const palettes: Partial<Record<Colormap, Uint8Array>> = {};

/** Red, green and blue for each of a colour map's LEVELS. */
export function paletteOf(name: Colormap): Uint8Array {
  return (palettes[name] ??= Uint8Array.from(
    Array.from({ length: LEVELS }, (_, level) => rgbAt(name, level / (LEVELS - 1))).flat(),
    Math.round,
  ));
}

/** The colour at a fraction from 0 to 1 of the way along a colour map, as '#rrggbb'. */
export function colorAt(name: Colormap, fraction: number): string {
  const at = 3 * Math.round(Math.max(0, Math.min(1, fraction)) * (LEVELS - 1));
  const [red, green, blue] = paletteOf(name).subarray(at, at + 3);
  return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
}
