import { Otf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function OtfPhase({ coma, defocus }: { coma: number; defocus: number }): ReactElement {
  const pupil = new Pupil({ dia: 10, wavelength: 0.5, zernikes: { terms: { 8: coma } } });
  const otf = Otf.fromPupil(pupil, { efl: 40, defocus });
  const shared = { colormap: 'diverging', xlabel: 'fx (cy/mm)', ylabel: 'fy (cy/mm)', height: 380 } as const;
  return (
    <div className="row">
      <MtfPlot kind="map" data={otf.real} clim={[-0.2, 0.2]} clabel="Real part" {...shared} />
      <MtfPlot kind="map" data={otf.phase} clim={[-Math.PI, Math.PI]} clabel="Phase (rad)" {...shared} />
    </div>
  );
}
