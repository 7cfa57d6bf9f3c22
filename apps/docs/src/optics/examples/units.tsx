import { convertFrequency, FREQUENCY_UNITS, mtf50, preciseMtf, Pupil, type FrequencyUnit } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { Table } from '../../story/table';

export function Units(props: { unit: FrequencyUnit; pitch: number; pictureHeight: number; efl: number }): ReactElement {
  const { unit, ...scale } = props;
  const curve = preciseMtf(new Pupil({ dia: scale.efl / 8, wavelength: 0.55 }), { efl: scale.efl });
  return (
    <div className="row">
      <MtfPlot data={curve} labels={['f/8']} unit={unit} {...scale} mtf50 nyquist height={360} />
      <Table
        head={['Unit', 'MTF50']}
        rows={FREQUENCY_UNITS.map((each) => [each, mtf50(convertFrequency(curve, each, scale))])}
      />
    </div>
  );
}
