import { Mtf, type MtfWarning } from '@mtf-kit/core';
import { invalidFile, missingOption, unsupportedFile } from '../../decode/input/errors.js';
import { checkImageSize } from '../../decode/input/limits.js';
import type { Contents } from '../../results/read-result.js';
import type { Reading } from '../../options/reading.js';
import { fromPsf } from '../../results/from-psf.js';
import { standardCurves } from '../../results/standard-curves.js';
import { frequencyUnitIn, micronsPer, unitIn } from '../../decode/text/units.js';
import { gridWithAxes, type SheetAxis, type SheetGrid } from './grid-axes.js';
import type { Table } from './tables.js';

/** A table as a PSF or, where its axes are frequencies, as a two-dimensional MTF. Without a y axis its top row is +y. */
export function tableGrid(table: Table, reading: Reading): Contents {
  const grid = gridWithAxes(table);
  const { rows, x, y, corner } = grid;
  const [width, height] = [rows[0]?.length ?? 0, rows.length];
  if (width < 2 || height < 2) throw invalidFile('Expected a grid of at least 2 by 2 numbers.', table.body[0].line);
  checkImageSize(width, height, reading.given.maxPixels);
  if (x && y && frequencyUnitIn(corner)) return mtfGrid(grid, x, y);

  const { pitch, hasCoordinates, warnings } = pitchOf(grid, reading);
  const flipsX = hasCoordinates && x !== undefined && x.step < 0;
  const flipsY = hasCoordinates && y !== undefined && y.step > 0;
  const at = (row: number, column: number): number =>
    rows[flipsY ? height - 1 - row : row][flipsX ? width - 1 - column : column];
  const zeroOf = ({ first, step }: SheetAxis, length: number, flips: boolean): number =>
    flips ? length - 1 + first / step : -first / step;
  const origin =
    hasCoordinates && x && y ? { row: zeroOf(y, height, flipsY), column: zeroOf(x, width, flipsX) } : undefined;
  return fromPsf('csv-grid', { width, height, at, pitch, origin, warnings }, reading);
}

function pitchOf(
  { x, y, corner, titles }: SheetGrid,
  reading: Reading,
): { pitch: [number, number]; hasCoordinates: boolean; warnings: MtfWarning[] } {
  const unit =
    unitIn(corner) ??
    titles
      .filter((title) => !/\d/.test(title))
      .map(unitIn)
      .findLast(Boolean);
  const axes = [x ?? y, y ?? x].flatMap((axis) => axis ?? []);
  const microns = micronsPer(unit);
  if (unit && unit !== 'px' && !microns && axes.length > 0)
    throw unsupportedFile(`The grid's axes are in ${unit}; expected a length.`);
  const hasCoordinates = axes.length > 0 && (microns !== undefined || !axes.every(({ isIndex }) => isIndex));
  const isStated = hasCoordinates && unit !== 'px' && (microns !== undefined || reading.given.pitch === undefined);
  if (!isStated) {
    const pitch = reading.use('pitch');
    if (pitch === undefined) throw missingOption('the sample pitch of this PSF grid', 'pitch', 'in µm');
    return { pitch: [pitch, pitch], hasCoordinates, warnings: [] };
  }
  const [alongX, alongY] = axes.map(({ step }) => Math.abs(step) * (microns ?? 1));
  const message = `The grid's axes state no unit, and were taken as µm. Put the unit in the corner cell, or give pitch.`;
  if (!microns) reading.assume('pitch', alongX, "The grid's axes state no unit, and were taken as µm.");
  const warnings = microns ? reading.overruled('pitch', alongX) : [{ code: 'unit-assumed', message, option: 'pitch' }];
  return { pitch: [alongX, alongY], hasCoordinates, warnings };
}

function mtfGrid({ rows, corner }: SheetGrid, x: SheetAxis, y: SheetAxis): Contents {
  const unit = frequencyUnitIn(corner);
  if (unit !== 'cy/mm') throw unsupportedFile(`The grid's axes are in ${unit}; expected cy/mm.`);
  const mtf = new Mtf({ data: rows, x: x.values, y: y.values });
  return { format: 'csv-grid', curves: standardCurves(mtf), mtf, warnings: mtf.warnings };
}
