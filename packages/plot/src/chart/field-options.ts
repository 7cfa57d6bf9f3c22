import { checkInteger } from '@mtf-kit/core';
import { checkLimits, type Limits } from '../axes/limits.js';
import { AXES_CHECKS } from '../axes/options.js';
import { checkTexts, type Check, type FigureOptions } from '../figure/options.js';
import type { SlicesOptions } from '../slices/options.js';

/** What the plots against image height take. */
export interface ChartFieldOptions
  extends FigureOptions, Pick<SlicesOptions, 'marks' | 'view' | 'hidden' | 'legendPage'> {
  /** In px, or in mm where the chart had a pitch. Default: from 0 to past the farthest edge. */
  xlim?: Limits;
  /** Default: from 0 to past the highest edge. */
  ylim?: Limits;
}

export const FIELD_CHECKS: Record<string, Check> = {
  xlim: checkLimits,
  ylim: checkLimits,
  marks: AXES_CHECKS.marks,
  view: AXES_CHECKS.view,
  hidden: checkTexts,
  legendPage: (name, value) => checkInteger(name, value, 0),
};
