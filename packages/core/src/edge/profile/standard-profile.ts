import { binMeans, binPixels, stretchDeviations, type Projection } from '../trace/bins.js';
import type { ChannelPlane, Plane } from '../image/plane.js';
import { centralDifference, differenceResponse, type Profile } from './profile.js';
import { indexOfMax } from '../numerics/statistics.js';
import { cosineOf, fitTrace, type Trace } from '../trace/trace.js';
import { hann } from '../numerics/windows.js';

/** Both are sfrmat5's: its supersampling, and its limit on the correction for the derivative. */
const BINS_PER_PIXEL = 4;
const MAX_GAIN = 10;

/** The profile as sfrmat5 makes it: quarter-pixel bin means along the rows, under a Hann window about the peak. */
export function standardProfile(plane: ChannelPlane, fitOrder: number): Profile {
  const first = centroidTrace(plane, () => (plane.width + 1) / 2, fitOrder);
  const trace = centroidTrace(plane, (row) => first.path.at(row), fitOrder);
  const projection = projectAlongRows(plane, trace);
  const bins = binPixels(plane, projection);
  const values = binMeans(bins.counts, bins.sums);

  const { size } = projection;
  const polarity = Math.sign(values[size - 1] - values[0]);
  const peak = indexOfMax(centralDifference(values).map((slope) => slope * polarity));
  const { offset, scale, row } = projection.rows[0];
  return {
    trace,
    values,
    deviations: stretchDeviations(plane, projection, values, size, (sums, row) => row.set(binMeans(bins.counts, sums))),
    spacing: cosineOf(trace) / BINS_PER_PIXEL,
    centre: offset + scale * trace.path.at(row) - 0.5,
    window: values.map((_, i) => hann((i - peak + 0.5) / ((size - 1) / 2))),
    coreReach: Infinity,
    transformSize: size,
    frequencyCount: plane.width + 1,
    // sfrmat5 takes this response one frequency step late, on a slightly longer scale. That is worth 0.002.
    response: (frequency) =>
      frequency === 0 ? 1 : Math.max(1 / MAX_GAIN, differenceResponse((frequency * size + 1) / (size + 4))),
  };
}

/** The centroid of each whole row's derivative, under a window about `centreOf(row)` that reaches the farther side. */
function centroidTrace({ data, width, height }: Plane, centreOf: (row: number) => number, order: number): Trace {
  const rows: number[] = [];
  const columns: number[] = [];
  const windows = new Map<number, Float64Array>();
  for (let row = 0; row < height; row++) {
    const centre = Math.max(0, Math.min(width, centreOf(row)));
    const length = Math.round(2 * Math.max(centre, width - centre));
    const window = windows.get(length) ?? centroidWindow(length);
    windows.set(length, window);
    const skipped = centre >= width / 2 ? 0 : length - width;
    let step = 0;
    let moment = 0;
    for (let x = 0; x < width; x++) {
      // The first and last differences repeat their neighbours.
      const i = row * width + Math.max(1, Math.min(width - 2, x));
      const difference = (data[i + 1] - data[i]) * window[skipped + x];
      step += difference;
      moment += difference * (x + 0.5);
    }
    if (step === 0) continue;
    rows.push(row);
    columns.push(moment / step);
  }
  return fitTrace(rows, columns, order);
}

/** sfrmat5 lifts its Hann window off zero by a twentieth. */
function centroidWindow(length: number): Float64Array {
  return Float64Array.from({ length }, (_, i) => 0.95 * hann((2 * i) / (length - 1) - 1) + 0.05);
}

function projectAlongRows({ width, height }: Plane, { path, slope }: Trace): Projection {
  // Whole cycles of the edge's phase fill the bins evenly. An edge with less than one keeps all its rows.
  const cycles = Math.floor(height * Math.abs(slope));
  const rowCount = cycles > 0 ? Math.round(cycles / Math.abs(slope)) : height;
  const halfTravel = Math.round((BINS_PER_PIXEL * (rowCount - 1) * slope) / 2);
  return {
    size: BINS_PER_PIXEL * width,
    rows: Array.from({ length: rowCount }, (_, row) => ({
      row,
      scale: BINS_PER_PIXEL,
      // Just under 1 turns the floor of the binning into the standard's ceiling.
      offset: 1 - 1e-9 + halfTravel - BINS_PER_PIXEL * (path.at(row) - path.at(0)),
    })),
  };
}
