import { decodeImage } from '../../decode/images/decode-image.js';
import type { ImageFormat } from '../../decode/input/image-format.js';
import { withWarnings } from '../../results/from-curves.js';
import { fromImage } from '../../results/from-image.js';
import { checkPsfSize } from '../../results/from-psf.js';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import { arrayAsTable } from './array-table.js';

/** Reads the pictures or arrays of a format as whatever they show. */
export function pictureFormat(format: ImageFormat): Format<Uint8Array> {
  return {
    matches: format.matches,
    async read(bytes, reading) {
      const { given } = reading;
      const checkSize = (width: number, height: number): void => {
        if (given.as === 'psf') checkPsfSize(width, height, given);
      };
      const { plane, planes, header = {}, ...samples } = await decodeImage(format, bytes, { ...given, checkSize });
      if (planes > 1 && typeof reading.use('plane') !== 'number') {
        const why = given.plane === 'sharpest' ? 'is the sharpest' : 'was read';
        reading.report({ option: 'plane', value: plane, message: `Image ${plane} of ${planes} ${why}.` });
      }
      const table = samples.isFloat ? await arrayAsTable(samples.image, reading) : undefined;
      const contents = table
        ? withWarnings({ ...table, format: format.name }, samples.image.warnings ?? [])
        : fromImage(format.name, samples, reading);
      return withHeader(contents, header);
    },
  };
}
