import { showValue, type Image } from '@mtf-kit/core';
import type { ImageFormat } from '../images/image-format.js';
import { hasSignature, textAt, viewOf } from '../input/bytes.js';
import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import { checkImageSize } from '../input/limits.js';
import { samplesOf } from './samples.js';

const FULL_SCALES: Partial<Record<string, number>> = { u1: 255, u2: 65535 };

/** NumPy's array file. Row 0 is the top row, as `imshow` draws it. */
export const npy: ImageFormat = {
  name: 'npy',
  matches: (bytes) => hasSignature(bytes, '\x93NUMPY'),
  decode(bytes, maxPixels) {
    const { dtype, isFortranOrder, shape, start } = readHeader(bytes);
    const [height, width, channels = 1, ...others] = shape.filter((length) => length !== 1);
    if (width === undefined || others.length > 0 || ![1, 3, 4].includes(channels)) {
      throw unsupportedFile(`The array's shape is (${shape.join(', ')}); expected rows by columns. Save one plane.`);
    }
    checkImageSize(width, height, maxPixels);
    const [type, count] = [dtype.replace(/^[<>|=]/, ''), width * height * channels];
    const sample = samplesOf(bytes, { type, littleEndian: dtype[0] !== '>', start, count });
    if (!sample) {
      const hint = type[0] === 'c' ? ' For a complex amplitude, save abs(field) ** 2.' : '';
      throw unsupportedFile(`The array's dtype is ${showValue(dtype)}; expected integers or real numbers.${hint}`);
    }

    const fortranIndex = (i: number): number => {
      const pixel = Math.floor(i / channels);
      return Math.floor(pixel / width) + height * ((pixel % width) + width * (i % channels));
    };
    const data = new Float64Array(count).map((_, i) => sample(isFortranOrder ? fortranIndex(i) : i));
    const maxValue = FULL_SCALES[type];
    return { width, height, channels: channels as Image['channels'], data, ...(maxValue && { maxValue }) };
  },
};

function readHeader(bytes: Uint8Array): { dtype: string; isFortranOrder: boolean; shape: number[]; start: number } {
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
    isFortranOrder: order[1] === 'True',
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    start: offset + length,
  };
}
