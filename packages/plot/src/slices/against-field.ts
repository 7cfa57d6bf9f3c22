import { invalidOption, mergeWarnings, MtfError, showValue, valueAt, type Curve } from '@mtf-kit/core';
import { unitFactor, type UnitOptions } from '../axes/units.js';
import { formatQuantity } from '../figure/numbers.js';
import { isDiffractionLimit } from './styles.js';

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

/** For each orientation, the MTF at one frequency against the field or focus at which each curve was taken. */
export function readAcross(
  curves: Curve[],
  axis: 'field' | 'focus',
  frequency: number,
  unit: string,
  options: UnitOptions,
): Curve[] {
  const other = curves.find((curve) => curve.axis !== 'frequency');
  if (other) throw invalidOption('to be read at a frequency, the axis of each curve', other.axis, '"frequency"');
  return [...new Set(curves.map(({ orientation }) => orientation))].map((orientation): Curve => {
    const family = curves.filter((curve) => curve.orientation === orientation);
    const held = placesOf(family, axis);
    return {
      label: [formatQuantity(frequency, unit, 6), orientation].filter(Boolean).join(', '),
      coords: held.places,
      values: Float64Array.from(
        family,
        (curve) => valueAt(curve, frequency * unitFactor(unit, curve.unit, options)) ?? NaN,
      ),
      axis,
      unit: held.unit,
      orientation,
      quantity: family[0].quantity,
      fixed: { frequency: { value: frequency, unit }, ...(axis === 'focus' && { field: family[0].fixed?.field }) },
      warnings: mergeWarnings(...family.map(({ warnings }) => warnings)),
    };
  });
}

/** The curves of a lens data sheet: for each frequency and orientation, the MTF at each field point. */
export function againstField(curves: Curve[], frequencies: readonly number[], options: UnitOptions): Curve[] {
  if (frequencies.length === 0) throw invalidOption('againstField', frequencies, 'at least one frequency');
  // An export often begins with the diffraction limit, which belongs to no field point.
  const placed = curves.filter((curve) => curve.fixed?.field || !isDiffractionLimit(curve));
  return Array.from(frequencies).flatMap((frequency) =>
    readAcross(placed.length > 0 ? placed : curves, 'field', frequency, curves[0].unit, options),
  );
}
