import type { ChartSfr } from '@mtf-kit/core';
import { plotChart, plotChartField } from '@mtf-kit/plot';
import { FigureSvg } from '@mtf-kit/react';
import { useMemo, type ReactElement } from 'react';
import { Card } from '../story/tool';

const SIZE = { width: 540, height: 360, warnings: false };
const FITTED = { display: 'block', width: '100%', height: 'auto' };

/** The MTF50 of every edge of a chart. */
export function ChartPlots({ chart }: { chart: ChartSfr }): ReactElement {
  const [map, field] = useMemo(() => [plotChart(chart, SIZE), plotChartField(chart, SIZE)], [chart]);
  return (
    <div className="row pairs">
      <Card title="MTF50 over the picture">
        <FigureSvg figure={map} style={FITTED} />
      </Card>
      <Card title="MTF50 against the distance from the centre">
        <FigureSvg figure={field} style={FITTED} />
      </Card>
    </div>
  );
}
