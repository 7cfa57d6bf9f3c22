import type { Mark } from '@mtf-kit/plot';
import { MtfPlot, type CurvePoint } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

export function PickedPoints(): ReactElement {
  const [marks, setMarks] = useState<Mark[]>([]);
  const pin = ({ curve, coord, value }: CurvePoint): void =>
    setMarks([...marks.slice(-2), { type: 'point', x: coord, y: value, label: `${curve.label}: ${value.toFixed(3)}` }]);
  return <MtfPlot data={curves} marks={marks} onPointClick={pin} height={380} />;
}
