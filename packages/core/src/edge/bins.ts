import type { Plane } from './plane.js';
import type { Trace } from './trace.js';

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
  /** The same for stretches of the edge, each on its own. Their scatter shows the noise. */
  stretches: { counts: Float32Array; sums: Float64Array }[];
}

/** Bins `width` pixels wide by distance at right angles to the edge, from `from` to `to` pixels, negative to the left. */
export function projectAcross({ rows, path }: Trace, from: number, to: number, width: number): Projection {
  const first = rows[0];
  return {
    size: Math.round((to - from) / width),
    rows: Array.from({ length: rows[rows.length - 1] - first + 1 }, (_, i) => {
      const row = first + i;
      const scale = 1 / (width * Math.hypot(1, path.slopeAt(row)));
      return { row, scale, offset: -from / width - scale * path.at(row) };
    }),
  };
}

export function binPixels({ data, width }: Plane, { size, rows }: Projection, stretchCount: number): Bins {
  const stretches = Array.from({ length: Math.min(stretchCount, rows.length) }, () => ({
    counts: new Float32Array(size),
    sums: new Float64Array(size),
  }));
  const phases = new Float64Array(size);
  for (const [i, { row, offset, scale }] of rows.entries()) {
    const { counts, sums } = stretches[Math.floor((i * stretches.length) / rows.length)];
    for (let x = 0; x < width; x++) {
      const place = offset + scale * x;
      if (!(place >= 0 && place < size)) continue;
      const bin = place | 0;
      counts[bin]++;
      sums[bin] += data[row * width + x];
      phases[bin] += place - bin;
    }
  }
  const counts = new Float64Array(size);
  const sums = new Float64Array(size);
  for (const stretch of stretches) {
    for (let bin = 0; bin < size; bin++) {
      counts[bin] += stretch.counts[bin];
      sums[bin] += stretch.sums[bin];
    }
  }
  for (let bin = 0; bin < size; bin++) phases[bin] /= counts[bin] || 1;
  return { counts, sums, phases, stretches };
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

/** For each stretch of the edge, the sum in each bin of its pixels' departures from the `fitted` value there. */
export function stretchResiduals({ stretches }: Bins, fitted: Float64Array): Float64Array[] {
  return stretches.map(({ counts, sums }) => {
    const residuals = new Float64Array(sums.length);
    for (let bin = 0; bin < sums.length; bin++) residuals[bin] = sums[bin] - counts[bin] * fitted[bin];
    return residuals;
  });
}
