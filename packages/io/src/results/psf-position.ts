import type { Raster } from './raster.js';

/** Light that wraps round is this many times stronger in the outer half of an axis than in the inner half. */
const OUTER_OVER_INNER = 3;
/** It also reaches both ends, with at least this share of its peak. A Gaussian of σ = 0.35 samples has that beside its centre. */
const AT_SEAM = 0.01;

export interface Place {
  row: number;
  column: number;
}

/** The sample that is brightest together with its neighbours. The largest of the five is left out: it may be a hot pixel. */
export function findPeak({ width, height, at }: Raster): Place {
  let best = { row: 0, column: 0, light: -Infinity, value: -Infinity };
  for (let row = 1; row < height - 1; row++) {
    for (let column = 1; column < width - 1; column++) {
      const value = at(row, column);
      const left = at(row, column - 1);
      const right = at(row, column + 1);
      const above = at(row - 1, column);
      const below = at(row + 1, column);
      const light = value + left + right + above + below - Math.max(value, left, right, above, below);
      if (light > best.light || (light === best.light && value > best.value)) best = { row, column, light, value };
    }
  }
  return { row: best.row, column: best.column };
}

/** A square about a place, moved inward where it would reach past the edge, and where its top left corner was. */
export function squareAbout(frame: Raster, centre: Place, size: number): Raster & { top: number; left: number } {
  const [width, height] = [Math.min(size, frame.width), Math.min(size, frame.height)];
  const within = (start: number, limit: number): number => Math.max(0, Math.min(start, limit));
  const left = within(centre.column - Math.floor(width / 2), frame.width - width);
  const top = within(centre.row - Math.floor((height - 1) / 2), frame.height - height);
  return { width, height, top, left, at: (row, column) => frame.at(top + row, left + column) };
}

/** A PSF as an FFT leaves it, with its centre in the corners, shifted by half its size. Undefined for any other. */
export function fromCorners({ width, height, at }: Raster): Raster | undefined {
  const [alongX, alongY] = [new Float64Array(width), new Float64Array(height)];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const value = at(row, column) || 0;
      alongX[column] += value;
      alongY[row] += value;
    }
  }
  if (!wrapsRound(alongX) || !wrapsRound(alongY)) return undefined;
  // The centre is the first sample of a row, and the first or the last of a column, as the file's rows run.
  const right = Math.floor(width / 2);
  const down = alongY[0] >= alongY[height - 1] ? Math.floor(height / 2) : Math.ceil(height / 2);
  return { width, height, at: (row, column) => at((row + height - down) % height, (column + width - right) % width) };
}

function wrapsRound(spread: Float64Array): boolean {
  const { length } = spread;
  const sorted = spread.toSorted();
  const [floor, median, peak] = [sorted[0], sorted[length >> 1], sorted[length - 1]];
  let [inner, outer] = [0, 0];
  spread.forEach((value, k) => {
    if (4 * k >= length && 4 * k < 3 * length) inner += value - floor;
    else outer += value - floor;
  });
  const seam = Math.min(spread[0], spread[length - 1]) - floor;
  return (
    length >= 8 && outer > OUTER_OVER_INNER * inner && seam > AT_SEAM * (peak - floor) && seam > 2 * (median - floor)
  );
}
