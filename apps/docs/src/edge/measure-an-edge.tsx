import { BAYER_PATTERNS, type BayerPattern, type EdgeSfr, type Image } from '@mtf-kit/core';
import { printableChart } from '@mtf-kit/plot';
import { MtfPlot, SlantedEdge } from '@mtf-kit/react';
import { useMemo, useState, type ReactElement } from 'react';
import { Checkbox, Group, NumberField, Select } from '../controls/fields';
import { useSettings } from '../controls/use-settings';
import { testChart } from '../simulated/test-chart';
import { toElement } from '../story/source';
import { Card, Tool } from '../story/tool';
import { idealCamera } from './ideal-camera';
import { SideFileInputs, type SideFiles } from './side-files';

const GAMMAS = { 'Not stated': undefined, Linear: 1, sRGB: 'srgb', 'Gamma 2.2': 2.2, 'Gamma 1.8': 1.8 } as const;
type Encoding = keyof typeof GAMMAS;

const AS_STATED = 'As the file says';

interface Settings {
  encoding: Encoding;
  standard: boolean;
  fitOrder: number;
  pitch?: number;
  fNumber?: number;
  mosaic: BayerPattern | typeof AS_STATED;
  blackLevel?: number;
  chartContrast?: number;
  magnification?: number;
}

const METHOD = { encoding: 'Not stated', standard: false, fitOrder: 5, mosaic: AS_STATED } as const;

const PRINTABLE = `data:image/svg+xml,${encodeURIComponent(printableChart())}`;

function codeOf(options: object): string {
  return `import { SlantedEdge } from '@mtf-kit/react';

export function App() {
  return ${toElement('SlantedEdge', options, 'fieldPlots').replaceAll('\n', '\n  ')};
}`;
}

export function MeasureAnEdge(): ReactElement {
  const [image, setImage] = useState<Image | File>(testChart);
  const [{ encoding, mosaic, fNumber, ...plain }, bind, change] = useSettings<Settings>({
    ...METHOD,
    pitch: 4,
    fNumber: 2,
  });
  const { pitch } = plain;
  const [edge, setEdge] = useState<EdgeSfr>();
  const [files, setFiles] = useState<SideFiles>({});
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

  const options = { ...plain, gamma: GAMMAS[encoding], bayer: mosaic === AS_STATED ? undefined : mosaic };

  const controls = (
    <>
      <Group title="The camera">
        <NumberField label="Pixel pitch (µm)" placeholder="for cy/mm" {...bind('pitch')} />
        <NumberField label="f-number" placeholder="for a model" {...bind('fNumber')} />
        <Select label="Encoding" options={Object.keys(GAMMAS) as Encoding[]} {...bind('encoding')} />
        <Select label="Raw mosaic" options={[AS_STATED, ...BAYER_PATTERNS]} {...bind('mosaic')} />
        <NumberField label="Black level" placeholder="the file's" {...bind('blackLevel')} />
      </Group>
      <Group title="The chart">
        <NumberField label="Contrast, light to dark" placeholder="for gamma" {...bind('chartContrast')} />
        <NumberField label="Magnification" placeholder="for its MTF" {...bind('magnification')} />
        <a href={PRINTABLE} download="chart.svg">
          A chart to print on A3
        </a>
      </Group>
      <SideFileInputs onChange={(changed) => setFiles((before) => ({ ...before, ...changed }))} />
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
        {...files}
        fieldPlots
        overlay={model}
        onImageChange={open}
        onMeasure={setEdge}
      />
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
