import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

export function HostFont({ fontSize }: { fontSize: number }): ReactElement {
  return (
    <div style={{ fontSize }}>
      <p>The plot's text is as large as this.</p>
      <MtfPlot data={curves} fontSize="inherit" height={400} />
    </div>
  );
}
