import { Mtf, Pupil, type SliceName } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';

export function NineSlices(props: { slices: SliceName[]; twosided: boolean; coma: number }): ReactElement {
  const pupil = new Pupil({ dia: 10, wavelength: 0.5, zernikes: { terms: { 5: 0.08, 7: props.coma } } });
  const mtf = Mtf.fromPupil(pupil, { efl: 20 });
  // Without a plot: mtf.slices().azavg is a Curve, with coords and values.
  return (
    <div className="row">
      <MtfPlot data={mtf} kind="map" height={400} />
      <MtfPlot data={mtf} slices={props.slices} twosided={props.twosided} height={400} />
    </div>
  );
}
