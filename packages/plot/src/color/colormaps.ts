import { STOPS } from './stops.generated.js';

export const COLORMAPS = ['viridis', 'inferno', 'magma', 'cividis', 'gray', 'diverging'] as const;
/** All but 'diverging' grow steadily lighter. 'diverging' runs from blue through light grey to red. */
export type Colormap = (typeof COLORMAPS)[number];

/** Colours in a palette. The last of a byte's values is kept for "no data". */
export const LEVELS = 255;

const palettes: Partial<Record<Colormap, Uint8Array>> = {};

function buildPalette(name: Colormap): Uint8Array {
  const stops = Array.from(atob(STOPS[name]), (byte) => byte.charCodeAt(0));
  const spans = stops.length / 3 - 1;
  return new Uint8Array(3 * LEVELS).map((_, i) => {
    const place = (Math.floor(i / 3) * spans) / (LEVELS - 1);
    const [below, above] = [Math.floor(place), Math.ceil(place)].map((stop) => stops[3 * stop + (i % 3)]);
    return Math.round(below + (above - below) * (place % 1));
  });
}

/** Red, green and blue for each of a colour map's LEVELS. */
export function paletteOf(name: Colormap): Uint8Array {
  return (palettes[name] ??= buildPalette(name));
}

/** The colour at a fraction from 0 to 1 of the way along a colour map, as '#rrggbb'. */
export function colorAt(name: Colormap, fraction: number): string {
  const at = 3 * Math.round(Math.max(0, Math.min(1, fraction)) * (LEVELS - 1));
  const [red, green, blue] = paletteOf(name).subarray(at, at + 3);
  return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
}
