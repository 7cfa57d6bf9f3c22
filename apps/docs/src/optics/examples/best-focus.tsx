import { bestFocus, preciseMtf, Pupil, throughFocus } from '@mtf-kit/core';
import { MtfPlot, ThroughFocusPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function BestFocus({ spherical, frequency }: { spherical: number; frequency: number }): ReactElement {
  const pupil = new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms: { 11: spherical } } });
  const defocus = Array.from({ length: 201 }, (_, k) => 2 * k - 200);
  const best = bestFocus(pupil, { efl: 50, frequency });
  return (
    <div className="row">
      <ThroughFocusPlot data={throughFocus(pupil, { efl: 50, frequency, defocus })} peak={false} height={380} />
      <MtfPlot
        data={[0, best.defocus].map((plane) => preciseMtf(pupil, { efl: 50, defocus: plane }))}
        labels={['At 0 µm', `At ${best.defocus.toFixed(1)} µm, best for ${frequency} cy/mm`]}
        height={380}
      />
    </div>
  );
}
