import { zernikeMode, type ZernikeOrdering } from '@mtf-kit/core';
import { MtfPlot, PsfPlot, useMtf, WavefrontPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { Table } from '../../story/table';

export function Zernikes(props: { ordering: ZernikeOrdering; term: number; coefficient: number }): ReactElement {
  const { ordering, term, coefficient } = props;
  const { wavefront, psf, mtf, pending, error } = useMtf({
    pupil: { dia: 12.5, wavelength: 0.55, zernikes: { ordering, unit: 'waves', terms: { [term]: coefficient } } },
    focus: { efl: 50, Q: 4 },
    psf: true,
    wavefront: true,
  });
  const { n, m } = zernikeMode(ordering, term);
  const state = { loading: pending, error, height: 330 };
  return (
    <div className="row pairs">
      <WavefrontPlot data={wavefront} {...state} />
      <PsfPlot data={psf} {...state} interpolation="smooth" warnings={false} />
      <MtfPlot data={mtf} {...state} diffractionLimit />
      <Table
        rows={[
          ['Radial order n', n],
          ['Azimuthal order m', m],
          ['RMS (waves)', wavefront?.rms],
          ['Peak to valley (waves)', wavefront?.pv],
          ['Strehl ratio', psf?.strehl],
        ]}
      />
    </div>
  );
}
