import { diffractionLimit } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const curve = diffractionLimit({ cutoff: 500 });

export function States(): ReactElement {
  return (
    <div className="row">
      <MtfPlot data={undefined} emptyText="Choose a lens" height={240} />
      <MtfPlot data={undefined} loading height={240} />
      <MtfPlot data={curve} loading height={240} />
      <MtfPlot data={curve} error="The bench did not answer." height={240} />
      <MtfPlot data={curve} unit="cy/px" height={240} />
    </div>
  );
}
