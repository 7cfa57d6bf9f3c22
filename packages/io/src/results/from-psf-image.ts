import type { Image, MtfWarning } from '@mtf-kit/core';
import { missingOption } from '../decode/input/errors.js';
import type { Reading } from '../options/reading.js';
import { fromPsf } from './from-psf.js';
import type { Raster } from './raster.js';
import type { Contents } from './read-result.js';

/** Of red, green and blue in Rec. 709. */
const LUMINANCE = [0.2126, 0.7152, 0.0722];
/** A PSF scaled to fill the range reaches full scale too, on as many as four samples when it lies between them. */
const MOST_AT_PEAK = 4;

/** The result for a picture or an array of a point. `statedPitch` is the file's own, in µm along x and y. */
export function fromPsfImage(
  format: string,
  image: Image,
  reading: Reading,
  statedPitch?: readonly [number, number],
): Contents {
  // A header gives the camera's pixel, and only the user knows of a magnifier in front of it.
  const given = reading.use('pitch');
  const pitch = given === undefined ? statedPitch : ([given, given] as const);
  if (!pitch) throw missingOption('the sample pitch of this PSF', 'pitch', 'in µm');
  const gamma = reading.use('gamma');
  const warnings = [...encodingWarnings(image, gamma), ...clippingWarnings(image), ...(image.warnings ?? [])];
  return fromPsf(format, { ...light(image, gamma), pitch, warnings }, reading);
}

/** Grey or luminance, in the file's own counts. Alpha is left out. */
export function light({ width, height, channels, data, maxValue = 1 }: Image, gamma: number | 'srgb' = 1): Raster {
  const linear = (index: number): number =>
    gamma === 1 ? data[index] : maxValue * undoEncoding(data[index] / maxValue, gamma);
  const at = (row: number, column: number): number => {
    const index = (row * width + column) * channels;
    if (channels < 3) return linear(index);
    return LUMINANCE[0] * linear(index) + LUMINANCE[1] * linear(index + 1) + LUMINANCE[2] * linear(index + 2);
  };
  return { width, height, at };
}

function undoEncoding(level: number, gamma: number | 'srgb'): number {
  if (gamma !== 'srgb') return Math.sign(level) * Math.abs(level) ** gamma;
  return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
}

function encodingWarnings({ encoding = 'linear' }: Image, gamma: number | 'srgb' | undefined): MtfWarning[] {
  if (encoding === 'linear' || gamma !== undefined) return [];
  const [name, setting] = encoding === 'srgb' ? ['sRGB', 'srgb'] : ['gamma', 'its exponent'];
  const cure = `Set gamma to ${setting} to undo that, or to 1 if they are linear.`;
  return [
    {
      code: 'encoded-image',
      option: 'gamma',
      ...(encoding === 'srgb' && { suggested: 'srgb' }),
      message: `The file says that it is ${name}-encoded, but its samples were taken as linear. ${cure}`,
    },
  ];
}

function clippingWarnings({ channels, data, maxValue = 1 }: Image): MtfWarning[] {
  // Floating-point samples may count photons, and then 1 is no limit.
  if (data.some((value) => value > maxValue)) return [];
  let count = 0;
  for (let i = 0; i < data.length; i += channels) {
    if (data[i] === maxValue || (channels >= 3 && (data[i + 1] === maxValue || data[i + 2] === maxValue))) count++;
  }
  if (count <= MOST_AT_PEAK) return [];
  const message = `${count} pixels are at full scale (${maxValue}). A clipped peak lowers the MTF: expose for less time.`;
  return [{ code: 'clipped', message }];
}
