import { showValue, unitRatio } from '@mtf-kit/core';
import { invalidFile, missingOption, unsupportedFile } from '../../decode/input/errors.js';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { fromPsf } from '../../results/from-psf.js';
import { rasterOfRows } from '../../results/raster.js';
import type { NumberRow } from '../../decode/text/number-rows.js';
import { measureIn, unitIn } from '../../decode/text/units.js';
import { listedGrid } from './grid.js';
import { gridLines, hasEnglishTitle, wavelengthLine, zemaxListing, type HeaderLine, type Listing } from './listing.js';

const AS_INTENSITY = 'Export the PSF with its type set to Linear.';

/** An FFT or Huygens PSF. Only these listings give two grid sizes, the pupil's and the image's. */
export const zemaxPsf: Format<TextFile> = {
  matches(file) {
    const listing = zemaxListing(file);
    if (!listing) return false;
    return /\bpsf\b/.test(listing.title) || (!hasEnglishTitle(listing) && gridLines(listing).sizes.length === 2);
  },
  read(file, reading) {
    const listing = zemaxListing(file) as Listing;
    checkStatedIntensity(listing);
    const { rows, centre } = listedGrid(file, listing, reading.given.maxPixels);
    checkNotNegative(rows);
    const size = rows.length;
    const pitch = statedPitch(listing, size) ?? reading.use('pitch');
    if (pitch === undefined) throw missingOption('its data spacing', 'pitch', 'in µm');

    // An FFT listing gives its centre's row and column. A Huygens listing counts its rows from the bottom.
    const [row, column] = centre ?? [size / 2 + 1, size / 2 + 1];
    const isHuygens = row === column && !listing.title.includes('fft');
    const origin = { row: isHuygens ? size - row : row - 1, column: column - 1 };
    const raster = rasterOfRows(rows.map(({ values }) => values));
    const warnings = reading.overruled('pitch', pitch);
    return withHeader(
      fromPsf('zemax-psf', { ...raster, pitch: [pitch, pitch], origin, warnings }, reading),
      listing.facts,
    );
  },
};

function checkStatedIntensity({ header }: Listing): void {
  const other = header.find(({ text }) => /^values\b.*(?:amplitude|phase|real|imaginary|\blog|\bdb\b)/.test(text));
  if (other)
    throw unsupportedFile(`Expected intensity, but it says ${showValue(other.text)}. ${AS_INTENSITY}`, other.line);
}

/** In any language, this tells an amplitude, a phase or a logarithm from an intensity. */
function checkNotNegative(rows: NumberRow[]): void {
  const row = rows.find(({ values }) => values.some((value) => value < 0));
  if (!row) return;
  const found = 'a negative value, so the listing holds an amplitude, a phase or a logarithm';
  throw unsupportedFile(`Expected intensity, but found ${found}. ${AS_INTENSITY}`, row.line);
}

/** In µm. The spacing is rounded to three decimals, so the area over the grid's size is the more exact. */
function statedPitch(listing: Listing, size: number): number | undefined {
  const [spacing, area] = spacingAndArea(listing);
  const unit = unitIn((spacing ?? area)?.text ?? '');
  const microns = unitRatio(unit ?? '', 'um');
  if (unit && !microns) {
    throw unsupportedFile(
      `The PSF is afocal, with its spacing in ${unit}; expected a length.`,
      (spacing ?? area)?.line,
    );
  }
  const rounded = (spacing?.numbers[0] ?? NaN) * (microns ?? NaN);
  const exact = ((area?.numbers[0] ?? NaN) * (unitRatio(unitIn(area?.text ?? '') ?? '', 'um') ?? NaN)) / size;
  if (Math.abs(exact - rounded) > 0.001 * (microns ?? 1) + 0.01 * exact) {
    throw invalidFile(`Expected a data area of ${size} times the data spacing, ${rounded} µm.`, area?.line);
  }
  return [exact, rounded].find((pitch) => pitch > 0);
}

function spacingAndArea(listing: Listing): (HeaderLine | undefined)[] {
  const { header } = listing;
  const named = ['data spacing', 'data area'].map((name) => header.find(({ text }) => text.startsWith(name)));
  if (named.some(Boolean)) return named;
  const wavelength = header.indexOf(wavelengthLine(listing) as HeaderLine);
  return wavelength < 0 ? [] : header.slice(wavelength + 1, wavelength + 3).filter(({ text }) => measureIn(text));
}
