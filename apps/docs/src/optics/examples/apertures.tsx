import type { ApertureOptions } from '@mtf-kit/core';
import { MtfPlot, PsfPlot, useMtf, WavefrontPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

type Props = Required<Omit<ApertureOptions, 'vanes'>> & { vanes: number; vaneWidth: number };

export function Apertures({ shape, aspect, sides, rotation, obscuration, vanes, vaneWidth }: Props): ReactElement {
  const aperture: ApertureOptions = {
    shape,
    rotation,
    obscuration,
    vanes: { count: vanes, width: vaneWidth },
    ...(shape === 'polygon' ? { sides } : shape !== 'circle' && { aspect }),
  };
  const { wavefront, psf, mtf, pending, error } = useMtf({
    pupil: { dia: 100, wavelength: 0.55, samples: 512, aperture },
    focus: { efl: 800, Q: 3 },
    psf: true,
    wavefront: true,
  });
  const state = { loading: pending, error, height: 330 };
  return (
    <div className="row pairs">
      <WavefrontPlot data={wavefront} {...state} colormap="cividis" />
      <PsfPlot data={psf} {...state} log xlim={60} interpolation="smooth" warnings={false} />
      <MtfPlot data={mtf} {...state} kind="map" warnings={false} />
      <MtfPlot data={mtf} {...state} />
    </div>
  );
}
