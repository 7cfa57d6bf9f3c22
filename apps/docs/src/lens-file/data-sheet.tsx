import type { Prescription, TraceOptions } from '@mtf-kit/rays';
import { FieldPlot, LayoutPlot, MtfPlot, ThroughFocusPlot, useTracedLens } from '@mtf-kit/react';
import type { ReactElement } from 'react';

interface DataSheetProps extends TraceOptions {
  /** From `useMtfFile(file).prescription`, or typed. Undefined while it is on its way. */
  prescription: Prescription | undefined;
}

export function DataSheet({ prescription, ...trace }: DataSheetProps): ReactElement {
  const lens = useTracedLens(prescription, trace);
  // These two need many more rays, so they have a hook of their own and do not hold up the others.
  const across = useTracedLens(prescription, {
    ...trace,
    againstFrequency: false,
    againstField: true,
    throughFocus: true,
  });
  const quick = { height: 360, loading: !prescription || lens.pending, error: lens.error };
  const slow = { height: 360, loading: !prescription || across.pending, error: across.error };
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 360px), 1fr))', gap: 16 }}>
      <LayoutPlot {...quick} title="Layout" data={lens.layout} />
      <FieldPlot {...slow} title="MTF against field" data={across.againstField} />
      <MtfPlot
        {...quick}
        title="MTF against frequency"
        data={lens.againstFrequency}
        xlim={[0, lens.plotFrequency ?? 100]}
      />
      <ThroughFocusPlot
        {...slow}
        title={`MTF through focus at ${across.typicalFrequency ?? 30} cy/mm`}
        data={across.throughFocus}
        marks={[{ type: 'rule', x: across.defocus ?? 0, label: 'Image' }]}
      />
    </div>
  );
}
