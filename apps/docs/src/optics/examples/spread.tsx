import { edgeSpread, lineSpread, Psf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function Spread({ coma, defocus }: { coma: number; defocus: number }): ReactElement {
  const pupil = new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms: { 8: coma } } });
  const psf = Psf.fromPupil(pupil, { efl: 50, defocus });
  return (
    <div className="row">
      <MtfPlot data={[lineSpread(psf, 'x'), lineSpread(psf, 'y')]} xlim={[-15, 15]} height={360} />
      <MtfPlot data={[edgeSpread(psf, 'x'), edgeSpread(psf, 'y')]} xlim={[-15, 15]} height={360} />
    </div>
  );
}
