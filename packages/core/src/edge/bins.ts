import type { Plane } from './plane.js';
import type { Trace } from './trace.js';

/** The number of stretches that an edge is cut into, to estimate its noise from their scatter. */
const STRETCHES = 12;

/** How pixels fall into bins: column x of a row goes to bin floor(offset + scale · x). */
export interface Projection {
  size: number;
  rows: { row: number; offset: number; scale: number }[];
}

/** Pixels gathered by their distance from the edge. */
export interface Bins {
  counts: Float64Array;
  sums: Float64Array;
  /** The mean place of each bin's pixels within it, from 0 to 1. */
  phases: Float64Array;
}

/**
 * Bins `width` pixels wide by distance at right angles to the edge, from `from` to `to` pixels, negative to the left.
 * Of a longer edge, about `maxRows` rows are taken.
 */
export function projectAcross(
  { rows: traced, path }: Trace,
  { from, to }: { from: number; to: number },
  width: number,
  maxRows = Infinity,
): Projection {
  const [first, last] = [traced[0], traced[traced.length - 1]];
  const rows: Projection['rows'] = [];
  // A stride that is no whole number cannot lock on to the edge's phase.
  for (let place = first; place <= last; place += Math.max(1, (last - first) / maxRows)) {
    const row = Math.round(place);
    const scale = 1 / (width * Math.sqrt(1 + path.slopeAt(row) ** 2));
    rows.push({ row, offset: -from / width - scale * path.at(row), scale });
  }
  return { size: Math.round((to - from) / width), rows };
}

export function binPixels({ data, width }: Plane, { size, rows }: Projection): Bins {
  const counts = new Float64Array(size);
  const sums = new Float64Array(size);
  const phases = new Float64Array(size);
  for (const { row, offset, scale } of rows) {
    for (let x = 0; x < width; x++) {
      const place = offset + scale * x;
      if (!(place >= 0 && place < size)) continue;
      const bin = place | 0;
      counts[bin]++;
      sums[bin] += data[row * width + x];
      phases[bin] += place - bin;
    }
  }
  for (let bin = 0; bin < size; bin++) phases[bin] /= counts[bin] || 1;
  return { counts, sums, phases };
}

/** Each bin's mean. An empty bin takes the pooled mean of the nearest filled one on each side. */
export function binMeans(counts: Float64Array, sums: Float64Array): Float64Array {
  const means = new Float64Array(counts.length);
  let before = -1;
  for (let bin = 0; bin <= counts.length; bin++) {
    if (counts[bin] === 0) continue;
    if (bin > before + 1) {
      const pooled = ((sums[before] ?? 0) + (sums[bin] ?? 0)) / ((counts[before] ?? 0) + (counts[bin] ?? 0));
      means.fill(pooled, before + 1, bin);
    }
    if (bin < counts.length) means[bin] = sums[bin] / counts[bin];
    before = bin;
  }
  return means;
}

/**
 * What the noise of each stretch of the edge added to a profile: its pixels' departures from the `fitted` value of
 * their bins, summed and put through the linear map `toProfile`.
 */
export function stretchDeviations(
  { data, width }: Plane,
  { size, rows }: Projection,
  fitted: Float64Array,
  toProfile: (sums: Float64Array) => Float64Array,
): Float64Array[] {
  const count = Math.min(STRETCHES, rows.length);
  const residuals = new Float64Array(size);
  const deviations: Float64Array[] = [];
  for (let stretch = 1, i = 0; stretch <= count; stretch++) {
    for (residuals.fill(0); i < (stretch * rows.length) / count; i++) {
      const { row, offset, scale } = rows[i];
      for (let x = 0; x < width; x++) {
        const place = offset + scale * x;
        if (place >= 0 && place < size) residuals[place | 0] += data[row * width + x] - fitted[place | 0];
      }
    }
    deviations.push(toProfile(residuals));
  }
  return deviations;
}
