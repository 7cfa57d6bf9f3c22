import { cascade, edgeSpread, lineSpread } from '@mtf-kit/core';
import {
  ChartPlot,
  FieldFocusPlot,
  FieldPlot,
  LayoutPlot,
  MtfPlot,
  PsfPlot,
  SpecificationTable,
  ThroughFocusPlot,
  WavefrontPlot,
} from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { data as throughFocus } from '../components/examples/astigmatic-focus';
import { data as chart } from '../components/examples/chart-edges';
import { data as mtf } from '../components/examples/coma-mtf';
import { data as psf } from '../components/examples/coma-psf';
import { data as manyFields } from '../components/examples/data-sheet';
import { data as layout } from '../components/examples/doublet-layout';
import { data as fieldByFocus } from '../components/examples/field-by-focus';
import { data as fields } from '../components/examples/four-fields';
import { data as wavefront } from '../components/examples/telescope-wavefront';

const CARD = { height: 300, toolbar: 'hover' } as const;
const SPECIFICATION = [
  { frequency: 20, min: 0.7 },
  { frequency: 50, min: 0.4 },
];
const MARKS = [
  { type: 'rule', y: 0.3, label: 'Limit' },
  { type: 'area', x: [60, 80], label: 'Sensor' },
] as const;
const camera = cascade(mtf, [
  { type: 'pixel', pitch: 2 },
  { type: 'jitter', sigma: 0.4 },
]);

const PLOTS: [title: string, story: string, plot: ReactElement][] = [
  ['MTF of a lens', 'components-mtfplot--curves', <MtfPlot data={mtf} diffractionLimit mtf50 {...CARD} />],
  [
    'Fields, tangential and sagittal',
    'plots-conventions--tangential-and-sagittal',
    <MtfPlot data={fields} {...CARD} />,
  ],
  [
    'A specification mask',
    'plots-conventions--pass-and-fail',
    <MtfPlot data={fields} specification={SPECIFICATION} mask {...CARD} />,
  ],
  [
    'Its table',
    'components-specificationtable--certificate',
    <SpecificationTable data={fields} specification={SPECIFICATION} />,
  ],
  [
    'Against field',
    'components-fieldplot--data-sheet',
    <FieldPlot data={manyFields} frequencies={[10, 20, 40]} {...CARD} />,
  ],
  ['Many fields', 'plots-conventions--in-a-card', <MtfPlot data={manyFields} {...CARD} />],
  [
    'Through focus',
    'components-throughfocusplot--astigmatism',
    <ThroughFocusPlot data={throughFocus} labels={['x', 'y']} {...CARD} />,
  ],
  [
    'Field by focus',
    'components-fieldfocusplot--field-curvature',
    <FieldFocusPlot data={fieldByFocus} interpolation="smooth" {...CARD} />,
  ],
  ["A lens's layout", 'components-layoutplot--doublet', <LayoutPlot data={layout} {...CARD} />],
  [
    'Marks of your own',
    'plots-make-it-your-own--rules-and-areas',
    <MtfPlot data={fields.slice(4, 6)} marks={MARKS} yformat=".0%" {...CARD} />,
  ],
  ['Wavefront', 'components-wavefrontplot--telescope', <WavefrontPlot data={wavefront} {...CARD} />],
  [
    'Point spread function',
    'components-psfplot--coma',
    <PsfPlot data={psf} xlim={15} interpolation="smooth" {...CARD} />,
  ],
  ['MTF in two dimensions', 'components-mtfplot--map', <MtfPlot data={mtf} kind="map" {...CARD} />],
  ["A test chart's MTF50", 'components-chartplot--soft-corners', <ChartPlot data={chart} {...CARD} />],
  [
    "A camera's budget",
    'optics-imaging--the-rest-of-the-camera',
    <MtfPlot data={[...camera.parts, camera.total]} pitch={2} nyquist {...CARD} />,
  ],
  [
    'Line and edge spread',
    'optics-figures-of-merit--line-and-edge-spread',
    <MtfPlot data={[lineSpread(psf, 'y'), edgeSpread(psf, 'y')]} ylabel="Spread" xlim={15} {...CARD} />,
  ],
];

export function Gallery(): ReactElement {
  return (
    <div className="row pairs gallery sb-unstyled">
      {PLOTS.map(([title, story, plot]) => (
        <section key={story} className="card">
          <h2>
            <a href={`./?path=/docs/${story}`} target="_top">
              {title}
            </a>
          </h2>
          {plot}
        </section>
      ))}
    </div>
  );
}
