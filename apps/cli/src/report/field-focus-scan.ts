import { valueAt, type Curve } from '@mtf-kit/core';
import { extent, groupBy } from './curve-kinds.js';
import { roundValues, showQuantity } from './numbers.js';

/** A test bench's hundreds of curves, cut down to what a reader can take in. */
export interface FieldFocusScan {
  /** The plane with the highest mean MTF, and its curves, each labelled by its field. */
  bestFocus: string;
  inBestPlane: Curve[];
  /** The MTF at one frequency across the field, in each plane. */
  acrossField: Curve[];
}

/** Undefined unless the curves fill a grid of field by focus. `at` is the frequency to judge by; default: a low one. */
export function fieldFocusScan(curves: readonly Curve[], at?: number): FieldFocusScan | undefined {
  if (curves[0].axis !== 'frequency' || !curves.every(({ fixed }) => fixed?.field && fixed.focus)) return undefined;
  const places = groupBy(curves, ({ fixed }) => `${fixed?.field?.value} ${fixed?.focus?.value}`);
  const fields = groupBy(curves, ({ fixed }) => fixed?.field?.value);
  const planes = groupBy(curves, ({ fixed }) => fixed?.focus?.value);
  if (places.length < curves.length || fields.length < 3 || planes.length < 3) return undefined;

  const frequency = at ?? roundValues(...extent(curves), 8).find((value) => value > 0) ?? 0;
  const acrossField = planes.map((plane): Curve => ({
    ...plane[0],
    coords: Float64Array.from(plane, ({ fixed }) => fixed?.field?.value ?? NaN),
    values: Float64Array.from(plane, (curve) => valueAt(curve, frequency) ?? NaN),
    axis: 'field',
    unit: plane[0].fixed?.field?.unit ?? '',
    fixed: { focus: plane[0].fixed?.focus, frequency: { value: frequency, unit: plane[0].unit } },
    band: undefined,
  }));
  const means = acrossField.map(({ values }) => values.reduce((sum, value) => sum + (value || 0), 0) / values.length);
  const best = planes[means.indexOf(Math.max(...means))];
  const held = ({ fixed }: Curve, key: 'field' | 'focus'): string =>
    showQuantity(fixed?.[key]?.value, fixed?.[key]?.unit ?? '', 6);
  return {
    bestFocus: held(best[0], 'focus'),
    inBestPlane: best.map((curve) => ({ ...curve, label: `Field ${held(curve, 'field')}` })),
    acrossField,
  };
}
