import type { Curve, MtfWarning } from '@mtf-kit/core';

/** The curves that a Monte Carlo study gives along one axis. */
export interface AxisCurves {
  median: Curve;
  percentiles: Curve[];
  nominal: Curve;
}

/** A percentile of ascending values, linear between them. */
function percentileOf(sorted: Float64Array, percent: number): number {
  const rank = (percent / 100) * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (above - below) * (rank % 1);
}

/** Sums up the trials about the unperturbed lens's curve. `columns` has their values at each of its points, and is sorted in place. */
export function axisCurves(
  nominal: Curve,
  columns: readonly Float64Array[],
  percents: readonly number[],
  warnings: readonly MtfWarning[],
): AxisCurves {
  const sorted = columns.map((column) => column.sort());
  const percentile = (percent: number): Float64Array =>
    Float64Array.from(sorted, (column) => percentileOf(column, percent));
  const curve = (name: string, values: Float64Array): Curve => ({
    ...nominal,
    label: `${nominal.orientation}, ${name}`,
    coords: nominal.coords.slice(),
    values,
    warnings,
  });
  const band = { low: percentile(Math.min(...percents)), high: percentile(Math.max(...percents)) };
  return {
    median: { ...curve('median', percentile(50)), band },
    percentiles: percents.map((percent) => curve(`percentile ${percent}`, percentile(percent))),
    nominal: { ...curve('nominal', nominal.values), warnings: nominal.warnings },
  };
}
