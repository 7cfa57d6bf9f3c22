import { checkSpecification, preciseMtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const specification = [
  { frequency: 30, min: 0.8 },
  { frequency: 60, min: 0.55 },
  { frequency: 120, min: 0.35 },
];

export function Specification({ defocus }: { defocus: number }): ReactElement {
  const curve = preciseMtf(new Pupil({ dia: 12.5, wavelength: 0.55 }), { efl: 50, defocus });
  const { pass } = checkSpecification(curve, specification);
  return (
    <MtfPlot
      data={curve}
      labels={[`${defocus} µm from focus`]}
      specification={specification}
      xlim={[0, 200]}
      title={pass ? 'This lens passes' : 'This lens fails'}
      height={400}
    />
  );
}
