import type { Curve } from '@mtf-kit/core';
import type { MonteCarloResult } from '@mtf-kit/core/node';
import { showDemand, specificationIn, type Demand } from '../../flags/specification.js';
import type { OutputFlags } from '../../flags/output-flags.js';
import { familyDrawing } from '../../report/curve-drawings.js';
import { curveReport } from '../../report/curve-report.js';
import { curveTables, tableCoords } from '../../report/curve-tables.js';
import { showFixed } from '../../report/numbers.js';
import type { Report } from '../../report/report.js';

export const PERCENTILES = [5, 50, 95];

type Demands = readonly Required<Demand>[];

function percent(share: number): string {
  return `${showFixed(100 * share, 1)}%`;
}

/** The yield, with the share that meets each point, and the verdict against `minYield`. */
export function yieldReport(
  { yield: met, trials }: MonteCarloResult,
  demands: Demands,
  minYield?: number,
): Partial<Report> {
  if (!met) return {};
  const pass = minYield === undefined ? undefined : met.fraction >= minYield;
  const interval = `95% interval ${percent(met.low)} to ${percent(met.high)}`;
  const verdict =
    minYield === undefined ? [] : [['Verdict', `${pass ? 'PASS' : 'FAIL'}: needs ${percent(minYield)}`] as const];
  const rows = met.points.map((point, i) => [showDemand(demands[i]), percent(point.fraction)]);
  return {
    facts: [['Yield', `${percent(met.fraction)} (${met.passed} of ${trials}; ${interval})`], ...verdict],
    tables: [{ columns: ['Least MTF, along x and y', 'Met by'], rows }],
    data: { yield: met },
    pass,
  };
}

/** The demands as bare points, with no verdict: they are for the trials to meet, not for the curves beside them. */
function demandMarks(demands: Demands, unit: string, flags: OutputFlags): Curve[] {
  const points = specificationIn(unit, demands, flags);
  const coords = Float64Array.from(points, ({ frequency }) => frequency);
  const values = Float64Array.from(points, ({ min }) => min);
  return points.length > 0 ? [{ label: 'Specification', coords, values, axis: 'frequency', unit }] : [];
}

/** The median along x and y with its band, then each percentile, then the lens as designed. */
export function spreadReport(
  title: string,
  result: MonteCarloResult,
  demands: Demands,
  flags: OutputFlags & { percentiles?: number[] },
): Report {
  const { curves: medians, percentiles, nominal, trials, seed, warnings } = result;
  const report = curveReport({ title, curves: [...medians, ...percentiles, ...nominal], warnings }, flags);
  const [banded, others] = [report.curves.slice(0, medians.length), report.curves.slice(medians.length)];
  const at = tableCoords(others, flags);
  const tables = banded.map(({ orientation }) => {
    const along = others.filter((curve) => curve.orientation === orientation);
    const relabelled = along.map((curve) => ({ ...curve, label: curve.label.replace(/^[xy], /, '') }));
    const [table] = curveTables(relabelled, { ...flags, at });
    return { ...table, caption: `${table.caption}, along ${orientation}` };
  });

  const shown = [...banded, ...others.slice(percentiles.length), ...demandMarks(demands, banded[0].unit, flags)];
  const styles = { Specification: { line: false, color: 'currentColor' } };
  const { draw } = familyDrawing(shown, flags, { styles, mtf50: false });
  const { percentiles: percents = PERCENTILES } = flags;
  const band = `percentiles ${Math.min(...percents)} to ${Math.max(...percents)}`;
  return {
    ...report,
    tables,
    drawings: [{ name: 'tolerance', draw: (plot, heading) => draw(plot, `${heading}, ${band}`) }],
    data: { trials, seed, ...report.data },
  };
}
