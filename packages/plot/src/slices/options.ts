import {
  checkBoolean,
  checkInteger,
  checkNumbers,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
  type Curve,
  type JudgeOptions,
  type SliceName,
  type SpecificationPoint,
} from '@mtf-kit/core';
import type { ScaleType } from '../figure/axis.js';
import { checkLimits, checkScale, type Limits } from '../axes/limits.js';
import { AXES_CHECKS, type AxesOptions } from '../axes/options.js';
import {
  checkAll,
  checkEach,
  checkFigureOptions,
  checkText,
  checkTexts,
  checkValues,
  type Check,
  type FigureOptions,
} from '../figure/options.js';

/** How one curve is drawn. */
export interface CurveStyle {
  /** Any CSS colour. */
  color?: string;
  /** Lengths of dash and gap in pixels, such as '6 4'; '' is solid. */
  dash?: string;
  /** In pixels. Default 1.75. */
  lineWidth?: number;
  /** Whether the points are joined. Default true. */
  line?: boolean;
  /** Whether each point is marked. Default: only where there is no line. */
  points?: boolean;
}

/** A band that curves should stay in. `coords` are in the first curve's own unit. */
export interface ToleranceBand {
  coords: ArrayLike<number>;
  low: ArrayLike<number>;
  high: ArrayLike<number>;
}

export interface SlicesOptions extends AxesOptions, Omit<CurveStyle, 'color' | 'dash'> {
  /** Which slices of an Mtf or a Psf to draw. Default ['x', 'y']. */
  slices?: readonly SliceName[];
  /** Whether the x and y slices run through the origin. Default false for an Mtf, true for a Psf. */
  twosided?: boolean;
  /** A name for each item of the data. It replaces a curve's label, and goes before a slice's. */
  labels?: readonly string[];
  /** In the unit shown. Default: up to the cutoff when it is known, a Psf's light, or else the extent of the data. */
  xlim?: Limits;
  /** Default: 0 to 1 for an MTF, widened to hold the data. */
  ylim?: Limits;
  /** Default 'linear'. A log axis leaves out what is not above 0. */
  xscale?: ScaleType;
  /** Default 'linear'. */
  yscale?: ScaleType;
  /** Whether x grows to the left. Default false. */
  invertX?: boolean;
  /** Of the curves, from 0 to 1. Default 1. */
  opacity?: number;
  /** CSS colours that replace the palette. */
  colors?: readonly string[];
  /** Styles by label: that of a curve, or the one that `labels` gave an Mtf or a Psf, for all its slices. */
  styles?: Readonly<Record<string, CurveStyle | undefined>>;
  /** Default true. */
  legend?: boolean;
  /** Which part of a legend too long for `height` is shown, counted from 0 and wrapping round. Default 0. */
  legendPage?: number;
  /** Labels of curves, or of an Mtf or a Psf, to leave undrawn. They keep their colour, their place in the legend and their verdict. */
  hidden?: readonly string[];
  /**
   * Draws the diffraction limit: `true` for a clear circular aperture with the Mtf's cutoff, a cutoff in cy/mm with an
   * obscuration, or a Curve of your own. Default false.
   */
  diffractionLimit?: boolean | { cutoff?: number; obscuration?: number } | Curve | undefined;
  /** Marks the Nyquist frequency: a number in the first curve's own unit, or `true` for 0.5 cy/px. Default false. */
  nyquist?: boolean | number;
  /** Marks where each curve falls to 0.5, and gives that frequency in the legend. Default false. */
  mtf50?: boolean;
  /** Marks each curve's peak, such as its best focus (by a parabola through three samples), and gives its place and unit in the legend. Default false. */
  peak?: boolean;
  /** Points that the curves must reach, as for `judgeCurves`. The figure shows the verdict, and marks each failing curve. */
  specification?: readonly SpecificationPoint[];
  /** Whether what lies under the specification is shaded. Default false. */
  mask?: boolean;
  /** Which curves the specification holds, and in which plane of focus, as for `judgeCurves`. */
  judge?: Pick<JudgeOptions, 'focus' | 'only' | 'include'>;
  /** A band of ± this much around each curve, or one fixed band. A curve's own `band` is always drawn. */
  tolerance?: number | ToleranceBand;
  /** Turns curves against frequency, each with a `fixed.field`, into MTF against field at these frequencies, at best focus for a scan. */
  againstField?: readonly number[];
}

const LINE_CHECKS = { lineWidth: checkPositive, line: checkBoolean, points: checkBoolean };

function checkStyle(name: string, style: unknown): void {
  checkAll(name, style, { color: checkText, dash: checkText, ...LINE_CHECKS }, `${name}.`);
}

function checkTolerance(name: string, value: unknown): void {
  if (typeof value === 'number') return void checkRange(name, value, 0);
  const keys = ['coords', 'low', 'high'] as const;
  checkOptions(name, value, keys);
  const band = value as ToleranceBand;
  for (const key of keys) {
    if (checkNumbers(`${name}.${key}`, band[key]).length === band.coords.length) continue;
    throw invalidOption(`${name}.${key}`, band[key], `as long as the ${band.coords.length} coords`);
  }
}

function checkDiffractionLimit(name: string, value: unknown): void {
  if (typeof value !== 'boolean' && !(value as Curve | null)?.coords) {
    checkOptions(name, value, ['cutoff', 'obscuration']);
  }
}

export function checkSlicesOptions(options: SlicesOptions): void {
  checkFigureOptions('plotSlices', options, {
    ...AXES_CHECKS,
    ...LINE_CHECKS,
    slices: checkTexts,
    twosided: checkBoolean,
    labels: checkTexts,
    xlim: checkLimits,
    ylim: checkLimits,
    xscale: checkScale,
    yscale: checkScale,
    invertX: checkBoolean,
    opacity: (name, value) => checkRange(name, value, 0, 1),
    colors: checkTexts,
    styles: (name, value) => checkValues(name, value, checkStyle),
    legend: checkBoolean,
    legendPage: (name, value) => checkInteger(name, value, 0),
    hidden: checkTexts,
    diffractionLimit: checkDiffractionLimit,
    nyquist: (name, value) => typeof value === 'boolean' || checkPositive(name, value),
    mtf50: checkBoolean,
    peak: checkBoolean,
    // judgeCurves checks what these two hold.
    specification: (name, value) => checkEach(name, value, () => {}),
    judge: (name, value) => checkOptions(name, value, ['focus', 'only', 'include']),
    mask: checkBoolean,
    tolerance: checkTolerance,
    againstField: checkNumbers,
  } satisfies Record<Exclude<keyof SlicesOptions, keyof FigureOptions>, Check>);
}
