import { viewOf } from '../input/bytes.js';
import { truncatedFile } from '../input/errors.js';

type SampleReader = (view: DataView, offset: number, littleEndian: boolean) => number;

/** By NumPy's names: a letter for signed, unsigned or floating point, then the size in bytes. */
const READERS: Partial<Record<string, SampleReader>> = {
  i1: (view, offset) => view.getInt8(offset),
  i2: (view, offset, littleEndian) => view.getInt16(offset, littleEndian),
  i4: (view, offset, littleEndian) => view.getInt32(offset, littleEndian),
  i8: (view, offset, littleEndian) => Number(view.getBigInt64(offset, littleEndian)),
  u1: (view, offset) => view.getUint8(offset),
  u2: (view, offset, littleEndian) => view.getUint16(offset, littleEndian),
  u4: (view, offset, littleEndian) => view.getUint32(offset, littleEndian),
  u8: (view, offset, littleEndian) => Number(view.getBigUint64(offset, littleEndian)),
  f2: (view, offset, littleEndian) => fromHalfPrecision(view.getUint16(offset, littleEndian)),
  f4: (view, offset, littleEndian) => view.getFloat32(offset, littleEndian),
  f8: (view, offset, littleEndian) => view.getFloat64(offset, littleEndian),
};

export interface SampleRun {
  /** 'u2', 'f8', ... */
  type: string;
  littleEndian: boolean;
  /** In bytes. */
  start: number;
  count: number;
}

/** Gives the samples of a binary array by their index, or undefined when the type is not a real number. */
export function samplesOf(bytes: Uint8Array, run: SampleRun): ((index: number) => number) | undefined {
  const { type, littleEndian, start, count } = run;
  const read = /^[a-z]\d$/.test(type) ? READERS[type] : undefined;
  if (!read) return undefined;
  const size = Number(type[1]);
  const end = start + count * size;
  if (end > bytes.length)
    throw truncatedFile(`${count} samples up to byte ${end}, but there are ${bytes.length} bytes`);
  const view = viewOf(bytes);
  return (index) => read(view, start + index * size, littleEndian);
}

function fromHalfPrecision(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 1024;
  if (exponent === 0x1f) return fraction ? NaN : sign * Infinity;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}
