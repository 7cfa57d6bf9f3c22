import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

export function Toolbars(): ReactElement {
  return (
    <div className="row">
      <MtfPlot data={curves} toolbar="hover" title="On hover and focus" height={320} />
      <MtfPlot data={curves} toolbar={['reset', 'png']} title="Chosen buttons" height={320} />
    </div>
  );
}
