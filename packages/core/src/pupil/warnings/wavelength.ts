import type { MtfWarning } from '../../model/warning.js';

/** In µm: below extreme ultraviolet, and past the thermal infrared. */
const SHORTEST = 0.005;
const LONGEST = 100;

/** Warns of a wavelength that was probably not given in µm. */
export function wavelengthWarnings(wavelength: number, name = 'wavelength'): MtfWarning[] {
  if (wavelength >= SHORTEST && wavelength < LONGEST) return [];
  const [unit, microns] =
    wavelength >= LONGEST ? ['nanometres', 1e-3] : wavelength < 5e-5 ? ['metres', 1e6] : ['millimetres', 1e3];
  const meant = Number((wavelength * microns).toPrecision(12));
  return [
    {
      code: 'wavelength-unit',
      option: name,
      suggested: meant,
      message: `${name} is ${wavelength} µm, which looks like ${unit}. If so, set ${name} to ${meant}.`,
    },
  ];
}
