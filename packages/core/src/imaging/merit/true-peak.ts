import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import { localStencil, periodicStencil, readGrid } from './stencil.js';

/** A place in fractional samples, and the value there. */
export interface Summit {
  column: number;
  row: number;
  value: number;
}

const MAX_CANDIDATES = 48;
const highestFirst = (a: Summit, b: Summit): number => b.value - a.value;

/** The brightest local maxima. A peak that falls between Nyquist samples can show under half its height in them. */
function candidates({ data, x }: Grid): Summit[] {
  const width = x.length;
  let largest = 0;
  for (let i = 0; i < data.length; i++) if (data[i] > largest) largest = data[i];
  const found: Summit[] = [];
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    if (value < 0.4 * largest) continue;
    if (data[i - 1] > value || data[i + 1] > value || data[i - width] > value || data[i + width] > value) continue;
    found.push({ column: i % width, row: Math.floor(i / width), value });
  }
  return found.sort(highestFirst).slice(0, MAX_CANDIDATES);
}

/** Walks uphill in steps that shrink from `step` to `finest` samples. */
function climb(grid: Grid, start: Summit, step: number, finest: number): Summit {
  const at = (column: number, row: number): Summit => ({
    column,
    row,
    value: readGrid(grid, localStencil(column), localStencil(row)),
  });
  let best = start;
  for (let moves = 0; step > finest && moves < 200; moves++) {
    const { column, row } = best;
    const around = [at(column + step, row), at(column - step, row), at(column, row + step), at(column, row - step)];
    const [next] = around.sort(highestFirst);
    if (next.value > best.value) best = next;
    else step /= 2;
  }
  return best;
}

/** The highest point of the band-limited surface through a grid's samples. */
export function summit(grid: Grid): Summit {
  const [highest] = candidates(grid)
    .map((start) => climb(grid, start, 0.5, 0.01))
    .sort(highestFirst);
  const { column, row } = climb(grid, highest, 0.01, 1e-5);
  const value = readGrid(grid, periodicStencil(column, grid.x.length), periodicStencil(row, grid.y.length));
  return { column, row, value };
}

/** Where a PSF peaks, in the units of its axes, and how high: between the samples, where the peak really is. */
export function truePeak(grid: Grid): { x: number; y: number; value: number } {
  const { column, row, value } = summit(grid);
  return { x: grid.x[0] + column * meanStep(grid.x), y: grid.y[0] + row * meanStep(grid.y), value };
}
