import { decodeImage } from '../decode/images/decode-image.js';
import type { ImageFormat } from '../decode/images/image-format.js';
import { fromImage } from '../results/from-image.js';
import type { Format } from './format.js';

/** Reads the pictures or arrays of a format as whatever they show. */
export function pictureFormat(format: ImageFormat): Format<Uint8Array> {
  return {
    matches: format.matches,
    async read(bytes, reading) {
      const image = await decodeImage(format, bytes, reading.given.maxPixels);
      return fromImage(format.name, image, reading, format.pitch?.(bytes));
    },
  };
}
