import { Mtf, Pupil, type FrequencyUnit } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const lenses = [4, 8, 16].map((fNumber) =>
  Mtf.fromPupil(new Pupil({ dia: 50 / fNumber, wavelength: 0.55 }), { efl: 50 }),
);

interface Props {
  unit: FrequencyUnit;
  xscale: 'linear' | 'log';
  yscale: 'linear' | 'log';
  invertX: boolean;
  lineWidth: number;
  opacity: number;
}

export function Axes(props: Props): ReactElement {
  const camera = { pitch: 4, pictureHeight: 24, efl: 50 };
  return <MtfPlot data={lenses} labels={['f/4', 'f/8', 'f/16']} slices={['x']} {...camera} {...props} height={400} />;
}
