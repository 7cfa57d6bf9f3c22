import { checkOptions, checkPositive, type Image } from '@mtf-kit/core';
import { toBytes } from '../input/bytes.js';
import { withFileName } from '../input/errors.js';
import { unknownFormat } from '../input/unknown-format.js';
import { IMAGE_FORMATS } from './image-formats.js';

export interface ReadImageOptions {
  /** The file's name, for messages. */
  name?: string;
  /** The largest file, in bytes. Default: 256 MB. */
  maxBytes?: number;
  /** The largest image, in pixels, checked from its header. Default: 200 million. */
  maxPixels?: number;
}

/**
 * Decodes a PNG, TIFF, JPEG, .npy or FITS file, turned upright as its EXIF orientation asks.
 * Samples are as stored; `maxValue` and `encoding` are what the file says of them.
 */
export async function readImage(bytes: Uint8Array | ArrayBuffer, options: ReadImageOptions = {}): Promise<Image> {
  checkOptions('readImage', options, ['name', 'maxBytes', 'maxPixels']);
  const { name, maxBytes, maxPixels } = options;
  if (maxBytes !== undefined) checkPositive('maxBytes', maxBytes);
  if (maxPixels !== undefined) checkPositive('maxPixels', maxPixels);
  try {
    const contents = toBytes(bytes, maxBytes);
    const format = IMAGE_FORMATS.find(({ matches }) => matches(contents));
    if (!format) throw unknownFormat(contents, 'a PNG, TIFF, JPEG, .npy or FITS image');
    return await format.decode(contents, maxPixels);
  } catch (error) {
    throw withFileName(error, name);
  }
}
