import { MtfPlot, PsfPlot, useMtf } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function HookStates(props: { dia: number; coma: number; samples: number; worker: boolean }): ReactElement {
  const { dia, coma, samples, worker } = props;
  const { mtf, psf, pending, error, warnings } = useMtf({
    pupil: { dia, wavelength: 0.55, samples, zernikes: { terms: { 7: coma } } },
    focus: { efl: 50 },
    psf: true,
    worker,
  });
  return (
    <div className="stack">
      <div className="row">
        <PsfPlot data={psf} loading={pending} error={error} interpolation="smooth" warnings={false} />
        <MtfPlot data={mtf} loading={pending} error={error} />
      </div>
      <pre>{JSON.stringify({ pending, error: error?.message, warnings: warnings.map(({ code }) => code) })}</pre>
    </div>
  );
}
