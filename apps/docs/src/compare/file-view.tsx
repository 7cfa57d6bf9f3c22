import type { Curve, FrequencyScale } from '@mtf-kit/core';
import type { ReadResult } from '@mtf-kit/io';
import { MtfPlot, PsfPlot, WavefrontPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { Card } from '../story/tool';
import { Warnings } from '../story/warnings';
import { Comparison } from './comparison';
import { FieldScan, isFieldScan } from './field-scan';
import type { Model } from './model';

interface FileViewProps {
  name: string;
  result: ReadResult;
  model: Model;
  scale: FrequencyScale;
}

/** One file can hold curves that cannot share axes. */
function byAxes(curves: readonly Curve[]): Curve[][] {
  const keyOf = ({ axis, unit, quantity = 'mtf' }: Curve): string => `${axis} ${unit} ${quantity}`;
  return [...new Set(curves.map(keyOf))].map((key) => curves.filter((curve) => keyOf(curve) === key));
}

const isMtf = ({ axis, quantity = 'mtf' }: Curve): boolean => axis !== 'position' && ['mtf', 'sfr'].includes(quantity);

export function FileView({ name, result, model, scale }: FileViewProps): ReactElement {
  const { format, curves, pupil, psf, mtf, warnings } = result;
  const map = { warnings: false, height: 320 };
  return (
    <>
      <Warnings of={warnings} />
      {byAxes(curves).map((group, k) => (
        <Card key={k} title={`${name} (${format})`}>
          {isFieldScan(group) ? (
            <FieldScan curves={group} model={model} scale={scale} />
          ) : isMtf(group[0]) ? (
            <Comparison curves={group} model={model} scale={scale} cutoff={mtf?.cutoff} />
          ) : (
            <MtfPlot data={group} warnings={false} height={400} />
          )}
        </Card>
      ))}
      <div className="row">
        {pupil && (
          <Card title="Wavefront">
            <WavefrontPlot data={pupil} {...map} />
          </Card>
        )}
        {psf && (
          <Card title="Point spread function">
            <PsfPlot data={psf} {...map} />
          </Card>
        )}
        {mtf && (
          <Card title="MTF">
            <MtfPlot data={mtf} kind="map" {...map} />
          </Card>
        )}
      </div>
    </>
  );
}
