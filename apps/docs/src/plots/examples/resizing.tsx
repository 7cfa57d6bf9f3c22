import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

export function Resizing({ width, height }: { width: number; height: number }): ReactElement {
  return (
    <div style={{ width, height, maxWidth: '100%', resize: 'both', overflow: 'hidden', border: '1px dashed gray' }}>
      <MtfPlot data={curves} />
    </div>
  );
}
