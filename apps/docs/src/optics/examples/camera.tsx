import { cascade, cascadeMtf, Mtf, Pupil, type Blur } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const lens = Mtf.fromPupil(new Pupil({ dia: 50 / 8, wavelength: 0.55 }), { efl: 50 });

export function Camera({ pitch, jitter, smear }: Record<'pitch' | 'jitter' | 'smear', number>): ReactElement {
  const blurs: Blur[] = [
    { type: 'pixel', pitch },
    { type: 'jitter', sigma: jitter },
    { type: 'smear', length: smear, direction: 0 },
  ];
  const { parts, total } = cascade(lens, blurs);
  return (
    <div className="row">
      <MtfPlot data={[...parts, total]} pitch={pitch} nyquist height={400} />
      <MtfPlot data={cascadeMtf(lens, blurs)} kind="map" height={400} />
    </div>
  );
}
