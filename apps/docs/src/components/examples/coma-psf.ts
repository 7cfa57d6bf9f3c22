import { Psf, Pupil } from '@mtf-kit/core';

const pupil = new Pupil({ dia: 10, wavelength: 0.5, zernikes: { terms: { 7: 0.15 } } });
export const data = Psf.fromPupil(pupil, { efl: 40, Q: 4 });
