import type { Image, MtfWarning } from '@mtf-kit/core';
import { invalidFile } from '../../input/errors.js';
import { samplesLike } from '../../input/samples.js';

/** A colour scale has at least this many entries. */
const FEWEST_ENTRIES = 64;
/** Somewhere along a colour scale, two primaries differ by this much. MATLAB's palest, bone, has 0.125. */
const LEAST_TINT = 0.1;
/**
 * A colour scale moves through the colour cube smoothly and at a fairly even pace, which the colours of a quantised
 * photograph do not, however they are sorted. Its path is hardly shorter when taken in strides, and no stride is much
 * longer than the mean.
 */
const STRIDE = 4;
const MOST_DETOUR = 1.15;
const LONGEST_STRIDE = 3;
/** A ramp from black to one colour is straight to within rounding. */
const STRAIGHT = 0.005;

const FALSE_COLOUR: MtfWarning = {
  code: 'false-colour',
  message:
    'The palette looks like a false-colour scale, so its indices were taken as the samples. Save the picture as grey to be sure.',
};

/**
 * Looks up an image's indices in its palette of interleaved red, green and blue. A false-colour scale only shows the
 * counts, and its brightness is not in proportion to them, so there the indices are the image.
 * `isForDisplay` says that the writer is known to keep counts under any palette, as ImageJ does.
 */
export function withPalette(indexed: Image, palette: Uint8Array | Uint16Array, isForDisplay = false): Image {
  const { width, height, data: indices } = indexed;
  const entries = Math.floor(palette.length / 3);
  if (indices.some((index) => index >= entries))
    throw invalidFile('The image is damaged: its palette is missing or short.');
  const maxValue = palette instanceof Uint8Array ? 255 : 65535;
  const colours = Array.from({ length: entries }, (_, i) => [0, 1, 2].map((c) => palette[3 * i + c] / maxValue));
  if (!isRamp(colours) && (isForDisplay || isColourScale(colours))) {
    // What the file says of the encoding is about the colours, and so is dropped.
    return {
      width,
      height,
      channels: 1,
      data: indices,
      maxValue: Math.max(entries - 1, 1),
      ...(!isForDisplay && { warnings: [FALSE_COLOUR] }),
    };
  }
  const data = samplesLike(palette, 3 * indices.length);
  for (let i = 0; i < data.length; i++) data[i] = palette[3 * indices[Math.floor(i / 3)] + (i % 3)];
  return { ...indexed, channels: 3, data, maxValue };
}

/** A ramp from black to one colour keeps the counts' proportions. */
function isRamp(colours: number[][]): boolean {
  const last = colours.length - 1;
  return colours.every((colour, i) =>
    colour.every((value, c) => Math.abs(value - (colours[last][c] * i) / last) < STRAIGHT),
  );
}

function isColourScale(palette: number[][]): boolean {
  // Writers fill the entries that they do not use with black.
  const colours = palette.slice(0, 1 + palette.findLastIndex((colour) => colour.some((value) => value > 0)));
  const strides = (stride: number): number[] =>
    colours
      .slice(stride)
      .map((colour, i) => colour.reduce((sum, value, c) => sum + Math.abs(value - colours[i][c]), 0) / stride);
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const [pace, long] = [mean(strides(1)), strides(STRIDE)];
  return (
    colours.length >= FEWEST_ENTRIES &&
    colours.some((colour) => Math.max(...colour) - Math.min(...colour) > LEAST_TINT) &&
    pace < MOST_DETOUR * mean(long) &&
    long.every((length) => length < LONGEST_STRIDE * pace)
  );
}
