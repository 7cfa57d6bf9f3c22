import type { Image } from '@mtf-kit/core';
import { readTiffTags, TAG, type TiffTags } from './tiff-tags.js';

const SRGB = 1;

/** The orientation, 1 to 8, that an EXIF block states. Damaged metadata leaves the pixels as they are stored. */
export function exifOrientation(exif: Uint8Array | undefined): number {
  try {
    return (exif && readTiffTags(exif).first(TAG.orientation, 1)) || 1;
  } catch {
    return 1;
  }
}

/** The encoding that the EXIF directory of a TIFF file or of an EXIF block states. Damaged metadata states none. */
export function exifEncoding(tiff: Uint8Array | undefined, page?: TiffTags): Image['encoding'] {
  try {
    const start = tiff && (page?.first(TAG.exif, 0) || readTiffTags(tiff).first(TAG.exif, 0));
    if (!start) return undefined;
    const tags = readTiffTags(tiff, start);
    if (tags.first(TAG.colourSpace, 0) === SRGB) return 'srgb';
    // Adobe RGB is stated as an uncalibrated space with a gamma.
    return tags.has(TAG.gamma) ? (tags.first(TAG.gamma, 1) === 1 ? 'linear' : 'gamma') : undefined;
  } catch {
    return undefined;
  }
}

/** Turns and mirrors an image as its TIFF or EXIF orientation asks, so that the top row comes first. */
export function turnUpright(image: Image, orientation: number): Image {
  if (!(orientation >= 2 && orientation <= 8)) return image;
  const swapsAxes = orientation >= 5;
  const reversesColumns = [2, 3, 7, 8].includes(orientation);
  const reversesRows = [3, 4, 6, 7].includes(orientation);
  const { channels, data: stored } = image;
  const [width, height] = swapsAxes ? [image.height, image.width] : [image.width, image.height];
  const data = stored.slice();
  for (let row = 0; row < image.height; row++) {
    const y = reversesRows ? image.height - 1 - row : row;
    for (let column = 0; column < image.width; column++) {
      const x = reversesColumns ? image.width - 1 - column : column;
      const from = (row * image.width + column) * channels;
      const to = (swapsAxes ? x * width + y : y * width + x) * channels;
      for (let channel = 0; channel < channels; channel++) data[to + channel] = stored[from + channel];
    }
  }
  return { ...image, width, height, data };
}
