import type { Reading } from '@mtf-kit/plot';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

function Lowest({ reading }: { reading: Reading }): ReactElement {
  const lowest = Math.min(...reading.values.map(({ value }) => value));
  return (
    <div style={{ padding: '4px 10px', borderRadius: 12, background: 'gold', color: 'black' }}>
      At least <b>{Math.floor(100 * lowest)}%</b> at {reading.place}
    </div>
  );
}

export function OwnTooltip(): ReactElement {
  return (
    <div className="row">
      <MtfPlot data={curves} tooltip={(reading) => <Lowest reading={reading} />} title="Your own" height={340} />
      <MtfPlot data={curves} tooltip={false} title="None" height={340} />
    </div>
  );
}
