import { MtfError } from '@mtf-kit/core';
import { invalidFile } from './errors.js';

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_PIXELS = 200e6;

/** Refuses a file past the limit. */
export function checkFileSize(size: number, maxBytes = MAX_BYTES): void {
  if (size <= maxBytes) return;
  const message = `The file has ${size} bytes, over the limit of ${shownBytes(maxBytes)}. Raise maxBytes to read it.`;
  throw new MtfError('limit-exceeded', message, { option: 'maxBytes', suggested: size });
}

/** Counts the bytes that come out of a compressed file, and refuses it as soon as they pass the limit. */
export function expansionLimit(maxBytes = MAX_BYTES): (size: number) => void {
  let total = 0;
  return (size) => {
    if ((total += size) <= maxBytes) return;
    const message = `The file expands to more than the limit of ${shownBytes(maxBytes)}. Raise maxBytes to read it.`;
    throw new MtfError('limit-exceeded', message, { option: 'maxBytes' });
  };
}

const shownBytes = (size: number): string => (size === MAX_BYTES ? '256 MB' : `${size} bytes`);

/** Refuses the size that a header states, before anything of that size is allocated. */
export function checkImageSize(width: number, height: number, maxPixels = MAX_PIXELS): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalidFile(`The header gives a size of ${width} × ${height}; expected two positive whole numbers.`);
  }
  if (width * height <= maxPixels) return;
  const limit = maxPixels >= 1e6 ? `${maxPixels / 1e6} megapixels` : `${maxPixels} pixels`;
  const message = `The image is ${width} × ${height} pixels, over the limit of ${limit}. Raise maxPixels to read it.`;
  throw new MtfError('limit-exceeded', message, { option: 'maxPixels', suggested: width * height });
}
