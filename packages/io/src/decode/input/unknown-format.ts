import { MtfError, showValue } from '@mtf-kit/core';
import { hasSignature } from './bytes.js';

const AS_IMAGE = 'Save it as PNG or TIFF.';

/** Files that people try, by signature and its offset, with what to do instead. */
const NOT_READ: readonly (readonly [signature: string, offset: number, advice: string])[] = [
  ['PK\x03\x04', 0, 'a ZIP archive, such as .xlsx, .ods or .npz. Save the sheet as CSV, or the array as .npy.'],
  ['\xd0\xcf\x11\xe0', 0, 'an old Office document. Save the sheet as CSV.'],
  ['\x1f\x8b', 0, 'compressed with gzip. Expand it first.'],
  ['\x89HDF', 0, "HDF5, such as Zygo's .datx. Export it as MetroPro .dat, or the array as .npy."],
  ['MATLAB ', 0, 'a MATLAB workspace. Save the array as CSV or FITS.'],
  ['%PDF', 0, "a PDF. Use the instrument's text or .mht export."],
  ['II+\0', 0, 'a BigTIFF. Save it as an ordinary TIFF.'],
  ['MM\0+', 0, 'a BigTIFF. Save it as an ordinary TIFF.'],
  ['GIF8', 0, `a GIF. ${AS_IMAGE}`],
  ['WEBP', 8, `a WebP image. ${AS_IMAGE}`],
  ['ftyp', 4, `HEIC, AVIF, CR3 or video. ${AS_IMAGE}`],
];

/** The error for bytes that no format recognises. `expected` lists what would have been; text also has `lines`. */
export function unknownFormat(bytes: Uint8Array, expected: string, lines?: readonly string[]): MtfError {
  const advice = NOT_READ.find(([signature, offset]) => hasSignature(bytes, signature, offset))?.[2];
  if (advice) return new MtfError('unknown-format', `The file is ${advice}`);
  const first = lines?.findIndex((line) => line.trim() !== '');
  if (bytes.length === 0 || first === -1)
    return new MtfError('unknown-format', `The file is empty; expected ${expected}.`);
  const start = lines && first !== undefined ? ` Line ${first + 1} is ${showValue(lines[first])}.` : '';
  return new MtfError('unknown-format', `The file's format is unknown: expected ${expected}.${start}`);
}
