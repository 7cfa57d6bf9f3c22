import { valueAt, type Curve, type FrequencyScale } from '@mtf-kit/core';
import { FieldFocusPlot } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import { Select } from '../controls/fields';
import { Comparison } from './comparison';
import type { Model } from './model';

const placesOf = (curves: Curve[], key: 'field' | 'focus'): number[] => [
  ...new Set(curves.map(({ fixed }) => fixed?.[key]?.value ?? NaN)),
];

/** Whether curves against frequency fill a grid of field by focus, one at each place. Hundreds cannot share a plot. */
export function isFieldScan(curves: Curve[]): boolean {
  const counts = [placesOf(curves, 'field').length, placesOf(curves, 'focus').length];
  return curves[0].axis === 'frequency' && Math.min(...counts) > 2 && counts[0] * counts[1] === curves.length;
}

/** A bench's scan as a map of field by focus, and one plane of it beside the model: at first, the sharpest. */
export function FieldScan(props: { curves: Curve[]; model: Model; scale: FrequencyScale }): ReactElement {
  const { curves } = props;
  const [{ coords, unit, fixed }] = curves;
  const [planes, frequencies] = [placesOf(curves, 'focus'), [...coords]];
  const [frequency, setFrequency] = useState(frequencies[Math.floor(frequencies.length / 6)]);
  const [chosen, setChosen] = useState<number>();
  const inPlane = (plane: number): Curve[] => curves.filter((curve) => curve.fixed?.focus?.value === plane);
  const totals = planes.map((plane) =>
    inPlane(plane).reduce((sum, curve) => sum + (valueAt(curve, frequency) ?? 0), 0),
  );
  const plane = chosen ?? planes[totals.indexOf(Math.max(...totals))];
  return (
    <div className="stack">
      <div className="row">
        <Select label={`Frequency (${unit})`} options={frequencies} value={frequency} onChange={setFrequency} />
        <Select label={`Plane (${fixed?.focus?.unit})`} options={planes} value={plane} onChange={setChosen} />
      </div>
      <FieldFocusPlot data={curves} frequency={frequency} warnings={false} height={340} />
      <Comparison {...props} curves={inPlane(plane)} cutoff={undefined} />
    </div>
  );
}
