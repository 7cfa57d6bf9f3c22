import { checkChoice, checkInteger, checkPositive, checkRange, invalidOption, isList } from '../../model/check.js';
import type { Assumption } from '../../model/remedy.js';
import { mergeWarnings, type MtfWarning } from '../../model/warning.js';
import { gammaCurve, tableCurve, type ToneTable } from './encoding.js';
import { BAYER_PATTERNS, type BayerPattern, type Image, type ImageInput } from './image.js';
import { canBeMosaic, recogniseMosaic, type SeenMosaic } from './mosaic.js';

/** A checked image, and how its samples turn into light. */
export interface Picture {
  width: number;
  height: number;
  channels: number;
  data: ArrayLike<number>;
  maxValue: number;
  blackLevel: number;
  isInteger: boolean;
  /** Whether the file or the options say that the samples are not linear, as after a camera's own processing. */
  isEncoded: boolean;
  /** From a sample to linear light. Absent when they are the same. */
  toLinear?: (sample: number) => number;
  /** The least and the greatest light that a tone table gives. */
  tableRange?: [number, number];
  /** For a raw mosaic. In one that was only recognised, green is known but red and blue may be swapped. */
  mosaic?: { pattern: BayerPattern; isStated: boolean };
  /** These three hold for any region of the picture. */
  warnings: readonly MtfWarning[];
  assumed: readonly Assumption[];
  ignored: readonly string[];
}

/** The options that say what a picture's samples are. */
interface PictureOptions {
  gamma?: number | 'srgb';
  toneTable?: ToneTable;
  chartContrast?: number;
  bayer?: BayerPattern;
  blackLevel?: number;
}

const FULL_SCALES: Record<string, number | undefined> = { Uint8Array: 255, Uint8ClampedArray: 255, Uint16Array: 65535 };

export function toPicture(image: ImageInput, options: PictureOptions): Picture {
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
  const blackLevel = options.blackLevel ?? checkRange('image.blackLevel', image.blackLevel ?? 0, 0);
  const isInteger = fullScale !== undefined;
  if (isInteger && blackLevel >= maxValue) {
    throw invalidOption('blackLevel', blackLevel, `under the full scale of ${maxValue}`);
  }
  const warnings = mergeWarnings(image.warnings);
  const encoding = encodingOf(image);
  const isEncoded =
    (encoding ?? 'linear') !== 'linear' || (options.gamma ?? 1) !== 1 || options.toneTable !== undefined;
  const stored = {
    width,
    height,
    channels,
    data,
    maxValue,
    blackLevel,
    isInteger,
    isEncoded,
    warnings,
    assumed: [],
    ignored: [],
  };
  const picture = withEncoding(stored, encoding, options);
  if (picture.toLinear && isInteger && pixels > fullScale) picture.toLinear = tabulate(picture.toLinear, fullScale);

  const { bayer } = options;
  if (!canBeMosaic(picture)) return { ...picture, ignored: [...picture.ignored, ...(bayer ? ['bayer'] : [])] };
  const stated = bayer ?? (image.bayer && checkChoice('image.bayer', image.bayer, BAYER_PATTERNS));
  return withMosaic(picture, stated, recogniseMosaic(picture, { x: 0, y: 0, width, height }));
}

function encodingOf({ encoding, colorSpace }: ImageInput): Image['encoding'] {
  if (encoding !== undefined) return checkChoice('image.encoding', encoding, ['linear', 'srgb', 'gamma'] as const);
  return colorSpace === undefined ? undefined : colorSpace.includes('linear') ? 'linear' : 'srgb';
}

/** A tone table counts before a gamma, and a gamma before the estimate from a chart's contrast. */
function withEncoding(picture: Picture, encoding: Image['encoding'], options: PictureOptions): Picture {
  const { gamma, toneTable, chartContrast } = options;
  const given = (...names: (keyof PictureOptions)[]): string[] => names.filter((name) => options[name] !== undefined);
  if (toneTable) {
    const [[, darkest], [highest, brightest]] = [toneTable[0], toneTable[toneTable.length - 1]];
    const [curve, unit] = [tableCurve(toneTable), highest <= 1 ? picture.maxValue : 1];
    const ignored = given('gamma', 'chartContrast', 'blackLevel');
    return { ...picture, toLinear: (sample) => curve(sample / unit), tableRange: [darkest, brightest], ignored };
  }
  if (gamma !== undefined) return { ...withGamma(picture, gamma), ignored: given('chartContrast') };
  const linear = withGamma(picture, 1);
  if (chartContrast !== undefined || encoding === 'linear') return linear;

  const taken = 'The samples were taken as linear';
  if (encoding === undefined) {
    const message = `${taken}, since the picture does not state its encoding.`;
    return { ...linear, assumed: [{ option: 'gamma', value: 1, message }] };
  }
  const [name, suggested] = encoding === 'srgb' ? ['sRGB', 'srgb'] : ['gamma', 2.2];
  const message =
    `The image says that it is ${name}-encoded, but its samples were taken as linear, which distorts the SFR. ` +
    `Set gamma to ${suggested} to undo the encoding, or to 1 if they are linear.`;
  return {
    ...linear,
    warnings: mergeWarnings(picture.warnings, [{ code: 'encoded-image', message, option: 'gamma', suggested }]),
    assumed: [{ option: 'gamma', value: 1, message: `${taken}, though the picture says that it is ${name}-encoded.` }],
  };
}

/** The picture, read as light from its black level up by the given decoding. */
export function withGamma(picture: Picture, gamma: number | 'srgb'): Picture {
  const { maxValue, blackLevel } = picture;
  if (gamma === 1) return { ...picture, toLinear: blackLevel === 0 ? undefined : (sample) => sample - blackLevel };
  // Floating-point counts may lie far above their nominal full scale of 1, and so may their black level.
  const [curve, range] = [gammaCurve(gamma), maxValue > blackLevel ? maxValue - blackLevel : maxValue];
  return { ...picture, toLinear: (sample) => range * curve((sample - blackLevel) / range) };
}

function tabulate(toLinear: (sample: number) => number, largest: number): (sample: number) => number {
  const table = new Float64Array(largest + 1).map((_, sample) => toLinear(sample));
  return (sample) => table[sample];
}

/** The picture as a mosaic, by the pattern that was `stated` or else by the one that was `seen` in it, if any. */
export function withMosaic(picture: Picture, stated: BayerPattern | undefined, seen: SeenMosaic | undefined): Picture {
  const warned = (message: string, suggested?: BayerPattern): readonly MtfWarning[] =>
    mergeWarnings(picture.warnings, [{ code: 'raw-mosaic', message, option: 'bayer', suggested }]);
  if (stated) {
    const mosaic = { pattern: stated, isStated: true };
    if (!seen?.isCertain || seen.patterns.includes(stated)) return { ...picture, mosaic };
    const message =
      `The pixels that the pattern ${stated} calls green differ from each other, while the other two agree, ` +
      `so the colours are mixed up. Set bayer to ${seen.patterns.join(' or ')}.`;
    return { ...picture, mosaic, warnings: warned(message, seen.patterns[0]) };
  }
  if (!seen) return picture;
  const [pattern, either] = [seen.patterns[0], seen.patterns.join(' or ')];
  const found = `The picture looks like a raw mosaic with the pattern ${either}, so only its green pixels were measured.`;
  return {
    ...picture,
    mosaic: { pattern, isStated: false },
    warnings: warned(`${found} Set bayer to confirm that, and to measure red and blue.`, pattern),
    assumed: [...picture.assumed, { option: 'bayer', value: pattern, message: found }],
  };
}
