import { Mtf, preciseMtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function PreciseAgainstFft({ samples, Q, waves }: Record<'samples' | 'Q' | 'waves', number>): ReactElement {
  const pupil = new Pupil({ dia: 10, wavelength: 0.5, samples, zernikes: { terms: { 4: waves } } });
  const frequencies = Array.from({ length: 501 }, (_, k) => k);
  const mtf = Mtf.fromPupil(pupil, { efl: 40, Q });
  const precise = preciseMtf(pupil, { efl: 40, frequencies });

  // With Q below 2 the grid ends before the cutoff.
  const coords = precise.coords.filter((frequency) => frequency <= -Math.min(...mtf.x));
  const error = {
    ...precise,
    coords,
    values: mtf.exactX(coords).map((value, k) => value - (precise.values[k] ?? NaN)),
  };
  return (
    <div className="row">
      <MtfPlot data={[precise, mtf.slices().x]} labels={['preciseMtf', 'FFT']} styles={{ FFT: { dash: '6 4' } }} />
      <MtfPlot
        data={{ ...error, quantity: 'error' }}
        ylabel="FFT − preciseMtf"
        labels={['Error, between the samples too']}
      />
    </div>
  );
}
