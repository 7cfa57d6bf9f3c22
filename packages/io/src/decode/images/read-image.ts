import { checkOptions, checkPositive, type Image } from '@mtf-kit/core';
import { withoutGzip } from '../archives/gzip.js';
import { loadBytes, type BlobLike } from '../input/bytes.js';
import { withFileName } from '../input/errors.js';
import { unknownFormat } from '../input/unknown-format.js';
import { checkPlane, decodeImage } from './decode-image.js';
import { IMAGE_FORMATS } from './image-formats.js';

export interface ReadImageOptions {
  /** The file's name, for messages. */
  name?: string;
  /** Which image of a stack or a cube: a number from 1, or 'sharpest'. Default: the first, with a warning. */
  plane?: number | 'sharpest';
  /** The largest file, in bytes, and the most that it may expand to. Default: 256 MB. */
  maxBytes?: number;
  /** The largest image, in pixels, checked from its header. Default: 200 million. */
  maxPixels?: number;
}

/**
 * Decodes a picture, a DNG, or a NumPy, FITS or MATLAB array, turned upright as its EXIF orientation asks.
 * Samples are as stored; `maxValue` and `encoding` are what the file says of them. A Blob over the limit is not read.
 */
export async function readImage(
  bytes: Uint8Array | ArrayBuffer | BlobLike,
  options: ReadImageOptions = {},
): Promise<Image> {
  checkOptions('readImage', options, ['name', 'plane', 'maxBytes', 'maxPixels']);
  const { name, plane, maxBytes, maxPixels } = options;
  if (plane !== undefined) checkPlane('plane', plane);
  if (maxBytes !== undefined) checkPositive('maxBytes', maxBytes);
  if (maxPixels !== undefined) checkPositive('maxPixels', maxPixels);
  try {
    const contents = await withoutGzip(await loadBytes(bytes, maxBytes), maxBytes);
    const format = IMAGE_FORMATS.find(({ matches }) => matches(contents));
    if (!format)
      throw unknownFormat(contents, 'a PNG, TIFF, JPEG, BMP, PGM or DNG image, or a NumPy, FITS or MATLAB array');
    return (await decodeImage(format, contents, options)).image;
  } catch (error) {
    throw withFileName(error, name);
  }
}
