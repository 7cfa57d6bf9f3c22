import { Mtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { Table } from '../../story/table';

const pupil = new Pupil({ dia: 10, wavelength: 0.5, zernikes: { terms: { 5: 0.08, 7: 0.08 } } });
const mtf = Mtf.fromPupil(pupil, { efl: 20 });

export function ExactQueries({ frequency, degrees }: { frequency: number; degrees: number }): ReactElement {
  const azimuth = (degrees * Math.PI) / 180;
  const [x, y] = [Math.round(frequency * Math.cos(azimuth)), Math.round(frequency * Math.sin(azimuth))];

  // One azimuth pairs with many frequencies.
  const coords = Float64Array.from({ length: 101 }, (_, k) => 10 * k);
  const values = mtf.exactPolar(coords, azimuth);
  return (
    <div className="row">
      <MtfPlot data={[mtf, { label: `${degrees}°`, axis: 'frequency', unit: 'cy/mm', coords, values }]} height={360} />
      <Table
        head={['Query', 'MTF']}
        rows={[
          [`mtf.exactX(${frequency})`, mtf.exactX(frequency)],
          [`mtf.exactY(${frequency})`, mtf.exactY(frequency)],
          [`mtf.exactPolar(${frequency}, ${azimuth.toFixed(4)})`, mtf.exactPolar(frequency, azimuth)],
          [`mtf.exactXy(${x}, ${y})`, mtf.exactXy(x, y)],
          ['mtf.exactX([100, 200, 300])', Array.from(mtf.exactX([100, 200, 300]), (v) => v.toFixed(3)).join(', ')],
        ]}
      />
    </div>
  );
}
