import type { Image } from '@mtf-kit/core';
import { invalidFile, unsupportedFile } from '../../input/errors.js';
import { isSampleType, readSamples, swapBytes, unpackBits } from '../../input/samples.js';
import { TAG, type TiffTags } from '../metadata/tiff-tags.js';
import { COMPRESSION, EXPANDERS, type Block } from './compression.js';
import { jpegBlocks } from './jpeg-blocks.js';

export const SAMPLE_FORMAT = { unsigned: 1, signed: 2, float: 3, undefined: 4 } as const;
/** By sample format. */
const TYPE_LETTERS = ' uifu';
const PREDICTOR = { none: 1, horizontal: 2, float: 3 } as const;
const COMPRESSIONS_NOT_READ: Partial<Record<number, string>> = {
  6: 'the JPEG of TIFF 6.0',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34892: 'lossy JPEG',
  34925: 'LZMA',
  34933: 'PNG',
  50001: 'WebP',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};

/** The size of a block once it is expanded. Each row starts on a whole byte. */
export function plainSize({ width, height, channels }: Omit<Block, 'bytes'>, bits: number): number {
  return Math.ceil((width * channels * bits) / 8) * height;
}

/** Gives the samples of each strip or tile of a directory (TIFF 6.0, sections 3 and 14, and Adobe's Technical Note 3). */
export function blockDecoder(tags: TiffTags): (block: Block) => Promise<Image['data']> {
  const { first, numbers, littleEndian } = tags;
  const [bits, format] = [first(TAG.bitsPerSample, 1), first(TAG.sampleFormat, SAMPLE_FORMAT.unsigned)];
  const name = `${TYPE_LETTERS[format]}${bits / 8}`;
  const type = isSampleType(name) ? name : undefined;
  const isPacked = name[0] === 'u' && Number.isInteger(bits) && bits >= 1 && bits < 16;
  if (!(type || isPacked) || numbers(TAG.bitsPerSample)?.some((other) => other !== bits)) {
    const cure = 'Save it with 8, 16 or 32 bits for every channel.';
    throw unsupportedFile(`The TIFF has ${bits}-bit samples of format ${format}. ${cure}`);
  }
  const compression = first(TAG.compression, COMPRESSION.none);
  if (compression === COMPRESSION.jpeg) return jpegBlocks(tags);
  const expand = EXPANDERS[compression];
  if (!expand) {
    const named = COMPRESSIONS_NOT_READ[compression] ? ` (${COMPRESSIONS_NOT_READ[compression]})` : '';
    throw unsupportedFile(`The file has compression ${compression}${named}. Save it uncompressed, or with deflate.`);
  }
  const predictor = first(TAG.predictor, PREDICTOR.none);
  if (predictor !== PREDICTOR.none && !(type && Object.values<number>(PREDICTOR).includes(predictor))) {
    throw unsupportedFile(`The TIFF has predictor ${predictor} with ${bits}-bit samples. Save it without a predictor.`);
  }
  // With FillOrder 2, each stored byte has its least significant bit first.
  const isBitReversed = first(TAG.fillOrder, 1) === 2;

  return async (block) => {
    const [perRow, size] = [block.width * block.channels, plainSize(block, bits)];
    const count = perRow * block.height;
    const expanded = await expand(
      isBitReversed ? { ...block, bytes: block.bytes.map(reverseBits) } : block,
      size,
      tags,
    );
    if (expanded.length < size) throw invalidFile('The TIFF is damaged: a strip or tile has too few pixels.');
    if (!type) return unpackBits(expanded, { bits, width: perRow, height: block.height });
    if (predictor === PREDICTOR.none) return readSamples(expanded, { type, littleEndian, start: 0, count });

    const differences = new Uint8Array(expanded.subarray(0, size));
    const sampleSize = bits / 8;
    if (predictor === PREDICTOR.float) {
      accumulate(differences, perRow * sampleSize, block.channels);
      return readSamples(gatherFloats(differences, perRow, sampleSize), { type, littleEndian: false, start: 0, count });
    }
    if (!littleEndian) swapBytes(differences, sampleSize);
    const Words = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array }[bits] ?? BigUint64Array;
    accumulate(new Words(differences.buffer) as Uint32Array, perRow, block.channels);
    return readSamples(differences, { type, littleEndian: true, start: 0, count });
  };
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

/** Adds to each word the one that is `stride` before it in its row. Sums wrap round, as the differences did. */
function accumulate(words: Uint8Array | Uint32Array, perRow: number, stride: number): void {
  for (let start = 0; start < words.length; start += perRow) {
    for (let i = start + stride; i < start + perRow; i++) words[i] += words[i - stride];
  }
}

/** Each row holds the most significant byte of all its samples, then the next, and so on. */
function gatherFloats(sorted: Uint8Array, perRow: number, sampleSize: number): Uint8Array {
  const bytes = new Uint8Array(sorted.length);
  for (let start = 0, i = 0; start < sorted.length; start += perRow * sampleSize) {
    for (let column = 0; column < perRow; column++) {
      for (let byte = 0; byte < sampleSize; byte++) bytes[i++] = sorted[start + byte * perRow + column];
    }
  }
  return bytes;
}
