import {
  checkPositive,
  convertFrequency,
  preciseMtf,
  Pupil,
  throughFocus,
  type Curve,
  type FrequencyScale,
} from '@mtf-kit/core';

/** An on-axis lens. The wavelength and defocus are in µm, and `spherical` is Noll term 11 in waves RMS. */
export interface Model {
  fNumber: number;
  wavelength: number;
  obscuration: number;
  spherical: number;
  defocus: number;
}

/** Any would do: in cy/mm, the MTF depends only on the f-number. */
const EFL = 100;

/** A curve's axis with evenly spaced points. A file may have too few of its own to draw the model or find its MTF50. */
export function finely(curve: Curve): Curve {
  const first = curve.axis === 'frequency' ? 0 : curve.coords.reduce((a, b) => Math.min(a, b));
  const last = curve.coords.reduce((a, b) => Math.max(a, b));
  const coords = Float64Array.from({ length: 201 }, (_, k) => first + ((last - first) * k) / 200);
  return { ...curve, coords, values: new Float64Array(coords.length), band: undefined };
}

/** The model's MTF at the coordinates of a file's curve: against frequency, focus or field, in the curve's own unit. */
export function modelAlong(curve: Curve, model: Model, scale: FrequencyScale): Curve {
  const { fNumber, wavelength, obscuration, spherical, defocus } = model;
  const dia = EFL / checkPositive('The f-number', fNumber);
  const pupil = new Pupil({ dia, wavelength, aperture: { obscuration }, zernikes: { terms: { 11: spherical } } });
  const inMm = convertFrequency(curve, 'cy/mm', scale);
  const { axis, unit, coords, quantity } = curve;
  const shared = { axis, unit, coords, quantity };
  if (axis === 'frequency') {
    const { values } = preciseMtf(pupil, { efl: EFL, defocus, frequencies: inMm.coords.map(Math.abs) });
    return { ...shared, label: 'Model', values };
  }

  const frequency = checkPositive("The curve's frequency", inMm.fixed?.frequency?.value);
  const microns = unit === 'mm' ? 1000 : 1;
  const planes = axis === 'focus' ? coords.map((place) => place * microns + defocus) : [defocus];
  const { values } = throughFocus(pupil, { efl: EFL, frequency, defocus: planes });
  const label = `Model, ${Number(frequency.toPrecision(4))} cy/mm`;
  return { ...shared, label, values: axis === 'focus' ? values : coords.map(() => values[0]) };
}
