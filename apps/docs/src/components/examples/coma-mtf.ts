import { Mtf, Pupil } from '@mtf-kit/core';

const pupil = new Pupil({ dia: 10, wavelength: 0.5, zernikes: { terms: { 7: 0.08 } } });
export const data = Mtf.fromPupil(pupil, { efl: 20 });
