import { Mtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const mtf = Mtf.fromPupil(new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms: { 7: 0.1 } } }), { efl: 50 });

export function LinkedCursors(): ReactElement {
  return (
    <div className="row">
      <MtfPlot link="lens" data={mtf} height={320} />
      <MtfPlot link="lens" data={mtf} unit="cy/px" pitch={2} height={320} />
      <MtfPlot link="lens" data={mtf} kind="map" height={320} />
    </div>
  );
}
