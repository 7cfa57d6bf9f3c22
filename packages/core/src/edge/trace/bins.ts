import type { ChannelPlane } from '../image/plane.js';
import type { Trace } from './trace.js';

/** The number of stretches that an edge is cut into, to estimate its noise from their scatter. */
const STRETCHES = 12;

/** How pixels fall into bins: column x of a row goes to bin floor(offset + scale · x). */
export interface Projection {
  size: number;
  rows: Row[];
}

interface Row {
  row: number;
  offset: number;
  scale: number;
}

/** Pixels gathered by their distance from the edge. */
export interface Bins {
  counts: Float64Array;
  sums: Float64Array;
  /** The sum of the places of each bin's pixels, before they were rounded down. */
  places: Float64Array;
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
  const rows: Row[] = [];
  // A stride that is no whole number cannot lock on to the edge's phase.
  for (let place = first; place <= last; place += Math.max(1, (last - first) / maxRows)) {
    const row = (place + 0.5) | 0;
    const slope = path.slopeAt(row);
    const scale = 1 / (width * Math.sqrt(1 + slope * slope));
    rows.push({ row, offset: -from / width - scale * path.at(row), scale });
  }
  return { size: Math.round((to - from) / width), rows };
}

/** A row's first column that falls in a bin. The residuals must come from the very pixels that were binned. */
function firstColumn(offset: number, scale: number): number {
  return Math.max(0, Math.ceil(-offset / scale)) | 0;
}

/** The column past a row's last that falls in one of `size` bins. */
function endColumn(offset: number, scale: number, size: number, width: number): number {
  return Math.min(width, Math.ceil((size - offset) / scale - 1e-9)) | 0;
}

export function binPixels(plane: ChannelPlane, { size, rows }: Projection): Bins {
  const bins = { counts: new Float64Array(size), sums: new Float64Array(size), places: new Float64Array(size) };
  for (let i = 0; i < rows.length; i++) addPixels(plane, rows[i], bins);
  return bins;
}

function addPixels(
  { data, width, mask }: ChannelPlane,
  { row, offset, scale }: Row,
  { counts, sums, places }: Bins,
): void {
  const first = firstColumn(offset, scale);
  const end = row * width + endColumn(offset, scale, sums.length, width);
  for (let i = row * width + first, place = offset + scale * first; i < end; i++, place += scale) {
    if (mask?.[i]) continue;
    const bin = place | 0;
    counts[bin]++;
    sums[bin] += data[i];
    places[bin] += place;
  }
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
 * What the noise of each stretch of the edge added to a profile of `length` values: its pixels' departures from the
 * `fitted` value of their bins, summed and put through the linear map `toProfile`.
 */
export function stretchDeviations(
  plane: ChannelPlane,
  { size, rows }: Projection,
  fitted: Float64Array,
  length: number,
  toProfile: (sums: Float64Array, profile: Float64Array) => void,
): Float64Array {
  const count = Math.min(STRETCHES, rows.length);
  const deviations = new Float64Array(count * length);
  const residuals = new Float64Array(size);
  for (let stretch = 0, i = 0; stretch < count; stretch++) {
    residuals.fill(0);
    for (; i < ((stretch + 1) * rows.length) / count; i++) addResiduals(plane, rows[i], fitted, residuals);
    toProfile(residuals, deviations.subarray(stretch * length, (stretch + 1) * length));
  }
  return deviations;
}

function addResiduals(
  { data, width, mask }: ChannelPlane,
  { row, offset, scale }: Row,
  fitted: Float64Array,
  residuals: Float64Array,
): void {
  const first = firstColumn(offset, scale);
  const end = row * width + endColumn(offset, scale, fitted.length, width);
  for (let i = row * width + first, place = offset + scale * first; i < end; i++, place += scale) {
    if (!mask?.[i]) residuals[place | 0] += data[i] - fitted[place | 0];
  }
}
