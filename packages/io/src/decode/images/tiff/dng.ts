import { BAYER_PATTERNS, type BayerPattern, type Image } from '@mtf-kit/core';
import { invalidFile, unsupportedFile } from '../../input/errors.js';
import type { ImageFormat } from '../../input/image-format.js';
import { samplesLike } from '../../input/samples.js';
import { MAKE_A_MOSAIC } from '../../input/unknown-format.js';
import { turnUpright } from '../metadata/exif.js';
import { readTiffTags, TAG, type TiffTags } from '../metadata/tiff-tags.js';
import { SAMPLE_FORMAT } from './block.js';
import { directoriesOf, isPreview, isTiff, PHOTOMETRIC } from './directories.js';
import { readPixels } from './pixels.js';

/** From Adobe's Digital Negative Specification, chapter 4, and TIFF/EP. */
const DNG = {
  patternSize: 33421,
  pattern: 33422,
  version: 50706,
  planeColours: 50710,
  layout: 50711,
  linearisation: 50712,
  blackRepeat: 50713,
  black: 50714,
  blackByColumn: 50715,
  blackByRow: 50716,
  white: 50717,
  activeArea: 50829,
  subTileSize: 50974,
  rowInterleave: 50975,
  columnInterleave: 52547,
} as const;

/** The sensor's own samples in a DNG: linear, within the active area, and not demosaiced. */
export const dng: ImageFormat = {
  name: 'dng',
  matches: (bytes) => isTiff(bytes) && readTiffTags(bytes).has(DNG.version),
  list(bytes) {
    const directories = directoriesOf(bytes);
    const isRaw = (tags: TiffTags): boolean =>
      !isPreview(tags) &&
      [PHOTOMETRIC.mosaic, PHOTOMETRIC.linearRaw as number].includes(tags.first(TAG.photometric, 0));
    const frames = directories.filter(isRaw);
    if (frames.length === 0) throw unsupportedFile('The DNG holds only a preview, and no raw image.');
    return frames.map((tags) => ({
      width: tags.first(TAG.width, 0),
      height: tags.first(TAG.height, 0),
      decode: () => decodeFrame(bytes, tags, directories[0].first(TAG.orientation, 1)),
    }));
  },
};

async function decodeFrame(bytes: Uint8Array, tags: TiffTags, orientation: number): Promise<Image> {
  const isMosaic = tags.first(TAG.photometric, 0) === PHOTOMETRIC.mosaic;
  checkSupported(tags, isMosaic);
  const pattern = isMosaic ? patternOf(tags) : undefined;
  const image = linearImage(await readPixels(bytes, tags), tags);
  return { ...turnUpright(image, orientation), ...(pattern && { bayer: turnedPattern(pattern, image, orientation) }) };
}

function checkSupported({ first, numbers }: TiffTags, isMosaic: boolean): void {
  const isInterleaved = [DNG.subTileSize, DNG.rowInterleave, DNG.columnInterleave].some((tag) =>
    numbers(tag)?.some((size) => size !== 1),
  );
  if (isInterleaved || !(isMosaic ? [1] : [1, 3]).includes(first(TAG.samplesPerPixel, 1))) {
    throw unsupportedFile(`The DNG's samples are interleaved in a way that is not read. ${MAKE_A_MOSAIC}`);
  }
}

/** The colours of the 2 × 2 cell at the top left of the active area. */
function patternOf({ first, numbers }: TiffTags): string {
  const colours = numbers(DNG.planeColours) ?? [0, 1, 2];
  const pattern = (numbers(DNG.pattern) ?? []).map((plane) => 'rgb'[colours[plane]] ?? '?').join('');
  if (BAYER_PATTERNS.includes(pattern as BayerPattern) && first(DNG.layout, 1) === 1) return pattern;
  const size = numbers(DNG.patternSize)?.slice(0, 2).join(' × ') ?? 'unstated';
  throw unsupportedFile(
    `The DNG's ${size} colour pattern is not Bayer's. Develop it to a linear 16-bit TIFF, without sharpening.`,
  );
}

/** A corner of the mosaic, with a size as odd or even as the whole, turns as the whole does. */
function turnedPattern(pattern: string, image: Image, orientation: number): BayerPattern {
  const [width, height] = [2 + (image.width % 2), 2 + (image.height % 2)];
  const cells = new Uint8Array(width * height).map((_, i) => 2 * (Math.floor(i / width) % 2) + ((i % width) % 2));
  const turned = turnUpright({ width, height, channels: 1, data: cells }, orientation);
  return [0, 1, turned.width, turned.width + 1].map((i) => pattern[turned.data[i]]).join('') as BayerPattern;
}

/**
 * Crops to the active area and applies the linearisation table (chapter 5). Where black varies from pixel to pixel, the
 * samples are moved to one level, so that noise below black is kept; those at the white level stay there.
 */
function linearImage(stored: Image, tags: TiffTags): Image {
  const { first, numbers } = tags;
  const { channels } = stored;
  const [top, left, bottom, right] = numbers(DNG.activeArea) ?? [0, 0, stored.height, stored.width];
  const [width, height] = [right - left, bottom - top];
  const isInside = [top, left, width - 1, height - 1, stored.width - right, stored.height - bottom].every(
    (gap) => Number.isInteger(gap) && gap >= 0,
  );
  if (!isInside) throw invalidFile('The DNG is damaged: its active area is not within its image.');

  const table = numbers(DNG.linearisation);
  const isFloat = first(TAG.sampleFormat, 0) === SAMPLE_FORMAT.float;
  const white = first(DNG.white, isFloat ? 1 : 2 ** first(TAG.bitsPerSample, 16) - 1);
  const [repeatRows, repeatColumns] = numbers(DNG.blackRepeat) ?? [1, 1];
  const blacks = numbers(DNG.black) ?? [0];
  const [byColumn, byRow] = [numbers(DNG.blackByColumn), numbers(DNG.blackByRow)];
  const mean = (values = [0]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const blackLevel = mean(blacks) + mean(byColumn) + mean(byRow);
  if (!(blackLevel < white && white < Infinity))
    throw invalidFile(`The DNG is damaged: its black level is ${blackLevel} and its white level ${white}.`);

  const isEven = [blacks, byColumn, byRow].every((values = []) => values.every((value) => value === values[0]));
  const length = width * height * channels;
  const data = isEven ? (table ? new Uint16Array(length) : samplesLike(stored.data, length)) : new Float32Array(length);
  for (let row = 0, i = 0; row < height; row++) {
    for (let column = 0, from = ((top + row) * stored.width + left) * channels; column < width; column++) {
      for (let channel = 0; channel < channels; channel++) {
        const code = stored.data[from++];
        let value = table ? table[Math.min(code, table.length - 1)] : code;
        if (!isEven && value < white) {
          const cell = ((row % repeatRows) * repeatColumns + (column % repeatColumns)) * channels + channel;
          value += blackLevel - (blacks[cell % blacks.length] + (byColumn?.[column] ?? 0) + (byRow?.[row] ?? 0));
        }
        data[i++] = value > white ? white : value;
      }
    }
  }
  return { width, height, channels, data, maxValue: white, blackLevel, encoding: 'linear' };
}
