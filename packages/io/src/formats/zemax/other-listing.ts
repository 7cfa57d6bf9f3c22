import { showValue } from '@mtf-kit/core';
import { unsupportedFile } from '../../decode/input/errors.js';
import type { Format } from '../format.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { zemaxListing } from './listing.js';

/** Any other analysis, such as distortion, whose columns must not pass for a spreadsheet of MTFs. */
export const otherZemaxListing: Format<TextFile> = {
  matches: (file) => Boolean(zemaxListing(file)?.title),
  read(file) {
    const title = showValue(zemaxListing(file)?.title);
    throw unsupportedFile(
      `The Zemax listing is ${title}; expected a PSF, a wavefront map, Zernike terms or an MTF.`,
      1,
    );
  },
};
