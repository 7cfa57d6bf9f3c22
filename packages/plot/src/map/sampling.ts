import { bisectCenter, bisectLeft } from 'd3-array';
import type { Range } from '../figure/axis.js';

/** Which samples along one axis each pixel of a raster shows. */
export interface Sampling {
  /** The coordinates that the raster covers. */
  span: Range;
  /** Pixel k shows the samples from `starts[k]` up to, but not including, `ends[k]`. */
  starts: Int32Array;
  ends: Int32Array;
  /** Where each pixel's centre lies, as a fractional index. */
  positions: Float64Array;
  /** Whether any pixel shows several samples. */
  shrinks: boolean;
}

/** Where the cell of sample `i` begins: midway to its neighbour. `coords.length` gives the end of the last cell. */
export function cellEdge(coords: Float64Array, i: number): number {
  const last = coords.length - 1;
  if (last === 0) return coords[0] + i - 0.5;
  if (i === 0) return 1.5 * coords[0] - 0.5 * coords[1];
  return i > last ? 1.5 * coords[last] - 0.5 * coords[last - 1] : (coords[i - 1] + coords[i]) / 2;
}

/** The coordinates that an axis's cells cover. */
export function cellExtent(coords: Float64Array): Range {
  return [cellEdge(coords, 0), cellEdge(coords, coords.length)];
}

function isEven(coords: Float64Array): boolean {
  const step = (coords[coords.length - 1] - coords[0]) / (coords.length - 1);
  return coords.every((coord, i) => i === 0 || Math.abs(coord - coords[0] - i * step) < 1e-3 * step);
}

function fractionalIndex(coords: Float64Array, coord: number): number {
  const next = bisectLeft(coords, coord);
  if (next === 0 || next === coords.length) return Math.max(0, next - 1);
  return next - (coords[next] - coord) / (coords[next] - coords[next - 1]);
}

/** Plans a raster for a `view` that is `pixels` long. Undefined when the view misses the data. */
export function planSampling(coords: Float64Array, view: Range, pixels: number, smooth: boolean): Sampling | undefined {
  const extent = cellExtent(coords);
  let span: Range = [Math.max(view[0], extent[0]), Math.min(view[1], extent[1])];
  if (span[0] >= span[1]) return undefined;
  let count = Math.ceil((pixels * (span[1] - span[0])) / (view[1] - view[0]) - 1e-6) || 1;

  const [first, last] = span.map((end) => bisectCenter(coords, end));
  const cells = last - first + 1;
  if (!smooth && cells > 2 && cells <= count && isEven(coords)) {
    // Whole cells keep their edges exact at any scale. Large ones are repeated, since Word smooths every image.
    span = [cellEdge(coords, first), cellEdge(coords, last + 1)];
    count = cells * Math.floor(count / cells);
  }

  const step = (span[1] - span[0]) / count;
  const [starts, ends, positions] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  for (let k = 0, start = bisectLeft(coords, span[0]); k < count; k++) {
    const end = bisectLeft(coords, span[0] + (k + 1) * step, start);
    positions[k] = fractionalIndex(coords, span[0] + (k + 0.5) * step);
    // A pixel that holds a sample shows it, even where a neighbour lies nearer to its centre.
    starts[k] = end > start ? start : Math.round(positions[k]);
    ends[k] = Math.max(end, starts[k] + 1);
    start = end;
  }
  return { span, starts, ends, positions, shrinks: ends.some((end, k) => end - starts[k] > 1) };
}
