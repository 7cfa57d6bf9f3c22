import { Mtf, Psf } from '@mtf-kit/core';
import { MtfPlot, PsfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function PsfWarnings({
  size,
  pitch,
  background,
}: Record<'size' | 'pitch' | 'background', number>): ReactElement {
  const sigma = 3;
  const axis = Array.from({ length: size }, (_, k) => (k - size / 2) * pitch);
  const data = axis.map((y) => axis.map((x) => background + Math.exp(-(x * x + y * y) / (2 * sigma ** 2))));
  const psf = new Psf({ data, x: axis, y: axis });

  const measured = Mtf.fromPsf(psf).slices().x;
  const values = measured.coords.map((f) => Math.exp(-2 * ((Math.PI * sigma * f) / 1000) ** 2));
  return (
    <div className="row">
      <PsfPlot data={psf} warnings={false} height={340} />
      <MtfPlot
        data={[measured, { ...measured, values, warnings: [] }]}
        labels={['From the frame', 'Truth']}
        xlim={[0, 200]}
      />
    </div>
  );
}
