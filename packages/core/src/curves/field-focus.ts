import { checkOptions, checkRange, invalidOption, showValue } from '../model/check.js';
import { checkCurves, isModulation } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import type { Grid } from '../model/grid.js';
import { MtfError } from '../model/mtf-error.js';
import { convertCoords } from '../units/convert-frequency.js';
import { SCALE_OPTIONS, showQuantity } from '../units/units.js';
import {
  bestPlane,
  distinctPlacesOf,
  groupByPlace,
  placesOf,
  readAcross,
  type AgainstFieldOptions,
} from './against-field.js';
import { peakOf } from './first-crossing.js';
import { groupBy } from './group.js';
import { extentOf, interpolator } from './value-at.js';

export interface FieldFocusOptions extends AgainstFieldOptions {
  /** The frequency at which curves against frequency are read. */
  frequency?: number | undefined;
}

/** A test bench's curves against frequency, taken at each of several field points in each of several planes. */
export interface FieldFocusScan {
  /** At which the best plane was chosen. */
  frequency: { value: number; unit: string };
  /** The curves of each plane of focus. */
  planes: Curve[][];
  /** The plane whose mean MTF over the field is highest. */
  bestFocus: { value: number; unit: string };
  /** Its curves, labelled by field and orientation. */
  inBestPlane: Curve[];
}

/** The MTF at one frequency and orientation, with field along x and focus along y. */
export interface FieldFocusGrid extends Grid {
  fieldUnit: string;
  focusUnit: string;
  /** The curves that were stacked, each through focus or across the field. */
  curves: Curve[];
  /** For each of `x`, the focus at which the MTF peaks: the surface of best focus. NaN where there is no peak. */
  bestFocus: Float64Array;
}

/** Fewer field points or planes than this are few enough curves to plot as they are, and too few for a map. */
const FEWEST_PLACES = 3;

/** A round frequency near an eighth of the curves' range, where the MTF is still high and has one peak through focus. */
function lowFrequency(curves: readonly Curve[]): number {
  const least = (extentOf(curves)[1] / 8) * (1 - 1e-9);
  if (!(least > 0)) return 0;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 2.5, 5].find((factor) => factor * decade >= least) ?? 10);
  return Number((Math.max(1, Math.ceil(extentOf(curves)[0] / step - 1e-9)) * step).toPrecision(12));
}

/**
 * Recognises a scan of field by focus, and finds its best plane. Undefined for any other curves.
 * The default `frequency` is a round one, near an eighth of the highest.
 */
export function fieldFocusScan(curves: readonly Curve[], options: FieldFocusOptions = {}): FieldFocusScan | undefined {
  checkOptions('fieldFocusScan', options, ['frequency', 'unit', ...SCALE_OPTIONS]);
  const isPlaced = (curve: Curve): unknown =>
    curve.axis === 'frequency' && isModulation(curve) && curve.fixed?.field && curve.fixed.focus;
  if (checkCurves('curves', curves).length === 0 || !curves.every(isPlaced)) return undefined;
  const count = (keyOf: (curve: Curve) => unknown): number => groupBy(curves, keyOf).length;
  if (count(({ fixed }) => `${fixed?.field?.unit} ${fixed?.focus?.unit}`) > 1) return undefined;
  const places = count(({ fixed, orientation }) => `${fixed?.field?.value} ${fixed?.focus?.value} ${orientation}`);
  const [points, planes] = [groupByPlace(curves, 'field'), groupByPlace(curves, 'focus')];
  if (places < curves.length || Math.min(points.length, planes.length) < FEWEST_PLACES) return undefined;

  const unit = (options.frequency !== undefined && options.unit) || curves[0].unit;
  const value = checkRange('frequency', options.frequency ?? lowFrequency(curves), 0);
  const best = bestPlane(curves, value, { ...options, unit });
  const isMixed = count(({ orientation }) => orientation) > 1;
  const [fields, focus] = [placesOf(best, 'field'), placesOf(best, 'focus')];
  const inBestPlane = best.map((curve, i) => {
    const words = [`Field ${showQuantity(fields.places[i], fields.unit, 6)}`, isMixed && curve.orientation];
    return { ...curve, label: words.filter(Boolean).join(', ') };
  });
  return { frequency: { value, unit }, planes, bestFocus: { value: focus.places[0], unit: focus.unit }, inBestPlane };
}

/** The frequency and orientation that a curve was taken at, as in '50 cy/mm, sagittal'. */
function conditionOf({ fixed, orientation }: Curve): string {
  const frequency = fixed?.frequency && showQuantity(fixed.frequency.value, fixed.frequency.unit, 6);
  return [frequency, orientation].filter(Boolean).join(', ');
}

/** Curves against frequency, one for each field point and plane, as one curve through focus for each field point. */
function throughFocusAt(curves: readonly Curve[], frequency: number, options: FieldFocusOptions): Curve[] {
  const other = curves.find(({ axis }) => axis !== 'frequency');
  if (other) throw invalidOption('to be read at a frequency, the axis of each curve', other.axis, '"frequency"');
  const inUnit = { ...options, unit: options.unit ?? curves[0].unit };
  return groupByPlace(curves, 'field').flatMap((point) => readAcross(point, 'focus', frequency, inUnit));
}

/**
 * Stacks curves through focus, one for each field point, or the reverse, into a grid. With `frequency`, it takes a scan
 * of curves against frequency instead.
 */
export function fieldFocusGrid(given: readonly Curve[], options: FieldFocusOptions = {}): FieldFocusGrid {
  checkOptions('fieldFocusGrid', options, ['frequency', 'unit', ...SCALE_OPTIONS]);
  const isScan = checkCurves('curves', given).length > 0 && options.frequency !== undefined;
  const read = isScan ? throughFocusAt(given, checkRange('frequency', options.frequency, 0), options) : given;
  const [first] = read;
  const odd = read.find(({ axis }) => axis !== first.axis || (axis !== 'focus' && axis !== 'field'));
  if (!first || odd === first) {
    const expected = '"focus" or "field", or "frequency" with the option frequency';
    throw invalidOption('for a map, the axis of each curve', first?.axis, expected, 'frequency');
  }
  if (odd) throw new MtfError('mixed-curves', `A map cannot hold curves along both ${first.axis} and ${odd.axis}.`);
  const conditions = [...new Set(read.map(conditionOf))];
  if (conditions.length > 1) {
    const both = conditions.slice(0, 2).map(showValue).join(' and ');
    throw new MtfError('mixed-curves', `A map shows one frequency and orientation, but the curves have ${both}.`);
  }

  const curves = read.map((curve) => convertCoords(curve, first.unit));
  const isThroughFocus = first.axis === 'focus';
  const held = distinctPlacesOf(curves, isThroughFocus ? 'field' : 'focus');
  const stacked = held.places.slice().sort();
  const along = Float64Array.from(new Set(curves.flatMap(({ coords }) => [...coords].filter(Number.isFinite)))).sort();
  const [x, y] = isThroughFocus ? [stacked, along] : [along, stacked];
  const data = new Float64Array(x.length * y.length);
  for (const [i, curve] of curves.entries()) {
    const [place, valueAt] = [stacked.indexOf(held.places[i]), interpolator(curve)];
    for (const [k, coord] of along.entries()) {
      data[isThroughFocus ? k * x.length + place : place * x.length + k] = valueAt(coord);
    }
  }
  const bestFocus = x.map(
    (_, column) => peakOf({ coords: y, values: y.map((_, row) => data[row * x.length + column]) })?.coord ?? NaN,
  );
  const [fieldUnit, focusUnit] = isThroughFocus ? [held.unit, first.unit] : [first.unit, held.unit];
  return { data, x, y, fieldUnit, focusUnit, curves, bestFocus };
}
