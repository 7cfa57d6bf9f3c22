import { checkOptions, checkPositive, type Image } from '@mtf-kit/core';
import { toBytes } from '../input/bytes.js';
import { withFileName } from '../input/errors.js';
import { checkFileSize } from '../input/limits.js';
import { unknownFormat } from '../input/unknown-format.js';
import { decodeImage } from './decode-image.js';
import { IMAGE_FORMATS } from './image-formats.js';

export interface ReadImageOptions {
  /** The file's name, for messages. */
  name?: string;
  /** The largest file, in bytes. Default: 256 MB. */
  maxBytes?: number;
  /** The largest image, in pixels, checked from its header. Default: 200 million. */
  maxPixels?: number;
}

/** A Blob or a File, of a browser or of Node. */
interface BlobLike {
  size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

const isBlob = (value: unknown): value is BlobLike =>
  typeof (value as Partial<BlobLike> | undefined)?.arrayBuffer === 'function';

/**
 * Decodes a PNG, TIFF, JPEG, .npy or FITS file, turned upright as its EXIF orientation asks.
 * Samples are as stored; `maxValue` and `encoding` are what the file says of them. A Blob over the limit is not read.
 */
export async function readImage(
  bytes: Uint8Array | ArrayBuffer | BlobLike,
  options: ReadImageOptions = {},
): Promise<Image> {
  checkOptions('readImage', options, ['name', 'maxBytes', 'maxPixels']);
  const { name, maxBytes, maxPixels } = options;
  if (maxBytes !== undefined) checkPositive('maxBytes', maxBytes);
  if (maxPixels !== undefined) checkPositive('maxPixels', maxPixels);
  try {
    if (isBlob(bytes)) checkFileSize(bytes.size, maxBytes);
    const contents = toBytes(isBlob(bytes) ? await bytes.arrayBuffer() : bytes, maxBytes);
    const format = IMAGE_FORMATS.find(({ matches }) => matches(contents));
    if (!format) throw unknownFormat(contents, 'a PNG, TIFF, JPEG, .npy or FITS image');
    return await decodeImage(format, contents, maxPixels);
  } catch (error) {
    throw withFileName(error, name);
  }
}
