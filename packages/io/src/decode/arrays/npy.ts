import { showValue } from '@mtf-kit/core';
import { isZip, zipEntries } from '../archives/zip.js';
import { hasSignature, textAt, viewOf } from '../input/bytes.js';
import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import type { ImageFormat, StoredImage } from '../input/image-format.js';
import { expansionLimit } from '../input/limits.js';
import { isSampleType } from '../input/samples.js';
import { imagesAmong, planesOf, type StoredArray, type Variable } from './planes.js';

const FULL_SCALES: Partial<Record<string, number>> = { b1: 1, u1: 255, u2: 65535 };

/** NumPy's array file. Row 0 is the top row, as `imshow` draws it. */
export const npy: ImageFormat = {
  name: 'npy',
  matches: (bytes) => hasSignature(bytes, '\x93NUMPY'),
  list(bytes) {
    const array = readArray(bytes);
    if ('unfit' in array) throw unsupportedFile(`The array ${array.unfit}.`);
    return array.images;
  },
};

/** NumPy's ZIP archive of arrays. */
export const npz: ImageFormat = {
  name: 'npz',
  matches: (bytes) => isZip(bytes) && hasSignature(bytes, '.npy', 26 + viewOf(bytes).getUint16(26, true)),
  async list(bytes, maxBytes) {
    const spend = expansionLimit(maxBytes);
    const variables: Variable[] = [];
    for (const entry of (await zipEntries(bytes)).filter(({ name }) => name.endsWith('.npy'))) {
      const name = entry.name.slice(0, -'.npy'.length);
      variables.push({ name, ...readArray(await entry.expand(spend), name) });
    }
    return imagesAmong(variables);
  },
};

function readArray(bytes: Uint8Array, name?: string): { images: StoredImage[] } | { unfit: string } {
  const { dtype, isColumnMajor, shape: stated, start } = readHeader(bytes);
  const type = dtype.replace(/^[<>|=]/, '');
  if (!isSampleType(type)) {
    const hint = type[0] === 'c' ? ' (of a complex amplitude, save abs(field) ** 2)' : '';
    return { unfit: `has the dtype ${showValue(dtype)}, not integers or real numbers${hint}` };
  }
  const shape = stated.filter((length) => length !== 1);
  if (shape.length < 2 || shape.includes(0))
    return { unfit: `is not rows by columns: its shape is (${stated.join(', ')})` };
  const samples = { bytes, start, type, littleEndian: dtype[0] !== '>', isFloat: type[0] === 'f' };
  return {
    images: planesOf({ ...samples, shape, isColumnMajor, axes: axesOf(shape), name, maxValue: FULL_SCALES[type] }),
  };
}

/** A last axis of 3 or 4 holds colours. Planes run along the first axes, unless the shape shows that they come last. */
function axesOf(shape: number[]): StoredArray['axes'] {
  const last = shape.length - 1;
  if (last >= 2 && [3, 4].includes(shape[last])) return { rows: last - 2, columns: last - 1, channels: last };
  const [a, b, c] = shape;
  const hasPlanesLast = last === 2 && b !== c && (a === b || c < Math.min(a, b));
  return hasPlanesLast ? { rows: 0, columns: 1 } : { rows: last - 1, columns: last };
}

function readHeader(bytes: Uint8Array): { dtype: string; isColumnMajor: boolean; shape: number[]; start: number } {
  if (bytes.length < 12) throw truncatedFile('a .npy header');
  const view = viewOf(bytes);
  const [offset, length] = bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (offset + length > bytes.length) throw truncatedFile(`a .npy header of ${length} bytes`);
  const header = textAt(bytes, offset, Math.min(length, 65536));
  const dtype = /descr['"]\s*:\s*(?:['"]([^'"]*)|\[)/.exec(header);
  const order = /fortran_order['"]\s*:\s*(True|False)/.exec(header);
  const shape = /shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(header);
  if (!dtype || !order || !shape) {
    throw invalidFile(`Expected descr, fortran_order and shape in the .npy header, but found ${showValue(header)}.`);
  }
  return {
    dtype: dtype[1] ?? 'records',
    isColumnMajor: order[1] === 'True',
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    start: offset + length,
  };
}
