import { Pupil, throughFocus } from '@mtf-kit/core';

const pupil = new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms: { 6: 0.15, 11: 0.04 } } });
const defocus = Array.from({ length: 121 }, (_, k) => 2 * k - 120);
export const data = [0, Math.PI / 2].map((azimuth) =>
  throughFocus(pupil, { efl: 50, frequency: 50, azimuth, defocus }),
);
