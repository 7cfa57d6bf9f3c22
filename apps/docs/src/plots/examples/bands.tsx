import { preciseMtf, Pupil, type Curve } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

const pupil = new Pupil({ dia: 12.5, wavelength: 0.55 });
const frequencies = Array.from({ length: 41 }, (_, k) => 5 * k);

export function Bands({ tolerance, focusError }: { tolerance: number; focusError: number }): ReactElement {
  const at = (defocus: number): Curve => preciseMtf(pupil, { efl: 50, defocus, frequencies });
  const nominal = at(15);
  const banded = { ...nominal, band: { low: at(15 + focusError).values, high: at(15 - focusError).values } };
  return (
    <div className="row">
      <MtfPlot data={nominal} labels={['Design']} tolerance={tolerance} height={360} />
      <MtfPlot data={banded} labels={[`15 ± ${focusError} µm from focus`]} height={360} />
    </div>
  );
}
