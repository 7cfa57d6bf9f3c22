import { Mtf, unitFactor, unitRatio, type PathUnit } from '@mtf-kit/core';
import { invalidFile, missingOption, unsupportedFile } from '../../decode/input/errors.js';
import { checkImageSize } from '../../decode/input/limits.js';
import type { Contents } from '../../results/read-result.js';
import type { Reading } from '../../options/reading.js';
import { fromPsf, type PsfSamples } from '../../results/from-psf.js';
import { standardCurves } from '../../results/standard-curves.js';
import { frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import type { SheetAxis, SheetGrid } from './grid-axes.js';
import { fromSamples } from '../../results/from-image.js';
import { fromBareWavefront } from '../../results/from-wavefront.js';

const FORMAT = 'csv-grid';
/** What a heading calls a wavefront, and the unit that follows it: 'OPD (nm)'. */
const WAVEFRONT = /wave ?front|wellenfront|(?<![a-z])(?:opd|wfe)(?![a-z])|(?<![a-z])waves(?![a-z])/i;
const PATH_UNIT =
  /(?<![a-z])waves(?![a-z])|[([]λ[)\]]|(?:wave ?front|wellenfront|opd|wfe)(?: error| map)?[ _]*(?:[([]|in |_)\s*([^\s)\],]+)[)\]]?/i;

/** A grid as a PSF, a wavefront, a picture of edges or, where its axes are frequencies, a two-dimensional MTF. */
export function fromSheetGrid(grid: SheetGrid, reading: Reading): Contents {
  const { rows, x, y, corner, valueName = '', titles } = grid;
  const [width, height] = [rows[0]?.length ?? 0, rows.length];
  if (width < 2 || height < 2) throw invalidFile('Expected a grid of at least 2 by 2 numbers.');
  checkImageSize(width, height, reading.given.maxPixels);
  if (x && y && frequencyUnitIn(corner) && (reading.given.as ?? 'curves') === 'curves') return mtfGrid(grid, x, y);

  const naming = [valueName, corner, ...titles.filter((title) => !/psf|spread|intensity/i.test(title))].find((text) =>
    WAVEFRONT.test(text),
  );
  const axisUnit =
    unitIn(corner.replace(PATH_UNIT, '')) ??
    titles
      .filter((title) => !/\d/.test(title))
      .map((title) => unitIn(title.replace(PATH_UNIT, '')))
      .findLast(Boolean);
  const axes = [x ?? y, y ?? x].flatMap((axis) => axis ?? []);
  // Axes that only number the rows and columns say nothing of their direction, so the top row is +y.
  const hasCoordinates = axes.length > 0 && (isLength(axisUnit) || !axes.every(({ isIndex }) => isIndex));
  const flipsX = hasCoordinates && x !== undefined && x.step < 0;
  const flipsY = hasCoordinates && y !== undefined && y.step > 0;
  const at = (row: number, column: number): number =>
    rows[flipsY ? height - 1 - row : row][flipsX ? width - 1 - column : column];
  const steps = hasCoordinates ? axes.map(({ step }) => Math.abs(step)) : undefined;

  const psf = (): Contents => {
    const zeroOf = ({ first, step }: SheetAxis, length: number, flips: boolean): number =>
      flips ? length - 1 + first / step : -first / step;
    const origin =
      hasCoordinates && x && y ? { row: zeroOf(y, height, flipsY), column: zeroOf(x, width, flipsX) } : undefined;
    return fromPsf(FORMAT, { width, height, at, origin, ...pitchOf(steps, axisUnit, reading) }, reading);
  };
  const wavefront = (): Contents => {
    const step = steps && isLength(axisUnit) ? steps[0] * unitFactor(axisUnit, 'mm') : undefined;
    const aspect = steps && Number((steps[1] / steps[0]).toPrecision(3));
    return fromBareWavefront(FORMAT, { width, height, at, step, aspect, unit: pathUnitIn(naming ?? '') }, reading);
  };
  if (naming && reading.given.as === undefined) return wavefront();
  const data = Float64Array.from({ length: width * height }, (_, i) => at(Math.floor(i / width), i % width));
  return fromSamples(FORMAT, { image: { width, height, channels: 1, data }, isFloat: true }, reading, {
    psf,
    wavefront,
  });
}

function isLength(unit: string | undefined): unit is string {
  return unitRatio(unit ?? '', 'um') !== undefined;
}

function pathUnitIn(heading: string): PathUnit | undefined {
  const [stated, name = 'waves'] = PATH_UNIT.exec(heading) ?? [];
  if (!stated) return undefined;
  return /^(?:waves|λ)$/i.test(name) ? 'waves' : (['nm', 'um'] as const).find((unit) => unit === unitIn(name));
}

/** In µm, from the steps of a grid's axes, which are in `unit`, or else from the option. */
function pitchOf(
  steps: number[] | undefined,
  unit: string | undefined,
  reading: Reading,
): Pick<PsfSamples, 'pitch' | 'warnings'> {
  if (steps && isLength(unit)) {
    const [x, y] = steps.map((step) => step * unitFactor(unit, 'um'));
    return { pitch: [x, y], warnings: reading.overruled('pitch', x) };
  }
  if (steps && unit && unit !== 'px') throw unsupportedFile(`The grid's axes are in ${unit}; expected a length.`);
  const pitch = reading.use('pitch');
  if (pitch !== undefined) return { pitch: [pitch, pitch] };
  if (!steps || unit) throw missingOption('the sample pitch of this PSF grid', 'pitch', 'in µm');
  const choice = "The grid's axes state no unit, and were taken as µm.";
  reading.assume('pitch', steps[0], choice);
  const message = `${choice} Put the unit in their heading, or give pitch.`;
  return { pitch: [steps[0], steps[1]], warnings: [{ code: 'unit-assumed', message, option: 'pitch' }] };
}

function mtfGrid({ rows, corner }: SheetGrid, x: SheetAxis, y: SheetAxis): Contents {
  const unit = frequencyUnitIn(corner);
  if (unit !== 'cy/mm') throw unsupportedFile(`The grid's axes are in ${unit}; expected cy/mm.`);
  const mtf = new Mtf({ data: rows, x: x.values, y: y.values });
  return { format: FORMAT, curves: standardCurves(mtf), mtf, warnings: mtf.warnings };
}
