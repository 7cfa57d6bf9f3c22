import type { Curve } from '@mtf-kit/core';
import type { MonteCarloResult } from '@mtf-kit/core/node';
import type { PointWithUnit } from '../../flags/specification.js';
import type { OutputFlags } from '../../flags/output-flags.js';
import { familyDrawing } from '../../report/curve-drawings.js';
import { curveReport } from '../../report/curve-report.js';
import { curveTables, tableCoords } from '../../report/curve-tables.js';
import { showFixed } from '../../report/numbers.js';
import type { Report } from '../../report/report.js';
import { specificationIn } from '../../report/units.js';
import { showPoint } from '../../report/verdict.js';

export const PERCENTILES = [5, 50, 95];

type Specification = readonly PointWithUnit[];

function percent(share: number): string {
  return `${showFixed(100 * share, 1)}%`;
}

/** The yield, with the share that meets each point, and the verdict against `minYield`. */
export function yieldReport(
  { yield: met, trials }: MonteCarloResult,
  specification: Specification,
  minYield?: number,
): Partial<Report> {
  if (!met) return {};
  const pass = minYield === undefined ? undefined : met.fraction >= minYield;
  const interval = `95% interval ${percent(met.low)} to ${percent(met.high)}`;
  const verdict =
    minYield === undefined ? [] : [['Verdict', `${pass ? 'PASS' : 'FAIL'}: needs ${percent(minYield)}`] as const];
  const rows = met.points.map((point, i) => [showPoint(specification[i]), percent(point.fraction)]);
  return {
    facts: [['Yield', `${percent(met.fraction)} (${met.passed} of ${trials}; ${interval})`], ...verdict],
    tables: [{ columns: ['Least MTF, along x and y', 'Met by'], rows }],
    data: { yield: met },
    pass,
  };
}

/** The specification as bare points, with no verdict: it is for the trials to meet, not for the curves beside it. */
function specificationMarks(specification: Specification, unit: string, flags: OutputFlags): Curve[] {
  const points = specificationIn(unit, specification, flags);
  const coords = Float64Array.from(points, ({ frequency }) => frequency);
  const values = Float64Array.from(points, ({ min }) => min);
  return points.length > 0 ? [{ label: 'Specification', coords, values, axis: 'frequency', unit }] : [];
}

/** The median along x and y with its band, then each percentile, then the lens as designed. */
export function spreadReport(
  title: string,
  result: MonteCarloResult,
  specification: Specification,
  flags: OutputFlags & { percentiles?: number[] },
): Report {
  const { curves: medians, percentiles, nominal, trials, seed, warnings } = result;
  const report = curveReport({ title, curves: [...medians, ...percentiles, ...nominal], warnings }, flags);
  const [banded, others] = [report.curves.slice(0, medians.length), report.curves.slice(medians.length)];
  const at = tableCoords(others, flags);
  const { percentiles: percents = PERCENTILES } = flags;
  const names = [...percents.map((each) => `percentile ${each}`), 'nominal'];
  const tables = banded.map(({ orientation }) => {
    const along = others.filter((curve) => curve.orientation === orientation);
    const relabelled = along.map((curve, i) => ({ ...curve, label: names[i] }));
    const [table] = curveTables(relabelled, { ...flags, at });
    return { ...table, caption: `${table.caption}, along ${orientation}` };
  });

  const shown = [
    ...banded,
    ...others.slice(percentiles.length),
    ...specificationMarks(specification, banded[0].unit, flags),
  ];
  const styles = { Specification: { line: false, color: 'currentColor' } };
  const { draw } = familyDrawing(shown, flags, { styles, mtf50: false });
  const band = `percentiles ${Math.min(...percents)} to ${Math.max(...percents)}`;
  return {
    ...report,
    tables,
    drawings: [{ name: 'tolerance', draw: (plot, heading) => draw(plot, `${heading}, ${band}`) }],
    data: { trials, seed, ...report.data },
  };
}
