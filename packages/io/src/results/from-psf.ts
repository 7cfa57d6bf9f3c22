import { Mtf, Psf, type MtfWarning } from '@mtf-kit/core';
import type { Contents } from './read-result.js';
import type { Reading } from '../options/reading.js';
import { bottomUp, evenAxis, type Raster } from './raster.js';
import { standardCurves } from './standard-curves.js';

/** A small PSF is padded towards this size, or its curves would be too coarse to read between their samples. */
const PADDED_SIZE = 512;

export interface PsfSamples extends Raster {
  /** In µm, along x and y. */
  pitch: readonly [number, number];
  /** Where x = y = 0, counted from the top left. Default: the middle of what is kept. */
  origin?: { row: number; column: number };
  warnings?: readonly MtfWarning[];
}

/** The result for a file that holds a PSF, cropped and cleared of its background where the options ask for that. */
export function fromPsf(format: string, samples: PsfSamples, reading: Reading): Contents {
  const { crop, background = 0 } = reading.pick('crop', 'background');
  const kept = crop === undefined ? samples : cropAboutPeak(samples, crop);
  const { width, height, pitch, origin, warnings } = kept;
  const level = background === 'auto' ? borderMedian(kept) : background;
  const psf = new Psf({
    data: bottomUp({ width, height, at: (row, column) => kept.at(row, column) - level }),
    x: evenAxis(width, pitch[0], origin ? origin.column : Math.floor(width / 2)),
    y: evenAxis(height, pitch[1], origin ? height - 1 - origin.row : Math.floor(height / 2)),
    warnings,
  });
  const { pad = Math.max(Math.floor(PADDED_SIZE / Math.max(width, height)), 1), maxGrid } = reading.pick(
    'pad',
    'maxGrid',
  );
  const mtf = Mtf.fromPsf(psf, { pad, maxGrid });
  return { format, curves: standardCurves(mtf), psf, mtf, warnings: mtf.warnings };
}

/** A square about the peak, moved inward where it would reach past the edge. */
function cropAboutPeak(samples: PsfSamples, size: number): PsfSamples {
  const [width, height] = [Math.min(size, samples.width), Math.min(size, samples.height)];
  const peak = findPeak(samples);
  const within = (start: number, limit: number): number => Math.max(0, Math.min(start, limit));
  const left = within(peak.column - Math.floor(width / 2), samples.width - width);
  const top = within(peak.row - Math.floor((height - 1) / 2), samples.height - height);
  const origin = samples.origin && { row: samples.origin.row - top, column: samples.origin.column - left };
  return { ...samples, width, height, origin, at: (row, column) => samples.at(top + row, left + column) };
}

/** The sample that is brightest together with its neighbours. The largest of the five is left out: it may be a hot pixel. */
function findPeak({ width, height, at }: Raster): { row: number; column: number } {
  let best = { row: 0, column: 0, light: -Infinity, value: -Infinity };
  for (let row = 1; row < height - 1; row++) {
    for (let column = 1; column < width - 1; column++) {
      const value = at(row, column);
      const left = at(row, column - 1);
      const right = at(row, column + 1);
      const above = at(row - 1, column);
      const below = at(row + 1, column);
      const light = value + left + right + above + below - Math.max(value, left, right, above, below);
      if (light > best.light || (light === best.light && value > best.value)) best = { row, column, light, value };
    }
  }
  return best;
}

function borderMedian({ width, height, at }: Raster): number {
  const border: number[] = [];
  for (let column = 0; column < width; column++) border.push(at(0, column), at(height - 1, column));
  for (let row = 1; row < height - 1; row++) border.push(at(row, 0), at(row, width - 1));
  const sorted = Float64Array.from(border).sort();
  return (sorted[sorted.length / 2 - 1] + sorted[sorted.length / 2]) / 2;
}
