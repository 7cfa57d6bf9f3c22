import { checkSpecification, type SpecificationPoint } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import { useMemo, useState, type ReactElement } from 'react';
import { Group, Slider } from '../controls/fields';
import { productionLot, type Unit } from '../simulated/production-lot';
import { Table } from '../story/table';
import { Card, Tiles, Tool } from '../story/tool';
import { passes, trend } from './inspect';
import { UnitGrid } from './unit-grid';

const SPECIFICATION: SpecificationPoint[] = [
  { frequency: 40, min: 0.78 },
  { frequency: 80, min: 0.52 },
];

function Certificate({ unit, specification }: { unit: Unit; specification: SpecificationPoint[] }): ReactElement {
  return (
    <Table
      head={[
        `Unit ${unit.serial}`,
        ...specification.map(({ frequency, min }) => `${frequency} cy/mm, at least ${min}`),
      ]}
      rows={unit.curves.map((curve) => [
        curve.label,
        ...checkSpecification(curve, specification).points.map(({ value, pass }) => (
          <span className={pass ? 'pass' : 'fail'}>
            {value?.toFixed(3)} {pass ? 'pass' : <b>FAIL</b>}
          </span>
        )),
      ])}
    />
  );
}

export function ProductionDashboard(): ReactElement {
  const [seed, setSeed] = useState(1);
  const [specification, setSpecification] = useState(SPECIFICATION);
  const [chosen, setChosen] = useState<number>();
  const lot = useMemo(() => productionLot(seed), [seed]);
  const verdicts = lot.map((unit) => passes(unit, specification));
  const passed = verdicts.filter(Boolean).length;
  const selected = chosen ?? Math.max(0, verdicts.indexOf(false));

  const trends = specification.map(({ frequency }) => trend(lot, frequency));
  const limits = trends.map((curve, k) => ({
    ...curve,
    label: `Limit at ${curve.label}`,
    values: curve.values.map(() => specification[k].min),
  }));
  const setMin = (index: number, min: number): void =>
    setSpecification(
      specification.map((point, k) => (k === index ? { ...point, min: Math.min(Math.max(min, 0), 1) } : point)),
    );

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
    </>
  );
  return (
    <Tool
      title="Production dashboard"
      about="End-of-line test of a 16 mm f/2.8 lens, on axis and at 4 mm."
      controls={controls}
    >
      <Tiles
        of={[
          [`Simulated lot ${seed}`, lot.length, 'units'],
          ['Passed', <span className="pass">{passed}</span>],
          ['Failed', <span className="fail">{lot.length - passed}</span>],
          ['Yield', ((100 * passed) / lot.length).toFixed(1), '%'],
        ]}
      />
      <div className="row">
        <Card title={`Unit ${lot[selected].serial} ${verdicts[selected] ? 'passes' : 'fails'}`}>
          <MtfPlot
            data={lot[selected].curves}
            specification={specification}
            fileName={`simulated-unit-${lot[selected].serial}`}
            height={420}
          />
        </Card>
        <Card title="Lowest MTF of each unit">
          <MtfPlot
            data={[...trends, ...limits]}
            xlabel="Unit, in order of manufacture"
            xlim={[0, lot.length + 1]}
            line={false}
            styles={Object.fromEntries(
              limits.map(({ label }, k) => [
                label,
                {
                  line: true,
                  dash: '6 4',
                  lineWidth: 1,
                  color: k ? 'var(--mtf-color-2, #d55e00)' : 'var(--mtf-color-1, #0072b2)',
                },
              ]),
            )}
            fileName="simulated-trend"
            height={420}
          />
        </Card>
      </div>
      <Certificate unit={lot[selected]} specification={specification} />
    </Tool>
  );
}
