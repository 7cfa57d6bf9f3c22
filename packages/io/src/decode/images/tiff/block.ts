import type { Image } from '@mtf-kit/core';
import { inflate } from '../../archives/inflate.js';
import { invalidFile } from '../../input/errors.js';
import { readSamples, swapBytes, unpackBits, type SampleType } from '../../input/samples.js';
import { decodeLossless } from '../jpeg/lossless.js';
import { expandLzw, expandPackBits } from './compression.js';

export const COMPRESSION = { none: 1, lzw: 5, jpeg: 7, deflate: 8, oldDeflate: 32946, packBits: 32773 } as const;
export const PREDICTOR = { none: 1, horizontal: 2, float: 3 } as const;
/** A writer may pad its last strip to a full one. Data that expand past the block by more than this are not its own. */
const MOST_PADDING = 2 ** 26;

/** How the samples of every block are stored. */
export interface Coding {
  bits: number;
  /** That of samples of whole bytes. Others are packed. */
  type: SampleType | undefined;
  compression: number;
  predictor: number;
  littleEndian: boolean;
  /** FillOrder 2: each stored byte has its least significant bit first. */
  isBitReversed: boolean;
}

/** A strip or a tile. */
export interface Block {
  bytes: Uint8Array;
  width: number;
  height: number;
  channels: number;
}

/** The size of a block once it is expanded. Each row starts on a whole byte. */
export function plainSize({ width, height, channels }: Omit<Block, 'bytes'>, bits: number): number {
  return Math.ceil((width * channels * bits) / 8) * height;
}

/** The samples of one strip or tile (TIFF 6.0, sections 3, 9, 13 and 14, and Adobe's Technical Note 3). */
export async function decodeBlock(block: Block, coding: Coding): Promise<Image['data']> {
  const { bits, type, predictor, littleEndian } = coding;
  const [perRow, size] = [block.width * block.channels, plainSize(block, bits)];
  const count = perRow * block.height;
  if (coding.compression === COMPRESSION.jpeg) return decodeLossless(block.bytes, count);
  const expanded = await expand(coding.isBitReversed ? block.bytes.map(reverseBits) : block.bytes, size, coding);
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
}

async function expand(bytes: Uint8Array, size: number, { compression }: Coding): Promise<Uint8Array> {
  if (compression === COMPRESSION.none) return bytes;
  if (compression === COMPRESSION.packBits) return expandPackBits(bytes, size);
  if (compression === COMPRESSION.lzw) return expandLzw(bytes, size);
  let room = size + MOST_PADDING;
  const spend = (grown: number): void => {
    if ((room -= grown) < 0) throw invalidFile('The TIFF is damaged: a strip or tile has too many pixels.');
  };
  return inflate(bytes, { container: 'TIFF', spend }).catch((error: { code: string }) => {
    // The file is whole, so it is the strip's stated size that is wrong.
    throw error.code === 'truncated-file' ? invalidFile('The TIFF is damaged: a strip or tile ends early.') : error;
  });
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
