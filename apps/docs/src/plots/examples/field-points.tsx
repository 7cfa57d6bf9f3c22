import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

export function FieldPoints({ heights, limit }: { heights: number[]; limit: boolean }): ReactElement {
  return (
    <MtfPlot
      data={fieldCurves([...heights].sort((a, b) => a - b))}
      diffractionLimit={limit && { cutoff: 1000 / (0.55 * 4) }}
      xlim={[0, 100]}
      title="Simulated 50 mm f/4"
      height={440}
    />
  );
}
