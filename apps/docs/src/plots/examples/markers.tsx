import { Mtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const pupil = new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms: { 7: 0.08, 11: 0.04 } } });
const mtf = Mtf.fromPupil(pupil, { efl: 50 });

export function Markers(props: {
  diffractionLimit: boolean;
  nyquist: boolean;
  mtf50: boolean;
  pitch: number;
}): ReactElement {
  return <MtfPlot data={mtf} {...props} height={400} />;
}
