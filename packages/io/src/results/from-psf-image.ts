import type { Image, MtfWarning } from '@mtf-kit/core';
import { missingOption, unsupportedFile } from '../decode/input/errors.js';
import type { Reading } from '../options/reading.js';
import { checkPsfSize, fromPsf } from './from-psf.js';
import type { Raster } from './raster.js';
import type { Contents } from './read-result.js';

/** Of red, green and blue in Rec. 709. */
const LUMINANCE = [0.2126, 0.7152, 0.0722];

/** The result for a picture or an array of a point. `statedPitch` is the file's own, in µm along x and y. */
export function fromPsfImage(
  format: string,
  image: Image,
  reading: Reading,
  statedPitch?: readonly [number, number],
): Contents {
  checkPsfSize(image.width, image.height, reading.given);
  if (image.bayer) {
    throw unsupportedFile(
      'The picture is a colour mosaic, whose pattern would pass for detail in a PSF. Use a monochrome sensor, or measure a slanted edge.',
    );
  }
  // A header gives the camera's pixel, and only the user knows of a magnifier in front of it.
  const given = reading.use('pitch');
  const pitch = given === undefined ? statedPitch : ([given, given] as const);
  if (!pitch) throw missingOption('the sample pitch of this PSF', 'pitch', 'in µm');
  if (given === undefined) {
    const shown = [...new Set(pitch.map((step) => +step.toPrecision(6)))].join(' × ');
    reading.report({ option: 'pitch', value: pitch[0], message: `The pitch is ${shown} µm, as the file states.` });
  }
  // Most pictures of 8 bits are encoded, whether or not they say so.
  const mayBeEncoded = image.encoding === undefined ? image.maxValue === 255 : image.encoding !== 'linear';
  if (mayBeEncoded) reading.assume('gamma', 1, 'The samples were taken as linear.');
  const gamma = reading.use('gamma');
  const warnings = [...encodingWarnings(image, gamma), ...(image.warnings ?? [])];
  return fromPsf(format, { ...light(image, gamma), pitch, image, warnings }, reading);
}

/** Grey or luminance, in the file's own counts. Alpha is left out. */
export function light(image: Image, gamma: number | 'srgb' = 1): Raster {
  const { width, height, channels, data, maxValue = 1, blackLevel = 0 } = image;
  const range = maxValue - blackLevel;
  const linear = (index: number): number =>
    gamma === 1 ? data[index] - blackLevel : range * undoEncoding((data[index] - blackLevel) / range, gamma);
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
