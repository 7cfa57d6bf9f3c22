import { preciseMtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const pupil = new Pupil({ dia: 12.5, wavelength: 0.55 });
const frequencies = Array.from({ length: 41 }, (_, k) => 5 * k);

export function Bands({ tolerance, focusError }: { tolerance: number; focusError: number }): ReactElement {
  const [high, nominal, low] = [-focusError, 0, focusError].map((error) =>
    preciseMtf(pupil, { efl: 50, defocus: 15 + error, frequencies }),
  );
  const banded = { ...nominal, band: { low: low.values, high: high.values } };
  return (
    <div className="row">
      <MtfPlot data={nominal} labels={['Design']} tolerance={tolerance} height={360} />
      <MtfPlot data={banded} labels={[`15 ± ${focusError} µm from focus`]} height={360} />
    </div>
  );
}
