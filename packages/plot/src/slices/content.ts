import { convertCoords, isModulation, MtfError, showValue, unitFactor, type Curve, type Verdict } from '@mtf-kit/core';
import { frequencyScale, perBase, shownUnit } from '../axes/units.js';
import type { Measure } from '../figure/axis.js';
import type { Words } from '../figure/words.js';
import { gatherCurves, type SlicesData, type Source } from './gather.js';
import {
  landmarkMarker,
  mtf50Landmark,
  peakLandmark,
  toleranceBand,
  type Annotation,
  type Landmark,
} from './markers.js';
import type { SlicesOptions } from './options.js';
import { judge, specificationMarks } from './specification.js';
import { isIdeal, stylesOf, type Ramp, type Style } from './styles.js';

/** A curve in the unit shown, with all that is needed to draw it. */
export interface Series extends Source {
  style: Style;
  /** The same for curves that are meant to share a colour. */
  colorKey: string;
  hidden: boolean;
  failing: boolean;
  doubtful: boolean;
  landmarks: Landmark[];
}

/** What a figure of curves holds, before it has a size. */
export interface Content {
  x: Measure;
  y: Measure;
  series: Series[];
  annotations: Annotation[];
  ramp: Ramp | undefined;
  verdict: Verdict | undefined;
  /** In the unit shown. */
  nyquist: number | undefined;
  /** Says which plane of a scan is shown. */
  plane: string | undefined;
}

function mixed(
  first: Curve,
  other: Curve,
  property: 'axis' | 'quantity' | 'unit',
  cure: string,
  option?: string,
): MtfError {
  const [a, b] = [first, other].map((curve) => showValue(curve[property] ?? 'mtf'));
  const clash = `${showValue(first.label)} has the ${property} ${a} and ${showValue(other.label)} has ${b}`;
  return new MtfError('mixed-curves', `These curves cannot share a figure: ${clash}. ${cure}`, { option });
}

/** What the axes of a figure of these curves measure. Refuses curves that measure different things. */
function commonMeasures(curves: Curve[], options: SlicesOptions, words: Words): { x: Measure; y: Measure } {
  const [first] = curves;
  const { quantity = 'mtf', axis } = first;
  for (const curve of curves) {
    if (curve.axis !== axis) throw mixed(first, curve, 'axis', 'Plot them apart: groupCurves sorts them.');
    const isAlike = curve.quantity === quantity || (isModulation(curve) && isModulation(first));
    if (!isAlike && options.ylabel === undefined) {
      throw mixed(first, curve, 'quantity', 'Plot them apart, or give a ylabel that fits both.', 'ylabel');
    }
  }
  const unit = shownUnit(axis, first.unit, options);
  return {
    x: { name: axis, unit, label: options.xlabel ?? words.label(axis, unit), perBase: perBase(unit, options) },
    y: { name: quantity, unit: '', label: options.ylabel ?? words.label(quantity) },
  };
}

/** A curve with its coordinates in `unit`. `first` is the curve that set the unit, unless the options did. */
function inUnit(curve: Curve, unit: string, first: Curve, options: SlicesOptions): Curve {
  try {
    return convertCoords(curve, unit, frequencyScale(options));
  } catch (error) {
    if (curve.unit === first.unit) throw error;
    const { message, option } = error as MtfError;
    throw mixed(first, curve, 'unit', curve.unit && first.unit ? message : 'Give each curve a unit.', option);
  }
}

function withTolerance(curve: Curve, tolerance: SlicesOptions['tolerance']): Curve {
  if (typeof tolerance !== 'number' || curve.band || isIdeal(curve)) return curve;
  const shifted = (by: number): Float64Array => curve.values.map((value) => value + by);
  return { ...curve, band: { low: shifted(-tolerance), high: shifted(tolerance) } };
}

export function contentOf(data: SlicesData, options: SlicesOptions, words: Words): Content {
  const { specification, tolerance, nyquist, hidden = [], xformat } = options;
  const { sources, bestFocus } = gatherCurves(data, options, words);
  const curves = sources.map(({ curve }) => curve);
  const { x, y } = commonMeasures(curves, options, words);
  const shown = curves.map((curve) => withTolerance(inUnit(curve, x.unit, curves[0], options), tolerance));
  const given = curves.filter((_, i) => sources[i].item >= 0);
  const verdict = specification?.length ? judge(given, specification, options) : undefined;
  const failing = new Set(verdict?.checks.flatMap(({ pass, curveIndex }) => (pass ? [] : (curveIndex ?? []))));
  const { styles, keys, ramp } = stylesOf(sources, failing, options);

  const series = sources.map((source, i): Series => {
    const curve = shown[i];
    const wanted = [options.mtf50 && mtf50Landmark(curve, xformat), options.peak && peakLandmark(curve, xformat)];
    return {
      ...source,
      curve,
      style: styles[i],
      colorKey: keys[i],
      hidden: hidden.some((label) => label === curve.label || (label && label === source.slice?.owner)),
      failing: failing.has(i),
      doubtful: !!curve.warnings?.length,
      landmarks: source.item < 0 ? [] : wanted.flatMap((landmark) => landmark || []),
    };
  });

  const toShown = (unit: string): number => unitFactor(unit, x.unit, frequencyScale(options));
  const atNyquist = nyquist
    ? nyquist === true
      ? 0.5 * toShown('cy/px')
      : nyquist * toShown(curves[0].unit)
    : undefined;
  const annotations = series.flatMap(({ landmarks, style, hidden }) =>
    hidden ? [] : landmarks.map((landmark) => landmarkMarker(landmark, style.color)),
  );
  if (atNyquist) annotations.push({ x: [atNyquist] });
  if (typeof tolerance === 'object') annotations.push(toleranceBand(tolerance, toShown(curves[0].unit), words));
  if (verdict) annotations.push(specificationMarks(verdict, given, (i) => series[i].hidden, x, { options, words }));
  const plane = bestFocus && words.say('atBestFocus', { value: words.quantity(bestFocus.value, bestFocus.unit, 5) });
  return { x, y, series, annotations, ramp, verdict, nyquist: atNyquist, plane };
}
