import { checkOptions, checkPositive } from '../model/check.js';
import { wavelengthWarnings } from '../pupil/warnings/wavelength.js';
import type { BlurBase, BlurModel } from './blur-model.js';

/** Kolmogorov turbulence, averaged over a long exposure. */
export interface AtmosphereBlur extends BlurBase {
  type: 'atmosphere';
  /** Fried's parameter at `wavelength`, in mm like every length in the pupil: 100 is about one arcsecond of seeing. */
  r0: number;
  /** µm. */
  wavelength: number;
  /** The focal length, in mm. */
  efl: number;
}

/** In mm. Even the worst seeing has a larger Fried parameter, and in metres even the best has a smaller one. */
const LEAST_R0 = 2;

/** exp(−3.44 (λ efl f / r0)^(5/3)), from Fried, J. Opt. Soc. Am. 56, 1372 (1966). */
export function atmosphere(blur: AtmosphereBlur, name: string): BlurModel {
  checkOptions(name, blur, ['type', 'label', 'r0', 'wavelength', 'efl']);
  const r0 = checkPositive(`${name}.r0`, blur.r0);
  const wavelength = checkPositive(`${name}.wavelength`, blur.wavelength);
  const efl = checkPositive(`${name}.efl`, blur.efl);
  const baseline = (frequency: number): number => (wavelength / 1000) * efl * frequency;
  const suggested = Number((1000 * r0).toPrecision(12));
  const message = `${name}.r0 is ${r0} mm, which looks like metres. Give it in mm: ${suggested}.`;
  return {
    label: 'Atmosphere',
    transfer: (fx, fy) => Math.exp(-3.44 * (baseline(Math.hypot(fx, fy)) / r0) ** (5 / 3)),
    warnings: [
      ...wavelengthWarnings(wavelength),
      ...(r0 < LEAST_R0 ? [{ code: 'r0-unit', message, option: `${name}.r0`, suggested }] : []),
    ],
  };
}
