import { MtfPlot, useMtf } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';

export function LiveLens(): ReactElement {
  const [defocus, setDefocus] = useState(20);
  const { mtf, pending, error } = useMtf({
    pupil: { dia: 12.5, wavelength: 0.55, zernikes: { terms: { 6: 0.05 } } },
    focus: { efl: 50, defocus },
  });
  return (
    <>
      <label>
        Defocus{' '}
        <input type="range" min={-50} max={50} value={defocus} onChange={(e) => setDefocus(e.target.valueAsNumber)} />{' '}
        {defocus} µm
      </label>
      <MtfPlot data={mtf} loading={pending} error={error} height={360} diffractionLimit mtf50 />
    </>
  );
}
