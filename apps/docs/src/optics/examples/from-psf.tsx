import { Mtf, Psf } from '@mtf-kit/core';
import { MtfPlot, PsfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function FromPsf({ sigmaX, sigmaY, pitch }: Record<'sigmaX' | 'sigmaY' | 'pitch', number>): ReactElement {
  // A Gaussian spot stands in for a camera frame: rows of intensities, on axes in µm.
  const axis = Array.from({ length: 128 }, (_, k) => (k - 64) * pitch);
  const data = axis.map((y) => axis.map((x) => Math.exp(-((x / sigmaX) ** 2 + (y / sigmaY) ** 2) / 2)));

  const psf = new Psf({ data, x: axis, y: axis });
  const mtf = Mtf.fromPsf(psf);
  return (
    <div className="row">
      <PsfPlot data={psf} warnings={false} height={380} />
      <MtfPlot data={mtf} xlim={[0, 300]} mtf50 height={380} />
    </div>
  );
}
