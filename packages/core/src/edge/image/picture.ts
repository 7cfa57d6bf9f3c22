import { mergeWarnings, type MtfWarning } from '../../model/warning.js';
import { checkChoice, checkInteger, checkPositive, invalidOption, isList } from '../../model/check.js';
import type { Image, ImageInput } from './image.js';

/** A checked image, and how its samples turn into light. */
export interface Picture {
  width: number;
  height: number;
  channels: number;
  data: ArrayLike<number>;
  maxValue: number;
  isInteger: boolean;
  /** Those that hold for any region of it. */
  warnings: readonly MtfWarning[];
  /** From a sample to linear light on the same scale. Absent when they are the same. */
  toLinear?: (sample: number) => number;
}

const FULL_SCALES: Record<string, number | undefined> = { Uint8Array: 255, Uint8ClampedArray: 255, Uint16Array: 65535 };

export function toPicture(image: ImageInput, gamma: number | 'srgb' | undefined): Picture {
  if (typeof image !== 'object' || image === null || isList(image)) {
    throw invalidOption('image', image, 'a decoded picture, { data, width, height }, as readImage gives');
  }
  const { data } = image;
  const width = checkInteger('image.width', image.width, 1);
  const height = checkInteger('image.height', image.height, 1);
  if (!isList(data)) throw invalidOption('image.data', data, 'an array of samples');
  const pixels = width * height;
  const channels =
    image.channels === undefined ? data.length / pixels : checkInteger('image.channels', image.channels, 1, 4);
  if (![1, 2, 3, 4].includes(channels) || data.length !== pixels * channels) {
    const expected = `flat, with ${image.channels ?? '1 to 4'} samples for each of ${width} × ${height} pixels`;
    throw invalidOption('image.data', data, expected);
  }

  // The tag, unlike instanceof, also knows an array from another frame or realm.
  const fullScale = FULL_SCALES[Object.prototype.toString.call(data).slice('[object '.length, -1)];
  const maxValue = checkPositive('image.maxValue', image.maxValue ?? fullScale ?? 1);
  const ofCanvas = image.colorSpace === undefined || image.colorSpace.includes('linear') ? 'linear' : 'srgb';
  const encoding = checkChoice('image.encoding', image.encoding ?? ofCanvas, ['linear', 'srgb', 'gamma']);
  return {
    width,
    height,
    channels,
    data,
    maxValue,
    isInteger: fullScale !== undefined,
    warnings: mergeWarnings(image.warnings, gamma === undefined ? encodingWarnings(encoding) : []),
    toLinear: gamma === undefined || gamma === 1 ? undefined : decoder(gamma, maxValue, fullScale),
  };
}

function encodingWarnings(encoding: Image['encoding']): MtfWarning[] {
  if (encoding === 'linear') return [];
  const [name, gamma] = encoding === 'srgb' ? ['sRGB', 'srgb'] : ['gamma', '2.2'];
  const message =
    `The image says that it is ${name}-encoded, but its samples were taken as linear, which distorts the SFR. ` +
    `Set gamma (--gamma) to ${gamma} to undo the encoding, or to 1 if they are linear.`;
  return [{ code: 'encoded-image', message }];
}

function decoder(gamma: number | 'srgb', maxValue: number, largestInteger?: number): (sample: number) => number {
  const curve = gamma === 'srgb' ? srgbToLinear : (value: number) => Math.sign(value) * Math.abs(value) ** gamma;
  const decode = (sample: number): number => maxValue * curve(sample / maxValue);
  if (largestInteger === undefined) return decode;
  const table = Float64Array.from({ length: largestInteger + 1 }, (_, sample) => decode(sample));
  return (sample) => table[sample];
}

/** The transfer curve of IEC 61966-2-1. */
function srgbToLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}
