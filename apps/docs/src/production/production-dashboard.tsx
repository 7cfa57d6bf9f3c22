import { groupCurves, judgeCurves, type SpecificationPoint } from '@mtf-kit/core';
import { MtfPlot, SpecificationTable, useMtfFile } from '@mtf-kit/react';
import { useMemo, useState, type ReactElement } from 'react';
import { DropZone } from '../controls/drop-zone';
import { Group, Slider } from '../controls/fields';
import { productionLot } from '../simulated/production-lot';
import { Card, Tiles, Tool } from '../story/tool';
import { LotReport } from './lot-report';
import source from './lot-report?raw';
import { UnitGrid } from './unit-grid';

const SPECIFICATION: SpecificationPoint[] = [
  { frequency: 40, unit: 'cy/mm', min: 0.78 },
  { frequency: 80, unit: 'cy/mm', min: 0.52 },
];

function OwnUnit({ file, specification }: { file: File; specification: SpecificationPoint[] }): ReactElement {
  const { curves, pending, error } = useMtfFile(file);
  const [mtfs] = groupCurves(curves);
  return (
    <Card title={file.name}>
      <div className="row">
        <MtfPlot data={mtfs} specification={specification} mask loading={pending} error={error} height={340} />
        <SpecificationTable data={curves} specification={specification} />
      </div>
    </Card>
  );
}

export function ProductionDashboard(): ReactElement {
  const [seed, setSeed] = useState(1);
  const [specification, setSpecification] = useState(SPECIFICATION);
  const [chosen, setChosen] = useState<number>();
  const [files, setFiles] = useState<File[]>([]);
  const lot = useMemo(() => productionLot(seed), [seed]);
  const verdicts = lot.map(({ curves }) => judgeCurves(curves, specification).pass);
  const passed = verdicts.filter(Boolean).length;
  const selected = chosen ?? Math.max(0, verdicts.indexOf(false));
  const setMin = (index: number, min: number): void =>
    setSpecification(specification.with(index, { ...specification[index], min: Math.min(Math.max(min, 0), 1) }));

  const controls = (
    <>
      <p className="warning">
        <b>Simulated data.</b> These lenses come from a seeded model. No real product was measured.
      </p>
      <Group title="Least MTF, at every field point">
        {specification.map(({ frequency, min }, k) => (
          <Slider
            key={frequency}
            label={`At ${frequency} cy/mm`}
            range={[0.2, 0.95, 0.01]}
            value={min}
            onChange={(value) => setMin(k, value)}
          />
        ))}
      </Group>
      <Group title="Units">
        <UnitGrid lot={lot} verdicts={verdicts} selected={selected} onSelect={setChosen} />
      </Group>
      <button className="button" onClick={() => setSeed(seed + 1)}>
        Simulate another lot
      </button>
      <DropZone onFiles={setFiles}>Drop or choose files of your own, to hold them to the same limits.</DropZone>
    </>
  );
  return (
    <Tool
      title="Production dashboard"
      about="End-of-line test of a 16 mm f/2.8 lens, on axis and at 4 mm."
      controls={controls}
      code={source}
    >
      {files.map((file, k) => (
        <OwnUnit key={k} file={file} specification={specification} />
      ))}
      <Tiles
        of={[
          [`Simulated lot ${seed}`, lot.length, 'units'],
          ['Passed', <span className="pass">{passed}</span>],
          ['Failed', <span className="fail">{lot.length - passed}</span>],
          ['Yield', ((100 * passed) / lot.length).toFixed(1), '%'],
        ]}
      />
      <LotReport lot={lot} specification={specification} selected={selected} onSelect={setChosen} />
    </Tool>
  );
}
