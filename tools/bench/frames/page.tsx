// A slider on an obscured 128-sample lens, with its curves and its map on screen.
import { MtfPlot, useMtf } from '@mtf-kit/react';
import { useEffect, useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

export interface Recording {
  frames: number;
  /** How many new MTFs were drawn. */
  results: number;
}

declare global {
  interface Window {
    /** Counts the frames in some milliseconds, during which the slider moves at every frame, or is left alone. */
    record(duration: number, isDragging: boolean): Promise<Recording>;
  }
}

let results = 0;

function Dashboard(): ReactElement {
  const [coma, setComa] = useState(0);
  const { mtf, pending, error } = useMtf({
    pupil: {
      dia: 10,
      wavelength: 0.5,
      aperture: { obscuration: 0.2 },
      zernikes: { terms: { 5: 0.03, 7: coma, 11: 0.02 } },
    },
    focus: { efl: 20 },
  });
  useEffect(() => void results++, [mtf]);
  const shared = { data: mtf, loading: pending, error, link: 'lens', height: 420 };
  return (
    <>
      <input type="range" max={0.1} step="any" onInput={({ currentTarget }) => setComa(currentTarget.valueAsNumber)} />
      <div style={{ display: 'flex' }}>
        <MtfPlot id="curves" {...shared} width={640} />
        <MtfPlot id="map" {...shared} width={480} kind="map" />
      </div>
    </>
  );
}

window.record = async (duration, isDragging) => {
  const slider = document.querySelector('input') as HTMLInputElement;
  const start = await new Promise(requestAnimationFrame);
  const before = results;
  let frames = 0;
  for (let now = start; now - start < duration; now = await new Promise(requestAnimationFrame), frames++) {
    if (!isDragging) continue;
    slider.valueAsNumber = 0.05 + 0.05 * Math.sin(now / 300);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  }
  return { frames, results: results - before };
};

createRoot(document.getElementById('root') as HTMLElement).render(<Dashboard />);
