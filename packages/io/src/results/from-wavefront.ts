import { Pupil, unitRatio, type Grid, type MtfWarning, type PathUnit } from '@mtf-kit/core';
import { invalidFile, missingOption } from '../decode/input/errors.js';
import type { Contents } from './read-result.js';
import type { Reading } from '../options/reading.js';
import { fitAlignment, rms } from './alignment.js';
import { fromPupil } from './from-pupil.js';
import { bottomUp, evenAxis, type Raster } from './raster.js';
import { withoutOutsideZeros } from './zeros.js';

/** This much power, in waves RMS, lowers the MTF by up to about 0.05. */
const NOTABLE_POWER = 0.04;

/** A pupil's centre from the top left, and its diameter, in steps. */
interface Circle {
  row: number;
  column: number;
  diameter: number;
}

/** Optical path in µm, NaN outside the aperture. */
export interface WavefrontMap extends Raster {
  /** In µm. */
  wavelength: number;
  /** Between samples, in mm, where the file states it. */
  step?: number;
  /** The step along y over that along x. Default 1. */
  aspect?: number;
  /** Default: that of the valid samples. */
  circle?: Circle;
  /** Whether it comes from an interferometer, where power may be a fault of the set-up and not of the lens. */
  isMeasured: boolean;
  warnings: readonly MtfWarning[];
}

/** Numbers over a pupil, with what little their file states of them. */
export interface BareMap extends Raster, Pick<WavefrontMap, 'step' | 'aspect'> {
  unit?: PathUnit;
  warnings?: readonly MtfWarning[];
}

/** The result for a file that holds a wavefront map, computed on the map's own grid. */
export function fromWavefront(format: string, map: WavefrontMap, reading: Reading): Contents {
  const { width, height, wavelength, aspect = 1, circle = validCircle(map) } = map;
  const step = map.step ?? (reading.use('dia') ?? 1) / circle.diameter;
  const hole = ((reading.use('obscuration') ?? 0) * circle.diameter) / 2;
  const at = (row: number, column: number): number =>
    hole > 0 && Math.hypot(aspect * (row - circle.row), column - circle.column) < hole ? NaN : map.at(row, column);
  const grid = {
    data: bottomUp({ width, height, at }),
    x: evenAxis(width, step, circle.column),
    y: evenAxis(height, step * aspect, height - 1 - circle.row),
  };
  const warnings = [...map.warnings, ...applyAlignment(grid, map, reading)];
  const pupil = new Pupil({
    wavelength,
    opd: { ...grid, unit: 'um' },
    warnings,
    ...reading.pick('samples', 'maxGrid'),
  });
  return fromPupil(format, pupil, circle.diameter * step, reading);
}

/** The result for an interferometer's map. One that has no mark for missing data in its corner may use 0 for that. */
export function fromMeasuredMap(format: string, map: Omit<WavefrontMap, 'isMeasured'>, reading: Reading): Contents {
  const isMarked = Number.isNaN(map.at(0, 0)) && reading.given.zeros !== 'outside';
  const { at, warnings } = isMarked ? { at: map.at, warnings: [] } : withoutOutsideZeros(map, reading);
  return fromWavefront(format, { ...map, at, isMeasured: true, warnings: [...map.warnings, ...warnings] }, reading);
}

/** The result for an array or a grid of numbers that is a wavefront. */
export function fromBareWavefront(format: string, map: BareMap, reading: Reading): Contents {
  const unit = map.unit ?? reading.use('opdUnit');
  if (!unit) throw missingOption("the unit of this wavefront's numbers", 'opdUnit', 'as waves, nm or um');
  const wavelength = reading.use('wavelength');
  if (!wavelength) throw missingOption('a wavelength', 'wavelength', 'in µm');
  const microns = (unitRatio(unit, 'um') ?? wavelength) * (reading.use('surface') === 'mirror' ? 2 : 1);
  const open = withoutOutsideZeros(map, reading);
  const at = (row: number, column: number): number => microns * open.at(row, column);
  const warnings = [...(map.warnings ?? []), ...reading.overruled('opdUnit', unit), ...open.warnings];
  return fromWavefront(
    format,
    { ...map, at, circle: rimCircle({ ...map, at }), wavelength, isMeasured: false, warnings },
    reading,
  );
}

/**
 * The circle of a map's valid samples. A round aperture's rim may fall up to a step short of each row's and column's
 * end, so where it is round its diameter is taken from the farthest sample in any direction.
 */
function rimCircle(map: BareMap): Circle {
  const { width, height, at, aspect = 1 } = map;
  const circle = validCircle(map);
  let farthest = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (!Number.isNaN(at(row, column)))
        farthest = Math.max(farthest, (aspect * (row - circle.row)) ** 2 + (column - circle.column) ** 2);
    }
  }
  const diameter = 2 * Math.sqrt(farthest);
  return diameter <= circle.diameter + 2 ? { ...circle, diameter } : circle;
}

function validCircle({ width, height, at, aspect = 1 }: Omit<BareMap, 'unit'>): Circle {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (Number.isNaN(at(row, column))) continue;
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = row;
    }
  }
  if (!(right > left && bottom > top)) throw invalidFile('The map has no valid samples; expected at least 2 × 2.');
  const diameter = Math.max(right - left, aspect * (bottom - top));
  return { row: (top + bottom) / 2, column: (left + right) / 2, diameter };
}

/** Subtracts the terms that the options name from `grid`, and warns of measured power that stays. */
function applyAlignment(grid: Grid, { isMeasured, wavelength }: WavefrontMap, reading: Reading): MtfWarning[] {
  const remove = reading.use('remove');
  if (isMeasured) reading.assume('remove', [], 'The tilt and power of the map were kept.');
  if (!isMeasured && !remove?.length) return [];
  const fit = fitAlignment(grid);
  for (const term of new Set(remove)) fit.valid.forEach((index, k) => (grid.data[index] -= fit[term][k]));
  const power = rms(fit.power) / wavelength;
  if (remove !== undefined || power < NOTABLE_POWER) return [];
  const cure = `If it comes from the test set-up, set remove to tilt and power.`;
  const message = `The map holds ${power.toFixed(3)} waves RMS of power, which was kept and lowers the MTF. ${cure}`;
  return [{ code: 'wavefront-power', message, option: 'remove', suggested: ['tilt', 'power'] }];
}
