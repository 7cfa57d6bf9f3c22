import { Mtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function FromPupil({ dia, efl, wavelength }: Record<'dia' | 'efl' | 'wavelength', number>): ReactElement {
  const mtf = Mtf.fromPupil(new Pupil({ dia, wavelength }), { efl });
  return (
    <div className="row">
      <MtfPlot data={mtf} slices={['azavg']} mtf50 height={380} />
      <MtfPlot data={mtf} kind="map" height={380} />
    </div>
  );
}
