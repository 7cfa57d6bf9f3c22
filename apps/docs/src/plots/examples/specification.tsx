import { MtfPlot, ThroughFocusPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves, focusCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 14, 21.6]);
const focusScans = focusCurves([0, 14, 21.6]);

export function Specification({ min, mask, focus }: { min: number; mask: boolean; focus: number }): ReactElement {
  const point = { frequency: 50, min };
  return (
    <div className="row">
      <MtfPlot data={curves} specification={[{ frequency: 20, min: 0.7 }, point]} mask={mask} height={400} />
      <ThroughFocusPlot data={focusScans} specification={[point]} judge={{ focus }} peak={false} height={400} />
    </div>
  );
}
