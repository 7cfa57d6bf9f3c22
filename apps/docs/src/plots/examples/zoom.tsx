import type { View } from '@mtf-kit/plot';
import { MtfPlot, useMtf } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';

export function Zoom({ defocus }: { defocus: number }): ReactElement {
  const { mtf, pending } = useMtf({
    pupil: { dia: 12.5, wavelength: 0.55, samples: 256 },
    focus: { efl: 50, defocus },
  });
  // Without `view` and `onViewChange` the plot keeps the zoom itself.
  const [view, setView] = useState<View | null>({ x: [50, 250], y: [0, 0.4] });
  return (
    <div className="stack">
      <MtfPlot data={mtf} loading={pending} slices={['x']} view={view} onViewChange={setView} height={380} />
      <pre>view: {JSON.stringify(view && { x: view.x, y: view.y })}</pre>
    </div>
  );
}
