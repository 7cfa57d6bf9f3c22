import { MtfPlot } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 14, 21.6]);

export function Legend(): ReactElement {
  const [hidden, setHidden] = useState(['14 mm tangential', '14 mm sagittal']);
  return (
    <div className="stack">
      <MtfPlot data={curves} hidden={hidden} onHiddenChange={setHidden} height={400} />
      <pre>hidden: {JSON.stringify(hidden)}</pre>
    </div>
  );
}
