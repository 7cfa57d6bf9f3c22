import { invalidOption, MtfError, showValue, type Curve, type Grid } from '@mtf-kit/core';
import { placesOf, readAcross } from '../slices/against-field.js';
import type { MapOptions } from './options.js';
import { commonMeasures, inUnit } from '../slices/common-axes.js';
import { describeFixed, interpolate, readCurve } from '../slices/curve-input.js';

export interface FieldFocusGrid extends Grid {
  curves: Curve[];
  fieldUnit: string;
  focusUnit: string;
  /** The frequency and orientation that all the curves share, as in '50 cy/mm, sagittal'. */
  condition: string;
}

function conditionOf(curve: Curve): string {
  const frequency = describeFixed({ ...curve, fixed: { frequency: curve.fixed?.frequency } });
  return [frequency, curve.orientation].filter(Boolean).join(', ');
}

/** Curves against frequency, one for each field and focus, as one curve through focus for each field. */
function throughFocusAt(curves: Curve[], frequency: number, options: MapOptions): Curve[] {
  const fieldOf = ({ fixed }: Curve): string => JSON.stringify(fixed?.field);
  return [...new Set(curves.map(fieldOf))].flatMap((field) => {
    const family = curves.filter((curve) => fieldOf(curve) === field);
    return readAcross(family, 'focus', frequency, curves[0].unit, options).map((curve) => readCurve('data', curve));
  });
}

/** Stacks curves through focus, one for each field point, or the reverse, into a grid with field along x. */
export function fieldFocusGrid(given: readonly Curve[], options: MapOptions): FieldFocusGrid {
  const checked = Array.from(given, (curve, i) => readCurve(`data[${i}]`, curve));
  const read = options.frequency === undefined ? checked : throughFocusAt(checked, options.frequency, options);
  const [first] = read;
  if (first?.axis !== 'focus' && first?.axis !== 'field') {
    throw invalidOption(
      'for a map, the axis of each curve',
      first?.axis,
      '"focus" or "field", or "frequency" with the option frequency',
    );
  }
  const conditions = [...new Set(read.map(conditionOf))];
  if (conditions.length > 1) {
    const both = conditions.slice(0, 2).map(showValue).join(' and ');
    throw new MtfError('mixed-curves', `A map shows one frequency and orientation, but the curves have ${both}.`);
  }
  const { unit } = commonMeasures(read, {}).x;
  const curves = read.map((curve) => inUnit(curve, unit, first, {}));
  const isThroughFocus = first.axis === 'focus';
  const held = placesOf(curves, isThroughFocus ? 'field' : 'focus');
  const stacked = held.places.slice().sort();
  const along = Float64Array.from(new Set(curves.flatMap(({ coords }) => [...coords]))).sort();
  const [x, y] = isThroughFocus ? [stacked, along] : [along, stacked];

  const data = new Float64Array(x.length * y.length);
  for (const [i, curve] of curves.entries()) {
    const place = stacked.indexOf(held.places[i]);
    for (const [k, coord] of along.entries()) {
      data[isThroughFocus ? k * x.length + place : place * x.length + k] = interpolate(curve, coord);
    }
  }
  const [fieldUnit, focusUnit] = isThroughFocus ? [held.unit, unit] : [unit, held.unit];
  return { data, x, y, curves, fieldUnit, focusUnit, condition: conditions[0] };
}
