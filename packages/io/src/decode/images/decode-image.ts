import type { Image, MtfWarning } from '@mtf-kit/core';
import type { ImageFormat } from './image-format.js';

const FIRST_OF_STACK: MtfWarning = {
  code: 'first-of-stack',
  message: 'The file holds several pictures, and only the first was read. Save the one in focus alone.',
};

/** A file's first picture, with a warning if it has more. */
export async function decodeImage(
  format: ImageFormat,
  bytes: Uint8Array,
  maxPixels: number | undefined,
): Promise<Image> {
  const image = await format.decode(bytes, maxPixels);
  return format.isStack?.(bytes) ? { ...image, warnings: [FIRST_OF_STACK] } : image;
}
