import type { EdgeSfr } from '@mtf-kit/core';
import type { CSSProperties, ReactElement } from 'react';

const LIST: CSSProperties = { display: 'flex', flexWrap: 'wrap', gap: '8px 28px', margin: 0, flex: '1 1 100%' };
const VALUE: CSSProperties = { margin: 0, fontSize: 15, fontWeight: 600, fontVariantNumeric: 'tabular-nums' };

/** With a true minus sign, and none before a zero. */
const fixed = (value: number, digits: number): string =>
  Number(value.toFixed(digits)).toFixed(digits).replace('-', '−');

function figuresOf(edge: EdgeSfr): [name: string, value: string][] {
  const { sfr, esf, channelShift: shift } = edge;
  const frequency = (value: number | undefined): string =>
    value === undefined ? 'not reached' : `${fixed(value, sfr.unit === 'cy/px' ? 3 : 1)} ${sfr.unit}`;
  const figures: [string, string][] = [
    ['MTF50', frequency(edge.mtf50)],
    ['MTF50 from the peak', frequency(edge.mtf50Peak)],
    ['At Nyquist', fixed(edge.mtfNyquist, 3)],
    [`Slant from ${sfr.orientation === 'y' ? 'horizontal' : 'vertical'}`, `${fixed((edge.angle * 180) / Math.PI, 1)}°`],
    ['Contrast', fixed(edge.contrast, 2)],
  ];
  if (!shift) return figures;
  const shifts = `${fixed(shift.red, 2)}, ${fixed(shift.blue, 2)} ${esf.unit.replace('um', 'µm')}`;
  return [...figures, ['Red, blue from green', shifts]];
}

/** The headline numbers of one edge. */
export function EdgeFigures({ edge }: { edge: EdgeSfr }): ReactElement {
  return (
    <dl className="mtf-edge-figures" style={LIST}>
      {figuresOf(edge).map(([name, value]) => (
        <div key={name}>
          <dt style={{ fontSize: 12 }}>{name}</dt>
          <dd style={VALUE}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
