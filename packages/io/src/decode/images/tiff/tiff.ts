import type { Image } from '@mtf-kit/core';
import { hasSignature } from '../../input/bytes.js';
import { unsupportedFile } from '../../input/errors.js';
import type { Header, ImageFormat } from '../../input/image-format.js';
import { RAW_FILE } from '../../input/unknown-format.js';
import { exifEncoding, turnUpright } from '../metadata/exif.js';
import { iccEncoding } from '../metadata/icc-encoding.js';
import { withPalette } from '../metadata/palette.js';
import { TAG, type TiffTags } from '../metadata/tiff-tags.js';
import { plainSize, SAMPLE_FORMAT } from './block.js';
import { COMPRESSION } from './compression.js';
import { directoriesOf, isPreview, isTiff, PHOTOMETRIC } from './directories.js';
import { imageJValue, statedPitches, statedPlanes } from './microscopy.js';
import { readPixels, type Plane } from './pixels.js';

/** The compressions of Sony, Samsung, Nikon, Kodak and Pentax. */
const RAW_COMPRESSIONS = [32767, 32769, 32770, 32772, 34713, 65000, 65535];
/** SamplesPerPixel is a 16-bit field. */
const MOST_SAMPLES = 0xffff;
/** What follows the TIFF header in the raw files of Canon and of Phase One. */
const RAW_SIGNATURES = ['CR\x02', 'IIII', 'MMMM'];
const COLOUR_MODELS: Partial<Record<number, string>> = { 5: 'CMYK', 6: 'YCbCr', 8: 'L*a*b*', 9: 'L*a*b*' };

/**
 * TIFF and BigTIFF. No library reads all that cameras write: geotiff gives wrong numbers for FillOrder 2 and for a
 * predictor in big-endian files, utif2 for planes and for a predictor on 32 bits, and tiff has no 12 bits or BigTIFF.
 */
export const tiff: ImageFormat = {
  name: 'tiff',
  matches: isTiff,
  list(bytes) {
    const directories = directoriesOf(bytes);
    const pages = withoutThumbnails(directories);
    // Most raw files are TIFFs, in which the picture that can be read is a sharpened preview.
    if (pages.length === 0 || directories.some(isRaw) || isRawFile(bytes, directories[0]))
      throw unsupportedFile(`The file is ${RAW_FILE}`);
    const description = pages[0].text(TAG.description) ?? directories[0].text(TAG.description) ?? '';
    const pitches = statedPitches(description, pages);
    return pages.flatMap((tags, page) =>
      planesOf(tags, pages.length === 1 ? stackShifts(bytes, tags, description) : [0]).map((plane) => ({
        width: tags.first(TAG.width, 0),
        height: tags.first(TAG.height, 0),
        pitch: pitches[page],
        header: headerOf(tags, directories[0]),
        isFloat: tags.first(TAG.sampleFormat, 0) === SAMPLE_FORMAT.float,
        decode: () => decodePage(bytes, tags, plane, imageJValue(description, 'ImageJ') !== undefined),
      })),
    );
  },
};

/** A description is a title only as one line of plain words: programs also keep their settings there. */
function headerOf(page: TiffTags, first: TiffTags): Header {
  const stated = (tag: number): string => {
    try {
      return (page.count(tag) > 0 ? page : first).text(tag)?.split('\0')[0].trim() ?? '';
    } catch {
      // Damaged metadata leaves the pixels readable.
      return '';
    }
  };
  const [description, date] = [stated(TAG.description), stated(TAG.dateTime)];
  const isPlain = !/^[<{[]|[=\n\r\ufffd]|^created with/i.test(description);
  return { title: isPlain ? description : undefined, date: /[1-9]/.test(date) ? date : undefined };
}

/** In a plain TIFF the pixels may start there too, and spell anything. */
function isRawFile(bytes: Uint8Array, { first }: TiffTags): boolean {
  const start = first(TAG.stripOffsets, first(TAG.tileOffsets, 0));
  return start !== 8 && RAW_SIGNATURES.some((signature) => hasSignature(bytes, signature, 8));
}

function isRaw({ first }: TiffTags): boolean {
  const photometric = first(TAG.photometric, 0);
  const isSensorData = photometric === PHOTOMETRIC.mosaic || photometric === PHOTOMETRIC.linearRaw;
  return isSensorData || RAW_COMPRESSIONS.includes(first(TAG.compression, 0));
}

/** Not every writer marks its thumbnail. It has 8 bits, and is far smaller than the picture, or half its size and of another kind. */
function withoutThumbnails(directories: TiffTags[]): TiffTags[] {
  const pages = directories.filter((tags) => !isPreview(tags));
  const widthOf = (tags: TiffTags): number => tags.first(TAG.width, 0);
  const kindOf = ({ first }: TiffTags): string => `${first(TAG.bitsPerSample, 1)} ${first(TAG.samplesPerPixel, 1)}`;
  const largest = pages.reduce((best, tags) => (widthOf(tags) > widthOf(best) ? tags : best), pages[0]);
  return pages.filter((tags) => {
    const reduction = kindOf(tags) === kindOf(largest) ? 4 : 2;
    return tags === largest || tags.first(TAG.bitsPerSample, 1) !== 8 || reduction * widthOf(tags) > widthOf(largest);
  });
}

/** How far each plane lies from the first, in bytes, where one directory serves a whole stack. */
function stackShifts(bytes: Uint8Array, tags: TiffTags, description: string): number[] {
  const { first } = tags;
  const shape = { width: first(TAG.width, 0), height: first(TAG.height, 0), channels: first(TAG.samplesPerPixel, 1) };
  const size = plainSize(shape, first(TAG.bitsPerSample, 1));
  const count = statedPlanes(description, tags);
  const isWhole = count > 1 && size > 0 && first(TAG.stripOffsets, 0) + count * size <= bytes.length;
  return isWhole && first(TAG.compression, 1) === COMPRESSION.none
    ? Array.from({ length: count }, (_, i) => i * size)
    : [0];
}

/** A grey pixel's further samples are images of their own, unless there is just one and it may be alpha. */
function planesOf({ first }: TiffTags, shifts: number[]): Plane[] {
  const samples = first(TAG.samplesPerPixel, 1);
  const isGrey = first(TAG.photometric, PHOTOMETRIC.blackIsZero) <= PHOTOMETRIC.blackIsZero;
  const hasBands = isGrey && (samples > 2 || (samples === 2 && first(TAG.extraSamples, 1) === 0));
  if (!hasBands || samples > MOST_SAMPLES) return shifts.map((shift) => ({ shift }));
  return shifts.flatMap((shift) => Array.from({ length: samples }, (_, band) => ({ shift, band })));
}

async function decodePage(bytes: Uint8Array, tags: TiffTags, plane: Plane, isImageJ: boolean): Promise<Image> {
  const photometric = tags.first(TAG.photometric, PHOTOMETRIC.blackIsZero);
  checkSupported(tags, photometric, plane.band === undefined ? tags.first(TAG.samplesPerPixel, 1) : 1);
  const maxValue = fullScale(tags);
  let image: Image = { ...(await readPixels(bytes, tags, plane)), maxValue };
  const profile = tags.numbers(TAG.iccProfile);
  const encoding = profile ? iccEncoding(Uint8Array.from(profile)) : exifEncoding(bytes, tags);
  if (encoding) image.encoding = encoding;
  if (photometric === PHOTOMETRIC.whiteIsZero) image.data.forEach((value, i, all) => (all[i] = maxValue - value));
  if (photometric === PHOTOMETRIC.palette) {
    // All the reds come first, then the greens and the blues.
    const map = tags.numbers(TAG.colourMap) ?? [];
    const palette = Uint16Array.from(map, (_, i) => map[((i % 3) * map.length) / 3 + Math.floor(i / 3)]);
    image = withPalette(image, palette, isImageJ);
  }
  return turnUpright(image, tags.first(TAG.orientation, 1));
}

function checkSupported({ first }: TiffTags, photometric: number, channels: number): void {
  if (first(TAG.imageDepth, 1) > 1)
    throw unsupportedFile('The TIFF holds a volume. Save it with a page for each plane.');
  // JPEG's decoder turns YCbCr into RGB, if it has all three.
  const isDecodedAsRgb =
    photometric === PHOTOMETRIC.yCbCr && first(TAG.compression, 0) === COMPRESSION.jpeg && first(TAG.planar, 1) === 1;
  if (![[1, 2], [1, 2], [3, 4], [1]][isDecodedAsRgb ? PHOTOMETRIC.rgb : photometric]?.includes(channels)) {
    const named = COLOUR_MODELS[photometric] ? ` (${COLOUR_MODELS[photometric]})` : '';
    const cure = 'Save it as grey or RGB.';
    throw unsupportedFile(`The TIFF has colour model ${photometric}${named} with ${channels} channels. ${cure}`);
  }
}

function fullScale({ first }: TiffTags): number {
  const [bits, format] = [first(TAG.bitsPerSample, 1), first(TAG.sampleFormat, SAMPLE_FORMAT.unsigned)];
  if (format === SAMPLE_FORMAT.float) return 1;
  if (format === SAMPLE_FORMAT.signed) return 2 ** (bits - 1) - 1;
  // Cameras put their own depth here, such as 4095; other writers put the brightest pixel.
  const stated = first(TAG.maxSampleValue, 0);
  return bits === 16 && [1023, 4095, 16383].includes(stated) ? stated : 2 ** bits - 1;
}
