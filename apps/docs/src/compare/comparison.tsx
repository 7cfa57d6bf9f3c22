import { mtf50, type Curve, type FrequencyScale } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { attempt } from '../story/attempt';
import { figure, Table } from '../story/table';
import { finely, modelAlong, type Model } from './model';

interface ComparisonProps {
  /** All along one axis, in one unit. */
  curves: Curve[];
  model: Model;
  scale: FrequencyScale;
  cutoff: number | undefined;
}

function largestGap(curve: Curve, model: Curve): string {
  const gaps = curve.values.map((value, k) => value - model.values[k]);
  const worst = gaps.reduce((best, gap, k) => (Math.abs(gap) > Math.abs(gaps[best] || 0) ? k : best), 0);
  return `${figure(gaps[worst], 2)} at ${figure(curve.coords[worst], 3)} ${curve.unit}`;
}

/** Curves that share their coordinates and frequency share a model, which is then computed once. */
function modelsOf({ curves, model, scale }: ComparisonProps): Curve[] {
  const known = new Map<string, Curve>();
  return curves.map((curve) => {
    const key = `${curve.fixed?.frequency?.value} ${curve.coords.join()}`;
    const along = known.get(key) ?? modelAlong(curve, model, scale);
    known.set(key, along);
    return along;
  });
}

export function Comparison(props: ComparisonProps): ReactElement {
  const { curves, cutoff } = props;
  const { value: [models, smooth] = [[], []], error } = attempt(() => [
    modelsOf(props),
    modelsOf({ ...props, curves: curves.map(finely) }),
  ]);
  const longestLast = smooth.toSorted((a, b) => a.coords[a.coords.length - 1] - b.coords[b.coords.length - 1]);
  const drawn = [...new Map(longestLast.map((curve) => [curve.label, curve])).values()];
  const style = { color: 'currentColor', dash: '1.5 3', lineWidth: 2 };
  const byFrequency = curves[0].axis === 'frequency';
  return (
    <div className="stack">
      <MtfPlot
        data={[...curves, ...drawn]}
        styles={Object.fromEntries(drawn.map(({ label }) => [label, style]))}
        xlim={cutoff ? [0, cutoff] : undefined}
        warnings={false}
        fileName="comparison"
        height={curves.length > 8 ? 500 : 400}
      />
      {error && <p className="warning">No model is drawn. {error.message}</p>}
      <Table
        head={['Curve', ...(byFrequency ? [`MTF50 (${curves[0].unit})`, 'Model'] : []), 'Largest gap, file − model']}
        rows={curves.map((curve, k) => [
          curve.label,
          ...(byFrequency ? [mtf50(curve), smooth[k] && mtf50(smooth[k])] : []),
          models[k] && largestGap(curve, models[k]),
        ])}
      />
    </div>
  );
}
