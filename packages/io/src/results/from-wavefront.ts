import { Pupil, type Grid, type MtfWarning } from '@mtf-kit/core';
import { invalidFile } from '../decode/input/errors.js';
import type { Contents } from './read-result.js';
import type { Reading } from '../options/reading.js';
import { fitAlignment, rms } from './alignment.js';
import { fromPupil } from './from-pupil.js';
import { bottomUp, evenAxis, type Raster } from './raster.js';

/** This much power, in waves RMS, lowers the MTF by up to about 0.05. */
const NOTABLE_POWER = 0.04;

/** Optical path in µm, NaN outside the aperture. */
export interface WavefrontMap extends Raster {
  /** In µm. */
  wavelength: number;
  /** Between samples, in mm, where the file states it. */
  step?: number;
  /** The pupil's centre from the top left, and its diameter in steps. Default: those of the valid samples. */
  circle?: { row: number; column: number; diameter: number };
  /** Whether it comes from an interferometer, where power may be a fault of the set-up and not of the lens. */
  isMeasured: boolean;
  warnings: readonly MtfWarning[];
}

/** The result for a file that holds a wavefront map, computed on the map's own grid. */
export function fromWavefront(format: string, map: WavefrontMap, reading: Reading): Contents {
  const { width, height, wavelength, circle = validCircle(map) } = map;
  const { step = (reading.use('dia') ?? 1) / circle.diameter } = map;
  const grid = {
    data: bottomUp(map),
    x: evenAxis(width, step, circle.column),
    y: evenAxis(height, step, height - 1 - circle.row),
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

function validCircle({ width, height, at }: Raster): NonNullable<WavefrontMap['circle']> {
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
  return { row: (top + bottom) / 2, column: (left + right) / 2, diameter: Math.max(right - left, bottom - top) };
}

/** Subtracts the terms that the options name from `grid`, and warns of measured power that stays. */
function applyAlignment(grid: Grid, { isMeasured, wavelength }: WavefrontMap, reading: Reading): MtfWarning[] {
  const remove = reading.use('remove');
  if (!isMeasured && !remove?.length) return [];
  const fit = fitAlignment(grid);
  for (const term of new Set(remove)) fit.valid.forEach((index, k) => (grid.data[index] -= fit[term][k]));
  const power = rms(fit.power) / wavelength;
  if (remove !== undefined || power < NOTABLE_POWER) return [];
  const cure = `If it comes from the test set-up, set remove to tilt and power.`;
  const message = `The map holds ${power.toFixed(3)} waves RMS of power, which was kept and lowers the MTF. ${cure}`;
  return [{ code: 'wavefront-power', message, option: 'remove', suggested: ['tilt', 'power'] }];
}
