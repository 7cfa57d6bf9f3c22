import { MtfPlot, PsfPlot, useMtf } from '@mtf-kit/react';
import { useState, type ChangeEvent, type ReactElement } from 'react';

export function FirstPlot(): ReactElement {
  const [coma, setComa] = useState(0.1);
  const { mtf, psf, pending, error } = useMtf({
    pupil: { dia: 12.5, wavelength: 0.55, zernikes: { terms: { 7: coma } } },
    focus: { efl: 50, Q: 3 },
    psf: true,
  });
  const onSlide = (event: ChangeEvent<HTMLInputElement>): void => setComa(event.target.valueAsNumber);
  return (
    <>
      <label className="buttons">
        Coma
        <input type="range" max={0.3} step={0.01} value={coma} onChange={onSlide} />
        {coma} waves RMS
      </label>
      <div className="row">
        <MtfPlot data={mtf} loading={pending} error={error} diffractionLimit height={340} />
        <PsfPlot data={psf} loading={pending} interpolation="smooth" xlim={12} height={340} />
      </div>
    </>
  );
}
