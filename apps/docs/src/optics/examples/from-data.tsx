import { Mtf } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function FromData({ points, uneven }: { points: number; uneven: boolean }): ReactElement {
  const even = Array.from({ length: points }, (_, k) => (2 * k) / (points - 1) - 1);
  const axis = even.map((t) => 200 * (uneven ? t * Math.abs(t) : t));
  const data = axis.map((fy) => axis.map((fx) => Math.exp(-Math.hypot(fx / 90, fy / 55))));

  const mtf = new Mtf({ data, x: axis, y: axis });
  return (
    <div className="row">
      <MtfPlot data={mtf} kind="map" height={380} />
      <MtfPlot data={mtf} points height={380} />
    </div>
  );
}
