import { checkNumbers, checkOptions, invalidOption, showValue } from '../model/check.js';
import { checkCurves, isModulation } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import { MtfError } from '../model/mtf-error.js';
import { mergeWarnings } from '../model/warning.js';
import { SCALE_OPTIONS, scaleIn, showQuantity, unitFactor, type FrequencyScale } from '../units/units.js';
import { groupBy } from './group.js';
import { roleOf } from './role.js';
import { interpolator } from './value-at.js';

export interface AgainstFieldOptions extends FrequencyScale {
  /** The unit of the frequencies. Default: that of the first curve. */
  unit?: string | undefined;
}

type Place = 'field' | 'focus';

/** Where each curve lies in the field or in focus, in the first one's unit. */
export function placesOf(curves: readonly Curve[], key: Place): { places: Float64Array; unit: string } {
  const unit = curves[0].fixed?.[key]?.unit ?? '';
  const places = Float64Array.from(curves, ({ fixed, label }) => {
    const held = fixed?.[key];
    if (held && Number.isFinite(held.value)) return held.value * unitFactor(held.unit, unit);
    throw invalidOption(`fixed.${key} of the curve ${showValue(label)}`, held, '{ value, unit }');
  });
  return { places, unit };
}

/** As `placesOf`, but refuses two curves at one place. */
export function distinctPlacesOf(curves: readonly Curve[], key: Place): { places: Float64Array; unit: string } {
  const { places, unit } = placesOf(curves, key);
  const twin = places.findIndex((place, i) => places.indexOf(place) < i);
  if (twin < 0) return { places, unit };
  const labels = [places.indexOf(places[twin]), twin].map((i) => showValue(curves[i].label)).join(' and ');
  const place = showQuantity(places[twin], unit);
  throw new MtfError('mixed-curves', `The curves ${labels} are both at the ${key} ${place}. Give only one for each.`);
}

/** Curves sorted into one set for each field point or plane of focus. */
export function groupByPlace(curves: readonly Curve[], key: Place): Curve[][] {
  const { places } = placesOf(curves, key);
  return groupBy([...curves.keys()], (i) => places[i]).map((group) => group.map((i) => curves[i]));
}

/** NaN where the curve does not reach the frequency, or has a gap there. */
function mtfAt(curve: Curve, frequency: number, options: AgainstFieldOptions): number {
  return interpolator(curve)(frequency * unitFactor(options.unit ?? curve.unit, curve.unit, scaleIn(options)));
}

/** The curves of the plane of focus whose MTF at a frequency, summed over the field, is highest. */
export function bestPlane(curves: readonly Curve[], frequency: number, options: AgainstFieldOptions): Curve[] {
  const planes = groupByPlace(curves, 'focus');
  const totals = planes.map((plane) => plane.reduce((sum, curve) => sum + (mtfAt(curve, frequency, options) || 0), 0));
  return planes[totals.indexOf(totals.reduce((a, b) => Math.max(a, b)))];
}

/** For each role and orientation, the MTF at one frequency against the field or focus at which each curve was taken. */
export function readAcross(
  curves: readonly Curve[],
  axis: Place,
  frequency: number,
  options: AgainstFieldOptions & { unit: string },
): Curve[] {
  const other = axis === 'field' ? 'focus' : 'field';
  return groupBy(curves, (curve) => `${roleOf(curve)} ${curve.orientation}`).map((family): Curve => {
    const [{ orientation, quantity, fixed }] = family;
    const role = roleOf(family[0]);
    const { places, unit } = distinctPlacesOf(family, axis);
    const order = [...places.keys()].sort((a, b) => places[a] - places[b]);
    const read = (valuesOf: (curve: Curve) => Float64Array | undefined): Float64Array =>
      Float64Array.from(order, (i) =>
        mtfAt({ ...family[i], values: valuesOf(family[i]) ?? family[i].values }, frequency, options),
      );
    const held = fixed?.[other];
    const isHeld = held && family.every((curve) => curve.fixed?.[other]?.value === held.value);
    const name = role && { ideal: 'Diffraction limit', model: 'Model' }[role];
    return {
      label: [name, showQuantity(frequency, options.unit, 6), orientation].filter(Boolean).join(', '),
      coords: Float64Array.from(order, (i) => places[i]),
      values: read(({ values }) => values),
      axis,
      unit,
      ...(orientation && { orientation }),
      ...(quantity && { quantity }),
      ...(role && { role }),
      fixed: { frequency: { value: frequency, unit: options.unit }, ...(isHeld && { [other]: held }) },
      ...(family.some(({ band }) => band) && {
        band: { low: read(({ band }) => band?.low), high: read(({ band }) => band?.high) },
      }),
      warnings: mergeWarnings(family.flatMap(({ warnings = [] }) => warnings)),
    };
  });
}

/**
 * The curves of a lens data sheet: for each frequency and orientation, the MTF at each field point.
 *
 * It takes the MTFs against frequency among `curves`, each with its `fixed.field`. Where a field point comes in several
 * planes of focus, it takes the one plane that is best at the first frequency, which the labels and `fixed.focus` give.
 */
export function againstField(
  curves: readonly Curve[],
  frequencies: ArrayLike<number>,
  options: AgainstFieldOptions = {},
): Curve[] {
  checkOptions('againstField', options, ['unit', ...SCALE_OPTIONS]);
  const wanted = [...checkNumbers('frequencies', frequencies)];
  if (wanted.length === 0) throw invalidOption('againstField', frequencies, 'at least one frequency');
  const spectra = checkCurves('curves', curves).filter(({ axis }) => axis === 'frequency');
  if (spectra.length === 0) {
    throw invalidOption('to be read at a frequency, the axis of each curve', curves[0]?.axis, '"frequency"');
  }
  const mtfs = spectra.some(isModulation) ? spectra.filter(isModulation) : spectra;
  // An export often begins with a diffraction limit that belongs to no field point.
  const placed = mtfs.filter((curve) => curve.fixed?.field || !roleOf(curve));
  const taken = placed.length > 0 ? placed : mtfs;
  const inUnit = { ...options, unit: options.unit ?? mtfs[0].unit };

  const lens = taken.filter((curve) => !roleOf(curve));
  const isScan =
    lens.length > 0 &&
    lens.every(({ fixed }) => fixed?.focus) &&
    groupByPlace(lens, 'field').some((point) => groupByPlace(point, 'focus').length > 1);
  const plane = isScan ? bestPlane(lens, wanted[0], inUnit) : lens;
  const chosen = taken.filter((curve) => roleOf(curve) || plane.includes(curve));
  return wanted
    .flatMap((frequency) => readAcross(chosen, 'field', frequency, inUnit))
    .map((curve) => {
      const focus = isScan && !curve.role ? curve.fixed?.focus : undefined;
      if (!focus) return curve;
      return { ...curve, label: `${curve.label}, best focus ${showQuantity(focus.value, focus.unit, 6)}` };
    });
}
