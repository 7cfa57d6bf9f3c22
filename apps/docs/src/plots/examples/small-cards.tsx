import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const few = fieldCurves([0, 7, 14, 18, 21.6]);
const many = fieldCurves([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20]);

export function SmallCards({ min }: { min: number }): ReactElement {
  const card = { width: 'min(380px, 100%)', height: 300, toolbar: 'hover' } as const;
  return (
    <div className="buttons">
      <MtfPlot data={few} specification={[{ frequency: 50, min }]} {...card} />
      <MtfPlot data={many} specification={[{ frequency: 50, min }]} {...card} />
    </div>
  );
}
