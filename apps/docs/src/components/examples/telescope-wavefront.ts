import { Pupil } from '@mtf-kit/core';

const pupil = new Pupil({
  dia: 200,
  samples: 256,
  aperture: { obscuration: 0.3, vanes: { count: 3, width: 3 } },
  zernikes: { unit: 'nm', terms: { 5: 20, 8: 30, 11: 25 } },
});
export const data = pupil.wavefront('nm');
