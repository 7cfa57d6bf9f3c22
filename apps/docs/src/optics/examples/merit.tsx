import { firstCrossing, Mtf, mtf50, Psf, Pupil } from '@mtf-kit/core';
import { MtfPlot, PsfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { Table } from '../../story/table';

export function Merit({ coma, obscuration }: { coma: number; obscuration: number }): ReactElement {
  const pupil = new Pupil({ dia: 12.5, wavelength: 0.55, aperture: { obscuration }, zernikes: { terms: { 8: coma } } });
  const psf = Psf.fromPupil(pupil, { efl: 50, Q: 3 });
  const mtf = Mtf.fromPsf(psf);
  const { x, y } = mtf.slices();
  const radii = Float64Array.from({ length: 49 }, (_, k) => k / 4);
  const energy = psf.encircledEnergy(radii);
  return (
    <div className="row pairs">
      <PsfPlot data={psf} interpolation="smooth" warnings={false} height={330} />
      <MtfPlot data={mtf} diffractionLimit={{ obscuration }} mtf50 height={330} />
      <MtfPlot
        data={{ label: 'About the centroid', axis: 'position', unit: 'um', coords: radii, values: energy }}
        xlabel="Radius (µm)"
        ylabel="Encircled energy"
        height={330}
      />
      <Table
        head={['Figure', 'x', 'y']}
        rows={[
          ['MTF50 (cy/mm)', mtf50(x), mtf50(y)],
          ['MTF10 (cy/mm)', firstCrossing(x, 0.1), firstCrossing(y, 0.1)],
          ['FWHM (µm)', psf.fwhm.x, psf.fwhm.y],
          ['Centroid (µm)', psf.centroid.x, psf.centroid.y],
          ['Strehl ratio', psf.strehl, ''],
          ['Wavefront RMS (waves)', pupil.rms, ''],
        ]}
      />
    </div>
  );
}
