import { judgeCurves, type Curve, type SpecificationPoint } from '@mtf-kit/core';
import { MtfPlot, SpecificationTable } from '@mtf-kit/react';
import type { ReactElement } from 'react';

interface Unit {
  serial: string;
  curves: Curve[];
}

interface Props {
  /** In the order of manufacture. */
  lot: Unit[];
  specification: SpecificationPoint[];
  selected: number;
  onSelect: (index: number) => void;
}

/** The lowest MTF of each unit at each point of a specification, and the curves and the certificate of one unit. */
export function LotReport({ lot, specification, selected, onSelect }: Props): ReactElement {
  const verdicts = lot.map(({ curves }) => judgeCurves(curves, specification));
  const trends = specification.map(({ frequency }, index) => ({
    label: `${frequency} cy/mm`,
    axis: 'position' as const,
    coords: lot.map((_, k) => k + 1),
    values: verdicts.map(({ checks }) =>
      Math.min(...checks.filter(({ pointIndex }) => pointIndex === index).map(({ value }) => value ?? NaN)),
    ),
  }));
  const { serial, curves } = lot[selected] ?? {};
  return (
    <>
      <div className="row">
        <MtfPlot
          data={curves}
          specification={specification}
          mask
          title={`Unit ${serial}`}
          fileName={`unit-${serial}`}
          height={400}
        />
        <MtfPlot
          data={trends}
          title="Lowest MTF of each unit"
          xlabel="Unit, in order of manufacture"
          xlim={[0, lot.length + 1]}
          line={false}
          marks={[
            { type: 'area', x: [selected + 0.5, selected + 1.5], opacity: 0.2 },
            ...specification.map(({ min }) => ({ type: 'rule', y: min }) as const),
          ]}
          onPointClick={({ coord }) => onSelect(Math.round(coord) - 1)}
          fileName="trend"
          height={400}
        />
      </div>
      <SpecificationTable data={curves} specification={specification} />
    </>
  );
}
