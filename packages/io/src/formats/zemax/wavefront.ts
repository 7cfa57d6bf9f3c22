import { unitRatio } from '@mtf-kit/core';
import { invalidFile } from '../../decode/input/errors.js';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { fromWavefront } from '../../results/from-wavefront.js';
import { unitIn } from '../../decode/text/units.js';
import { listedGrid } from './grid.js';
import {
  gridLines,
  hasEnglishTitle,
  listedWavelength,
  wavelengthLine,
  ZEMAX_SIGN,
  zemaxListing,
  type Listing,
} from './listing.js';
import { withoutOutsideZeros } from '../../results/zeros.js';
import { rasterOfRows } from '../../results/raster.js';

/** A wavefront map, in waves. On a grid of n, the pupil's diameter spans n − 2 steps. */
export const zemaxWavefront: Format<TextFile> = {
  matches(file) {
    const listing = zemaxListing(file);
    if (!listing) return false;
    if (listing.title.includes('wavefront map')) return true;
    // The line after the wavelength gives two numbers, the peak to valley and the RMS.
    const summary = listing.header[listing.header.findIndex((line) => line === wavelengthLine(listing)) + 1];
    return !hasEnglishTitle(listing) && gridLines(listing).sizes.length === 1 && summary?.numbers.length === 2;
  },
  read(file, reading) {
    const listing = zemaxListing(file) as Listing;
    const { rows, centre } = listedGrid(file, listing, reading.given.maxPixels);
    const size = rows.length;
    if (size < 4) throw invalidFile(`Expected a grid of at least 4 by 4, but it is ${size} by ${size}.`);
    const { wavelength, warnings } = listedWavelength(listing, reading);
    const [column, row] = (centre ?? [size / 2 + 1, size / 2]).map((count) => count - 1);
    const circle = { row, column, diameter: size - 2 };

    const isWithin = (r: number, c: number): boolean => Math.hypot(r - row, c - column) <= circle.diameter / 2;
    const waves = withoutOutsideZeros(rasterOfRows(rows.map(({ values }) => values)), reading, {
      isStated: true,
      isWithin,
    });
    const at = (r: number, c: number): number => ZEMAX_SIGN * waves.at(r, c) * wavelength + 0;
    warnings.push(...waves.warnings);

    const dia = exitPupilDiameter(listing);
    if (dia) warnings.push(...reading.overruled('dia', dia));
    const step = dia && dia / circle.diameter;
    const map = { width: size, height: size, at, wavelength, step, circle, isMeasured: false, warnings };
    return withHeader(fromWavefront('zemax-wavefront', map, reading), listing.facts);
  },
};

/** In mm. It is the one line that gives a single number in lens units after a colon. */
function exitPupilDiameter({ header }: Listing): number | undefined {
  for (const { text, numbers } of header) {
    const unit = unitIn(text.split(':')[1] ?? '');
    const millimetres = unit && unit !== 'um' && unitRatio(unit, 'mm');
    if (millimetres && numbers.length === 1 && numbers[0] !== 0) return Math.abs(numbers[0]) * millimetres;
  }
  return undefined;
}
