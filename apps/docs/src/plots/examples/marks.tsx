import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

export function Marks({ limit }: { limit: number }): ReactElement {
  return (
    <MtfPlot
      data={curves}
      marks={[
        { type: 'rule', y: limit, label: 'Limit' },
        { type: 'area', x: [70, 90], label: 'Sensor' },
        { type: 'text', x: 15, y: 0.15, label: 'Lot 7' },
        { type: 'point', x: 30, y: 0.5, label: 'Last year', color: 'mediumorchid' },
      ]}
      height={380}
    />
  );
}
