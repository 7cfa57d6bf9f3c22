import { checkBoolean, checkChoice, checkPositive, checkRange } from '@mtf-kit/core';
import { checkLimits, type Limits } from '../axes/limits.js';
import { AXES_CHECKS, checkFormat, type AxesOptions } from '../axes/options.js';
import type { NumberFormat } from '../figure/words.js';
import { checkFigureOptions, checkText, type Check, type FigureOptions } from '../figure/options.js';
import { COLORMAPS, type Colormap } from '../color/colormaps.js';

export interface MapOptions extends AxesOptions {
  /**
   * In the unit shown; one number spans −xlim to +xlim. Default: the cutoff when it is known, a Psf's light, or else
   * the extent of the data.
   */
  xlim?: Limits;
  /** Default: the same as xlim, where both axes measure the same thing. */
  ylim?: Limits;
  /** The values at the ends of the colour map. Default: 0 to 1 for an MTF, 0 to a PSF's peak, ± a wavefront's largest. */
  clim?: Limits;
  /** Colours follow the value raised to this power. Default 1/2 for an Mtf or a Psf, and otherwise 1. */
  power?: number;
  /** Whether colours follow the logarithm instead, by default over the top five decades. Default false. */
  log?: boolean;
  /** Default 'viridis' for an MTF, 'inferno' for a Psf and 'diverging' for a wavefront. */
  colormap?: Colormap;
  /** 'nearest' shows each sample as a cell, and 'smooth' interpolates between them. Default 'nearest'. */
  interpolation?: 'nearest' | 'smooth';
  /** 'equal' gives a unit the same length on both axes. Default 'equal', and 'fill' for field by focus. */
  aspect?: 'equal' | 'fill';
  /** For curves against frequency, each with a `fixed.field` and `fixed.focus`: the frequency to map, in their unit. Default: a round one near an eighth of the highest. */
  frequency?: number;
  /** The most raster pixels for each pixel of the figure: 2 or more for print. Default 1. */
  pixelRatio?: number;
  /** The colour bar's label. Default: what the values measure. */
  clabel?: string;
  /** Writes the values, on the colour bar and in readings: a d3-format specifier, or a function. */
  cformat?: NumberFormat;
  /** Whether a map of field by focus has a line through the best focus of each field point. Default true. */
  bestFocus?: boolean;
}

export function checkMapOptions(options: MapOptions): void {
  checkFigureOptions('plot2d', options, {
    ...AXES_CHECKS,
    xlim: checkLimits,
    ylim: checkLimits,
    clim: checkLimits,
    power: checkPositive,
    log: checkBoolean,
    colormap: (name, value) => checkChoice(name, value, COLORMAPS),
    interpolation: (name, value) => checkChoice(name, value, ['nearest', 'smooth']),
    aspect: (name, value) => checkChoice(name, value, ['equal', 'fill']),
    frequency: (name, value) => checkRange(name, value, 0),
    pixelRatio: (name, value) => checkRange(name, value, 0.1, 16),
    clabel: checkText,
    cformat: checkFormat,
    bestFocus: checkBoolean,
  } satisfies Record<Exclude<keyof MapOptions, keyof FigureOptions>, Check>);
}
