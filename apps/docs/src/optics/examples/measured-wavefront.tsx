import { fitZernikes, Mtf, Pupil } from '@mtf-kit/core';
import { MtfPlot, WavefrontPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { interferogram, TRUE_TERMS } from '../../simulated/interferogram';
import { Table } from '../../story/table';

export function MeasuredWavefront({ rings, noise, count }: Record<'rings' | 'noise' | 'count', number>): ReactElement {
  const measured = new Pupil({ dia: 25, opd: interferogram(rings, noise) });
  const { zernikes, dia, residual, residualRms } = fitZernikes(measured, { count, unit: 'nm' });
  const mtfs = [measured, new Pupil({ dia, zernikes })].map((pupil) => Mtf.fromPupil(pupil, { efl: 100 }));
  return (
    <div className="row pairs">
      <WavefrontPlot data={measured.wavefront('nm')} title="Simulated measurement" height={330} />
      <WavefrontPlot data={residual} title={`Residual: ${residualRms.toFixed(1)} nm RMS`} height={330} />
      <MtfPlot data={mtfs} labels={['Whole map', 'Fit alone']} slices={['x']} height={330} />
      <Table
        head={['Noll term', 'True (nm)', 'Fitted (nm)']}
        rows={[4, 5, 6, 7, 8, 9, 10, 11].map((term) => [
          term,
          TRUE_TERMS[term] ?? 0,
          Math.round(10 * (zernikes.terms[term] ?? NaN)) / 10,
        ])}
      />
    </div>
  );
}
