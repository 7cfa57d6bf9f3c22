import type { EdgeSfr } from '@mtf-kit/core';
import { SlantedEdge } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import { testChart } from '../../simulated/test-chart';

export function MeasuredEdge({ pitch }: { pitch: number }): ReactElement {
  const [sample] = useState(testChart);
  const [edge, setEdge] = useState<EdgeSfr>();
  return (
    <div className="stack">
      <SlantedEdge defaultImage={sample} pitch={pitch} onMeasure={setEdge} />
      <pre>{JSON.stringify({ mtf50: edge?.mtf50, roi: edge?.roi })}</pre>
    </div>
  );
}
