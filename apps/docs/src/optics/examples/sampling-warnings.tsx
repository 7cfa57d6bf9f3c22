import { Mtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { Warnings } from '../../story/warnings';

type Props = Record<'samples' | 'Q' | 'waves' | 'vaneWidth' | 'wavelength', number>;

export function SamplingWarnings({ samples, Q, waves, vaneWidth, wavelength }: Props): ReactElement {
  const aperture = { vanes: { count: 4, width: vaneWidth } };
  const pupil = new Pupil({ dia: 25, wavelength, samples, aperture, zernikes: { terms: { 4: waves } } });
  const mtf = Mtf.fromPupil(pupil, { efl: 100, Q });
  return (
    <div className="row">
      <MtfPlot data={mtf} slices={['x']} warnings={false} height={340} />
      <div className="stack">{mtf.warnings.length > 0 ? <Warnings of={mtf.warnings} /> : 'No warnings.'}</div>
    </div>
  );
}
