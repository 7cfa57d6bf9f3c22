import { invalidOption } from '@mtf-kit/core';
import { formatSpecifier } from 'd3-format';
import type { View } from '../figure/figure.js';
import { checkText, type Check, type FigureOptions } from '../figure/options.js';
import type { NumberFormat } from '../figure/words.js';
import { checkView } from './limits.js';
import { checkMarks, type Mark } from './marks.js';
import { UNIT_CHECKS, type UnitOptions } from './units.js';

/** What every figure with two axes takes. */
export interface AxesOptions extends FigureOptions, UnitOptions {
  /** Default: what the x axis measures, and its unit. */
  xlabel?: string;
  /** Default: what the y axis measures. Curves of different quantities share a figure only when this is given. */
  ylabel?: string;
  /** Writes x in ticks, readings, the legend and the summary: a d3-format specifier such as '~s', or a function. */
  xformat?: NumberFormat;
  /** The same for y, such as '.0%'. */
  yformat?: NumberFormat;
  /** Rules, areas, text and points of your own, placed in the units of the axes. */
  marks?: readonly Mark[];
  /** A zoom, which overrides xlim and ylim. Default: none. */
  view?: View | null;
}

export function checkFormat(name: string, value: unknown): void {
  if (typeof value === 'function') return;
  try {
    checkText(name, value);
    formatSpecifier(value as string);
  } catch {
    throw invalidOption(name, value, 'a d3-format specifier such as ".0%", or a function');
  }
}

export const AXES_CHECKS: Record<Exclude<keyof AxesOptions, keyof FigureOptions>, Check> = {
  ...UNIT_CHECKS,
  xlabel: checkText,
  ylabel: checkText,
  xformat: checkFormat,
  yformat: checkFormat,
  marks: checkMarks,
  view: checkView,
};
