import { preciseMtf, Pupil, type Curve, type SpectralLine } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function Spectrum({
  blue,
  green,
  red,
  defocus,
}: Record<'blue' | 'green' | 'red' | 'defocus', number>): ReactElement {
  const pupil = new Pupil({ dia: 12.5, wavelength: 0.55 });
  const spectrum = [
    { wavelength: 0.45, weight: blue },
    { wavelength: 0.55, weight: green },
    { wavelength: 0.65, weight: red },
  ];
  const curveOf = (lines: SpectralLine[]): Curve => preciseMtf(pupil, { efl: 50, defocus, spectrum: lines });
  return (
    <MtfPlot
      data={[...spectrum.map((line) => curveOf([line])), curveOf(spectrum)]}
      labels={['450 nm', '550 nm', '650 nm', 'Together']}
      colors={['#3b8fd6', '#009e73', '#d55e00', 'currentColor']}
      lineWidth={1.25}
      styles={{ Together: { lineWidth: 2.5 } }}
      height={400}
    />
  );
}
