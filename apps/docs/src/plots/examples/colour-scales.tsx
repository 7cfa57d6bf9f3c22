import { Psf, Pupil } from '@mtf-kit/core';
import type { Colormap } from '@mtf-kit/plot';
import { PsfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const pupil = new Pupil({ dia: 10, wavelength: 0.5, aperture: { shape: 'polygon', sides: 6 } });
const psf = Psf.fromPupil(pupil, { efl: 40, Q: 4 });

export function ColourScales(props: {
  colormap: Colormap;
  interpolation: 'nearest' | 'smooth';
  power: number;
}): ReactElement {
  const { power, ...shared } = props;
  return (
    <div className="row">
      <PsfPlot data={psf} xlim={20} {...shared} power={power} title={`Power ${power}`} warnings={false} />
      <PsfPlot data={psf} xlim={20} {...shared} log title="Logarithmic" warnings={false} />
    </div>
  );
}
