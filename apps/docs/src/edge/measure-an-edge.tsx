import type { ChartSfr, EdgeSfr, Image } from '@mtf-kit/core';
import { plotChartField } from '@mtf-kit/plot';
import { ChartPlot, FigureSvg, MtfPlot, SlantedEdge } from '@mtf-kit/react';
import { useMemo, useState, type ReactElement } from 'react';
import { Checkbox, Group, NumberField, Select } from '../controls/fields';
import { useSettings } from '../controls/use-settings';
import { testChart } from '../simulated/test-chart';
import { toElement } from '../story/source';
import { Card, Tool } from '../story/tool';
import { Warnings } from '../story/warnings';
import { idealCamera } from './ideal-camera';

const GAMMAS = { 'Not stated': undefined, Linear: 1, sRGB: 'srgb', 'Gamma 2.2': 2.2, 'Gamma 1.8': 1.8 } as const;
type Encoding = keyof typeof GAMMAS;

interface Settings {
  encoding: Encoding;
  standard: boolean;
  fitOrder: number;
  pitch?: number;
  fNumber?: number;
}

const METHOD = { encoding: 'Not stated', standard: false, fitOrder: 5 } as const;

const FITTED = { display: 'block', width: '100%', height: 'auto' };

function codeOf(options: object): string {
  return `import type { ChartSfr } from '@mtf-kit/core';
import { ChartPlot, SlantedEdge } from '@mtf-kit/react';
import { useState } from 'react';

export function App() {
  const [chart, setChart] = useState<ChartSfr>();
  const picker = ${toElement('SlantedEdge', options, 'onChart={setChart}').replaceAll('\n', '\n  ')};
  return (
    <>
      {picker}
      {chart && <ChartPlot data={chart} />}
    </>
  );
}`;
}

export function MeasureAnEdge(): ReactElement {
  const [image, setImage] = useState<Image | File>(testChart);
  const [{ encoding, standard, fitOrder, pitch, fNumber }, bind, change] = useSettings<Settings>({
    ...METHOD,
    pitch: 4,
    fNumber: 2,
  });
  const [edge, setEdge] = useState<EdgeSfr>();
  const [chart, setChart] = useState<ChartSfr>();
  const model = useMemo(
    () => (pitch && fNumber && pitch > 0 && fNumber >= 0.5 ? idealCamera(fNumber, pitch) : undefined),
    [pitch, fNumber],
  );
  const isSample = !(image instanceof File);
  const open = (file: File): void => {
    // The sample's camera is not the reader's.
    if (isSample && pitch === 4 && fNumber === 2) change({ pitch: undefined, fNumber: undefined });
    setImage(file);
  };

  const options = { pitch, standard, fitOrder, gamma: GAMMAS[encoding] };

  const controls = (
    <>
      <Group title="The camera">
        <NumberField label="Pixel pitch (µm)" placeholder="for cy/mm" {...bind('pitch')} />
        <NumberField label="f-number" placeholder="for a model" {...bind('fNumber')} />
        <Select label="Encoding" options={Object.keys(GAMMAS) as Encoding[]} {...bind('encoding')} />
      </Group>
      <Group title="The method">
        <Checkbox label="As sfrmat5" {...bind('standard')} />
        <Select label="Order of the edge fit" options={[1, 2, 3, 4, 5]} {...bind('fitOrder')} />
      </Group>
      <p className="note">
        Click an edge, or drag a region across one. Drag its inside to move it and a corner to resize it, or use the
        arrow keys, with Shift to resize.
      </p>
      {isSample && <p className="note">The picture is simulated. Drop your own on it.</p>}
    </>
  );
  return (
    <Tool
      title="Slanted edge"
      about="Photographs are measured in this page. Nothing is uploaded."
      controls={controls}
      code={codeOf(options)}
    >
      <SlantedEdge
        image={image}
        {...options}
        overlay={model}
        onImageChange={open}
        onMeasure={setEdge}
        onChart={setChart}
      />
      {chart && chart.edges.filter(({ mtf50 }) => mtf50).length > 1 && (
        <>
          <div className="row pairs">
            <Card title="MTF50 over the picture">
              <ChartPlot data={chart} warnings={false} toolbar="hover" />
            </Card>
            <Card title="MTF50 against the distance from the centre">
              <FigureSvg figure={plotChartField(chart, { width: 460, height: 300, warnings: false })} style={FITTED} />
            </Card>
          </div>
          <Warnings of={chart.warnings} />
        </>
      )}
      {edge && (
        <div className="row pairs">
          {[edge.esf, edge.lsf].map((spread) => (
            <Card key={spread.label} title={spread.label}>
              <MtfPlot data={spread} height={260} xlim={spreadLimits(edge)} legend={false} warnings={false} />
            </Card>
          ))}
        </div>
      )}
    </Tool>
  );
}

/** A few widths of the blur on each side. */
function spreadLimits({ mtf50, nyquist, sfr }: EdgeSfr): [number, number] {
  const reach = ((sfr.unit === 'cy/px' ? 1 : 1000) * 3) / (mtf50 ?? nyquist);
  return [-reach, reach];
}
