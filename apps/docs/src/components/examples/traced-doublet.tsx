import { LayoutPlot, MtfPlot, useTracedLens } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { doublet } from '../../simulated/doublet';

export function TracedDoublet({ fNumber }: { fNumber: number }): ReactElement {
  const { layout, againstFrequency, pending, error } = useTracedLens(doublet(fNumber), { bestFocus: 30 });
  const state = { loading: pending, error, height: 340 };
  return (
    <div className="row">
      <LayoutPlot data={layout} {...state} />
      <MtfPlot data={againstFrequency} xlim={100} {...state} />
    </div>
  );
}
