import type { Reading } from '@mtf-kit/plot';
import { MtfPlot } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';
import { Table } from '../../story/table';

const curves = fieldCurves([0, 18]);

export function ReadOut(): ReactElement {
  const [reading, setReading] = useState<Reading | null>(null);
  return (
    <div className="row">
      <MtfPlot data={curves} onCursorChange={setReading} height={380} />
      <Table
        head={[reading?.place ?? 'Point at the plot', 'MTF']}
        rows={curves.map(({ label }) => [label, reading?.values.find((each) => each.label === label)?.value])}
      />
    </div>
  );
}
