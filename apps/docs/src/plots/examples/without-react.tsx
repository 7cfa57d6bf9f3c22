import { Mtf, Pupil } from '@mtf-kit/core';
import { plot2d, plotSlices, render, toSvg } from '@mtf-kit/plot';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';

export function WithoutReact({ astigmatism }: { astigmatism: number }): ReactElement {
  const mtf = useMemo(
    () => Mtf.fromPupil(new Pupil({ dia: 10, zernikes: { terms: { 5: astigmatism } } }), { efl: 40 }),
    [astigmatism],
  );

  // Into any element, with any framework or none.
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const figure = plotSlices(mtf, { slices: ['azmin', 'azmax'], width: 420, height: 340, title: 'render' });
    const drawing = render(figure, element.current as Element);
    return () => drawing.destroy();
  }, [mtf]);

  // As a standalone file, which needs no DOM.
  const file = toSvg(plot2d(mtf, { width: 420, height: 340, title: 'toSvg' }));
  return (
    <div className="buttons">
      <div ref={element} />
      <img src={`data:image/svg+xml,${encodeURIComponent(file)}`} alt="The two-dimensional MTF, as an SVG file" />
    </div>
  );
}
