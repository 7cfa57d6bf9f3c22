import type { Grid } from '@mtf-kit/core';
import { finiteRange, type Range } from '../figure/axis.js';
import { FAINT, frameLight, litRange } from '../axes/light.js';
import { resolveLimits, widen, type Limits } from '../axes/limits.js';
import type { View } from '../figure/figure.js';
import type { ColorScale } from '../color/color-scale.js';
import type { MapOptions } from './options.js';
import { cellExtent } from './sampling.js';
import type { Subject } from './subject.js';

/** The brightest sample of each column and of each row. */
function profilesOf({ data, x, y }: Grid): Float64Array[] {
  const [columns, rows] = [new Float64Array(x.length), new Float64Array(y.length)];
  for (let row = 0, i = 0; row < y.length; row++) {
    for (let column = 0; column < x.length; column++, i++) {
      if (data[i] > columns[column]) columns[column] = data[i];
      if (data[i] > rows[row]) rows[row] = data[i];
    }
  }
  return [columns, rows];
}

function wholeRanges({ kind, grid, cutoff }: Subject, log: boolean): Range[] {
  const axes = [grid.x, grid.y];
  if (cutoff) return axes.map(() => [-cutoff, cutoff]);
  if (kind === 'mtf' || kind === 'field-focus') return axes.map((coords) => widen(finiteRange([coords])));
  const extents = axes.map(cellExtent);
  if (kind !== 'psf') return extents;

  const lit = profilesOf(grid).map((profile, i) => litRange(axes[i], profile, FAINT[log ? 'log' : 'linear']));
  return frameLight(lit, extents);
}

/** What a map shows before any zoom. */
export function homeView(subject: Subject, options: MapOptions): View {
  const isSquare = subject.x.name === subject.y.name;
  const { xlim, ylim = isSquare ? xlim : undefined, log = false } = options;
  const [x, y] = wholeRanges(subject, log);
  const both = (limits?: Limits): Limits | undefined =>
    isSquare && typeof limits === 'number' ? [-limits, limits] : limits;
  return { x: resolveLimits('xlim', both(xlim), x, 'linear'), y: resolveLimits('ylim', both(ylim), y, 'linear') };
}

function wholeColorRange({ kind, grid, isModulation }: Subject, values: Range | undefined, options: MapOptions): Range {
  const [low, high] = values ?? [0, 0];
  if (options.log) {
    const [least, most] = widen(finiteRange([grid.data], 0), 'log');
    return [Math.max(least, most * FAINT.log), most];
  }
  if (
    (options.colormap ?? (kind === 'wavefront' && 'diverging')) === 'diverging' &&
    (kind === 'wavefront' || low < 0)
  ) {
    // What rounding leaves of a flat wavefront is not worth magnifying.
    const largest = Math.max(-low, high) > (kind === 'wavefront' ? 1e-9 : 0) ? Math.max(-low, high) : 1;
    return [-largest, largest];
  }
  if (isModulation) return [Math.min(0, low), Math.max(1, high)];
  return kind === 'psf' && high > 0 ? [0, high] : widen(values);
}

export function colorScaleOf(subject: Subject, values: Range | undefined, options: MapOptions): ColorScale {
  const { kind } = subject;
  const {
    log = false,
    power = kind === 'mtf' || kind === 'psf' ? 1 / 2 : 1,
    colormap = kind === 'wavefront' ? 'diverging' : kind === 'psf' ? 'inferno' : 'viridis',
  } = options;
  const range = resolveLimits('clim', options.clim, wholeColorRange(subject, values, options), log ? 'log' : 'linear');
  return { colormap, range, power, log, ...(options.cformat && { format: options.cformat }) };
}
