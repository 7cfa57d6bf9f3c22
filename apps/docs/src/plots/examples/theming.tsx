import { MtfPlot } from '@mtf-kit/react';
import type { CSSProperties, ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

const PAPER = {
  background: '#fbf6ea',
  color: '#3b2f20',
  fontFamily: 'Georgia, serif',
  '--mtf-color-1': '#3b2f20',
  '--mtf-color-2': '#b3401e',
};
const CONSOLE = {
  background: '#071a24',
  color: '#bfe3f0',
  fontFamily: 'monospace',
  '--mtf-color-1': '#4fd8ff',
  '--mtf-color-2': '#ffc24f',
};

export function Theming(): ReactElement {
  return (
    <div className="row">
      {[PAPER, CONSOLE].map((theme) => (
        <div key={theme.background} style={{ padding: 12, borderRadius: 8, ...theme } as CSSProperties}>
          <MtfPlot data={curves} height={360} />
        </div>
      ))}
    </div>
  );
}
