import { invalidOption, mergeWarnings, MtfError, showValue, valueAt, type Curve } from '@mtf-kit/core';
import { unitFactor, type UnitOptions } from '../axes/units.js';
import { formatQuantity } from '../figure/numbers.js';

/** Where each curve lies in the field or in focus, in the first one's unit. Refuses two curves at one place. */
export function placesOf(curves: Curve[], key: 'field' | 'focus'): { places: Float64Array; unit: string } {
  const unit = curves[0].fixed?.[key]?.unit ?? '';
  const places = Float64Array.from(curves, ({ fixed, label }) => {
    const held = fixed?.[key];
    if (held && Number.isFinite(held.value)) return held.value * unitFactor(held.unit, unit, {});
    throw invalidOption(`fixed.${key} of the curve ${showValue(label)}`, held, '{ value, unit }');
  });
  const twin = places.findIndex((place, i) => places.indexOf(place) < i);
  if (twin < 0) return { places, unit };
  const labels = [places.indexOf(places[twin]), twin].map((i) => showValue(curves[i].label)).join(' and ');
  const place = formatQuantity(places[twin], unit);
  throw new MtfError('mixed-curves', `The curves ${labels} are both at the ${key} ${place}. Give only one for each.`);
}

/** The curves of a lens data sheet: for each frequency and orientation, the MTF at each field point. */
export function againstField(curves: Curve[], frequencies: readonly number[], options: UnitOptions): Curve[] {
  if (frequencies.length === 0) throw invalidOption('againstField', frequencies, 'at least one frequency');
  const other = curves.find(({ axis }) => axis !== 'frequency');
  if (other) throw invalidOption('with againstField, the axis of each curve', other.axis, '"frequency"');
  const { unit, quantity } = curves[0];
  // An export often begins with the diffraction limit, which belongs to no field point.
  const placed = curves.some(({ fixed }) => fixed?.field) ? curves.filter(({ fixed }) => fixed?.field) : curves;

  return Array.from(frequencies).flatMap((frequency) =>
    [...new Set(placed.map(({ orientation }) => orientation))].map((orientation): Curve => {
      const family = placed.filter((curve) => curve.orientation === orientation);
      const field = placesOf(family, 'field');
      return {
        label: [formatQuantity(frequency, unit, 6), orientation].filter(Boolean).join(', '),
        coords: field.places,
        values: Float64Array.from(
          family,
          (curve) => valueAt(curve, frequency * unitFactor(unit, curve.unit, options)) ?? NaN,
        ),
        axis: 'field',
        unit: field.unit,
        orientation,
        quantity,
        fixed: { frequency: { value: frequency, unit } },
        warnings: mergeWarnings(...family.map(({ warnings }) => warnings)),
      };
    }),
  );
}
