import { Mtf, Psf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function AmplitudeMap({ waist }: { waist: number }): ReactElement {
  const axis = Array.from({ length: 129 }, (_, k) => (10 * k) / 128 - 5);
  const data = axis.map((y) => axis.map((x) => Math.exp(-(x * x + y * y) / waist ** 2)));

  const pupils = [new Pupil({ dia: 10 }), new Pupil({ dia: 10, transmission: { data, x: axis, y: axis } })];
  const psfs = pupils.map((pupil) => Psf.fromPupil(pupil, { efl: 50, Q: 10 }));
  const shared = { labels: ['Uniform', 'Gaussian beam'], slices: ['x'] as const, height: 360 };
  return (
    <div className="row">
      <MtfPlot data={psfs} {...shared} yscale="log" ylim={[1e-5, 1]} xlim={[-15, 15]} />
      <MtfPlot data={psfs.map((psf) => Mtf.fromPsf(psf))} {...shared} />
    </div>
  );
}
