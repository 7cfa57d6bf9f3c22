import { showValue, type Curve, type MtfWarning } from '@mtf-kit/core';
import { invalidFile, missingOption } from '../../decode/input/errors.js';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import type { TextFile } from '../../decode/text/text-file.js';
import type { Reading } from '../../options/reading.js';
import { curveThrough, fromCurves } from '../../results/from-curves.js';
import { listingCells, numbersIn, scaled } from '../../decode/text/numbers.js';
import { orientationIn } from '../../decode/text/orientation-words.js';
import { frequencyIn, frequencyUnitIn, measureIn, unitIn } from '../../decode/text/units.js';
import { zemaxListing, type HeaderLine, type Listing } from './listing.js';
import { checkLoneBlock, readBlocks, type Block } from './mtf-blocks.js';

type Axis = 'frequency' | 'focus' | 'field';

/** What else than the modulus an MTF analysis can list. */
const QUANTITIES = [
  [/\bphase\b/, 'ptf'],
  [/\breal part\b/, 'otf-real'],
  [/\bimaginary\b/, 'otf-imag'],
  [/\bsquare[ -]?wave\b/, 'ctf'],
] as const;

/** FFT, Huygens and geometric MTF: against frequency, through focus and against field. */
export const zemaxMtf: Format<TextFile> = {
  matches(file) {
    const listing = zemaxListing(file);
    if (!listing) return false;
    if (/(?<![a-z])[mo]tf(?![a-z])|square wave/.test(listing.title)) return !/\bmap\b|surface/.test(listing.title);
    const statesFrequency = listing.header.some(({ text }) => frequencyUnitIn(text));
    return statesFrequency && listingCells(file.lines[listing.dataStart] ?? '').length === 3;
  },
  read(file, reading) {
    const listing = zemaxListing(file) as Listing;
    const blocks = readBlocks(file, listing);
    const axis = axisOf(listing, blocks[0]);
    const warnings = blocks.length === 1 ? checkLoneBlock(file, blocks[0], axis) : [];
    const { unit, scale, frequency } = coordinates(listing, blocks[0], axis, reading);
    const description = [listing.title, ...listing.header.map(({ text }) => text)].join('\n');
    const quantity = QUANTITIES.find(([pattern]) => pattern.test(description))?.[1];

    const curves = blocks.flatMap(({ heading, caption, rows }) => {
      const { name, fixed, role } = axis === 'field' ? heldFrequency(heading, reading) : heldField(heading);
      const held = { ...fixed, ...(frequency && { frequency }) };
      const isSwapped = orientationIn(caption?.text.split(/[\s;,]+/).at(-1) ?? '') === 'tangential';
      return (['tangential', 'sagittal'] as const).map((orientation, k) => {
        const column = isSwapped ? 2 - k : 1 + k;
        const points = rows.map(({ line, values }) => ({
          line,
          coord: scaled(values[0], scale),
          value: values[column],
        }));
        const label = name ? `${name}, ${orientation}` : orientation;
        return curveThrough(points, {
          label,
          axis,
          unit,
          orientation,
          quantity,
          role,
          fixed: fixed || frequency ? held : undefined,
        });
      });
    });
    if (!quantity) warnings.push(...modulusWarnings(curves));
    return withHeader(fromCurves('zemax-mtf', curves, warnings), listing.facts);
  },
};

/** In a language that is not known, only the values show a phase or an imaginary part. */
function modulusWarnings(curves: Curve[]): MtfWarning[] {
  const odd = curves.find(
    ({ axis, coords, values }) =>
      (axis === 'frequency' && coords[0] === 0 && values[0] < 0.5) || values.some((value) => Math.abs(value) > 1.5),
  );
  if (!odd) return [];
  const message = `${showValue(odd.label)} does not look like an MTF, which is 1 at frequency 0 and never far above it. Export the listing with its type set to Modulation.`;
  return [{ code: 'not-modulus', message }];
}

function axisOf({ title }: Listing, { heading, caption, rows }: Block): Axis {
  if (title.includes('focus') || caption?.text.includes('focal shift')) return 'focus';
  if (heading?.numbers.length && frequencyUnitIn(heading.text)) return 'field';
  if (/\bvs\b.*\bfield/.test(title)) return 'field';
  return rows.some(({ values }) => values[0] < 0) ? 'focus' : 'frequency';
}

/** The unit of the first column, what to multiply it by, and the frequency that a through-focus listing holds. */
function coordinates(
  { header }: Listing,
  first: Block,
  axis: Axis,
  reading: Reading,
): { unit: string; scale: number; frequency?: { value: number; unit: string } } {
  const settings = header.filter((line) => line !== first.heading);
  const frequencyLine = settings.find(({ text }) => frequencyUnitIn(text));
  if (axis === 'frequency') return { unit: frequencyUnit(frequencyLine, reading), scale: 1 };

  const lengths = settings.filter((line) => line !== frequencyLine && unitIn(line.text));
  if (axis === 'focus') {
    const unit = unitIn(lengths.find(({ numbers }) => numbers.length === 0)?.text ?? '');
    if (!unit)
      throw invalidFile('Expected a line such as "Defocus Units: Millimeters" above this.', first.rows[0].line);
    return { unit, scale: 1, frequency: heldFrequency(frequencyLine, reading).fixed?.frequency };
  }
  // The column is relative to the largest field. The other length in the header is the wavelength.
  const largest = lengths.map(({ text }) => measureIn(text)).find((measure) => measure && measure.unit !== 'um');
  if (!largest)
    throw invalidFile('Expected a line such as "Maximum Y field: 14 Degrees" above this.', first.rows[0].line);
  const isRelative = first.rows.every(({ values }) => Math.abs(values[0]) <= 1);
  return { unit: largest.unit, scale: isRelative ? largest.value : 1 };
}

function frequencyUnit(line: HeaderLine | undefined, reading: Reading): string {
  const unit = frequencyUnitIn(line?.text ?? '') ?? reading.use('unit');
  if (!unit) throw missingOption('the unit of its frequencies', 'unit', 'such as cy/mm');
  return unit;
}

interface Held {
  name?: string;
  fixed?: Curve['fixed'];
  role?: Curve['role'];
}

function heldFrequency(line: HeaderLine | undefined, reading: Reading): Held {
  if (!line?.numbers.length) return {};
  const frequency = frequencyIn(line.text) ?? { value: line.numbers[0], unit: frequencyUnit(line, reading) };
  return { name: `${frequency.value} ${frequency.unit}`, fixed: { frequency } };
}

/** A field point off both axes is held as its distance from the centre; the label keeps x and y. */
function heldField(heading: HeaderLine | undefined): Held {
  const stated = heading?.text.split(':')[1];
  if (stated === undefined) return {};
  const numbers = numbersIn(stated);
  if (numbers.length === 0) return { name: 'Diffraction limit', role: 'ideal' };
  const unit = unitIn(stated);
  if (!unit) return { name: `Field ${numbers.join(', ')}` };
  const [x, y] = numbers.length > 1 ? numbers : [0, numbers[0]];
  const value = x === 0 || y === 0 ? x + y : Math.hypot(x, y);
  return { name: `Field ${numbers.join(', ')} ${unit}`, fixed: { field: { value, unit } } };
}
