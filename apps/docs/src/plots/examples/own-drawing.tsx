import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([18]);

export function OwnDrawing({ frequency }: { frequency: number }): ReactElement {
  return (
    <MtfPlot data={curves} height={380}>
      {({ x, y }) => (
        <g transform={`translate(${x(frequency)}, ${y(0.3)})`} fill="currentColor">
          <path d="M0,-22l8,14h-16z" />
          <text y={8} textAnchor="middle" fontSize={13}>
            {frequency} cy/mm
          </text>
        </g>
      )}
    </MtfPlot>
  );
}
