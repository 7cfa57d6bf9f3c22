import type { Image } from '@mtf-kit/core';
import { hasSignature } from '../input/bytes.js';
import { invalidFile, unsupportedFile } from '../input/errors.js';
import { iccEncoding } from './icc-encoding.js';
import type { ImageFormat } from './image-format.js';
import { turnUpright } from './orientation.js';
import { decodeBlock } from './tiff-block.js';
import { PHOTOMETRIC, SAMPLE_FORMAT, tiffLayout, type TiffBlock, type TiffCoding } from './tiff-layout.js';
import { readTiffTags, TAG, type TiffTags } from './tiff-tags.js';

export const tiff: ImageFormat = {
  name: 'tiff',
  matches: (bytes) => hasSignature(bytes, 'II*\0') || hasSignature(bytes, 'MM\0*'),
  async decode(bytes, maxPixels) {
    const tags = readTiffTags(bytes);
    checkNotRaw(bytes, tags);
    const { width, height, channels, photometric, coding, blocks } = tiffLayout(bytes, tags, maxPixels);

    const { decode } = await import('tiff');
    const data = emptySamples(width * height * channels, coding);
    const maxValue = fullScale(tags, coding);
    let image: Image = { width, height, channels, data, maxValue };
    for (const block of blocks) paste(image, block, decodeBlock(decode, block, coding));

    if (coding.sampleFormat === SAMPLE_FORMAT.signed) image.data = withSign(data, coding.bits);
    if (photometric === PHOTOMETRIC.whiteIsZero) image.data.forEach((value, i, all) => (all[i] = maxValue - value));
    if (photometric === PHOTOMETRIC.palette) image = lookUpColours(image, tags, coding);
    const profile = tags.numbers(TAG.iccProfile);
    if (profile) image.encoding = iccEncoding(Uint8Array.from(profile));
    return turnUpright(image, tags.numbers(TAG.orientation)?.[0] ?? 1);
  },
  isStack(bytes) {
    const first = readTiffTags(bytes);
    // A second picture of another width is a thumbnail.
    const widthOf = (tags: TiffTags): number | undefined => tags.numbers(TAG.width)?.[0];
    return first.next > 0 && widthOf(readTiffTags(bytes, first.next)) === widthOf(first);
  },
};

/** Most raw formats are TIFFs whose first image is a sharpened thumbnail, which would give a wrong curve. */
function checkNotRaw(bytes: Uint8Array, tags: TiffTags): void {
  const isThumbnail = tags.numbers(TAG.subfileType)?.[0] === 1;
  if (isThumbnail || tags.numbers(TAG.dngVersion) || hasSignature(bytes, 'CR\x02', 8)) {
    throw unsupportedFile("This is a camera's raw file. Develop it to a linear 16-bit TIFF, without sharpening.");
  }
}

function emptySamples(length: number, { bits }: TiffCoding): Image['data'] {
  if (bits <= 16) return bits === 8 ? new Uint8Array(length) : new Uint16Array(length);
  return bits === 32 ? new Float32Array(length) : new Float64Array(length);
}

function fullScale(tags: TiffTags, { bits, sampleFormat }: TiffCoding): number {
  if (sampleFormat === SAMPLE_FORMAT.float) return 1;
  if (sampleFormat === SAMPLE_FORMAT.signed) return 2 ** (bits - 1) - 1;
  // Cameras put their own depth here, such as 4095; other writers put the brightest pixel.
  const stated = tags.numbers(TAG.maxSampleValue)?.[0] ?? 0;
  return bits === 16 && [1023, 4095, 16383].includes(stated) ? stated : 2 ** bits - 1;
}

function paste({ data, width, height, channels }: Image, block: TiffBlock, samples: ArrayLike<number>): void {
  const columns = Math.min(block.width, width - block.left);
  const stride = channels / block.channels;
  for (let row = 0; row < Math.min(block.height, height - block.top); row++) {
    const from = row * block.width * block.channels;
    const to = ((block.top + row) * width + block.left) * channels + block.firstChannel;
    for (let i = 0; i < columns * block.channels; i++) data[to + i * stride] = samples[from + i];
  }
}

function withSign(data: Image['data'], bits: number): Float32Array {
  return new Float32Array(data).map((value) => (value >= 2 ** (bits - 1) ? value - 2 ** bits : value));
}

function lookUpColours(image: Image, tags: TiffTags, { bits }: TiffCoding): Image {
  const map = tags.numbers(TAG.colourMap);
  if (map?.length !== 3 * 2 ** bits) throw invalidFile('The TIFF is damaged: its palette is missing or short.');
  const data = new Uint16Array(3 * image.data.length).map(
    (_, i) => map[(i % 3) * 2 ** bits + image.data[Math.floor(i / 3)]],
  );
  return { ...image, channels: 3, data, maxValue: 65535 };
}
