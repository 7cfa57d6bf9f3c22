import type { Image } from '@mtf-kit/core';
import { truncatedFile } from './errors.js';

/** By NumPy's names: a letter for boolean, signed, unsigned or floating point, then the size in bytes. */
const ARRAYS = {
  b1: Uint8Array,
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  i8: BigInt64Array,
  u1: Uint8Array,
  u2: Uint16Array,
  u4: Uint32Array,
  u8: BigUint64Array,
  f2: Uint16Array,
  f4: Float32Array,
  f8: Float64Array,
};

export type SampleType = keyof typeof ARRAYS;

export const isSampleType = (type: string): type is SampleType => Object.hasOwn(ARRAYS, type);
export const sizeOf = (type: SampleType): number => Number(type[1]);

export interface SampleRun {
  type: SampleType;
  littleEndian: boolean;
  /** In bytes. */
  start: number;
  count: number;
}

/** Refuses a run of samples that reaches past the end of the file. */
export function checkRun(bytes: Uint8Array, { type, start, count }: SampleRun): void {
  const end = start + count * sizeOf(type);
  if (end <= bytes.length) return;
  throw truncatedFile(`${count} samples up to byte ${end}, but there are ${bytes.length} bytes`);
}

/** A copy of a run of samples, in the smallest array that an Image may have and that holds them exactly. */
export function readSamples(bytes: Uint8Array, run: SampleRun): Image['data'] {
  checkRun(bytes, run);
  const { type, littleEndian, start, count } = run;
  const size = sizeOf(type);
  const copy = new Uint8Array(bytes.subarray(start, start + count * size));
  if (!littleEndian) swapBytes(copy, size);
  const stored = new ARRAYS[type](copy.buffer);
  if (stored instanceof Int8Array || stored instanceof Int16Array) return new Float32Array(stored);
  if (stored instanceof Int32Array || stored instanceof Uint32Array) return new Float64Array(stored);
  if (stored instanceof BigInt64Array || stored instanceof BigUint64Array) {
    return new Float64Array(count).map((_, i) => Number(stored[i]));
  }
  return type === 'f2' ? new Float32Array(stored).map(fromHalfPrecision) : stored;
}

/** An array of zeros of the same type as another. */
export function samplesLike(model: Image['data'], length: number): Image['data'] {
  return new (model.constructor as new (length: number) => Image['data'])(length);
}

/** Reverses the byte order of each sample, in place. */
export function swapBytes(bytes: Uint8Array, size: number): void {
  for (let start = 0; size > 1 && start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

export interface PackedRows {
  /** Of each sample, from 1 to 16. */
  bits: number;
  /** In samples. */
  width: number;
  height: number;
  /** Default: the fewest whole bytes that hold a row. */
  rowBytes?: number;
}

/** Unsigned samples that are packed with the most significant bit first. */
export function unpackBits(bytes: Uint8Array, rows: PackedRows): Uint8Array | Uint16Array {
  const { bits, width, height, rowBytes = Math.ceil((width * bits) / 8) } = rows;
  const samples = new (bits <= 8 ? Uint8Array : Uint16Array)(width * height);
  const mask = (1 << bits) - 1;
  for (let row = 0, i = 0; row < height; row++) {
    for (let column = 0, offset = row * rowBytes, held = 0, word = 0; column < width; column++) {
      for (; held < bits; held += 8) word = (word << 8) | bytes[offset++];
      held -= bits;
      samples[i++] = (word >> held) & mask;
    }
  }
  return samples;
}

function fromHalfPrecision(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 1024;
  if (exponent === 0x1f) return fraction ? NaN : sign * Infinity;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}
