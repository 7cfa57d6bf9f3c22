import { meanStep } from '../data/axis.js';
import type { Grid } from '../data/grid.js';
import { applyStencil, periodicStencil } from './stencil.js';
import { summit } from './true-peak.js';

/** In samples, between the outermost places where a cut with its peak at index `peak` passes `level`. */
function widthAt(cut: Float64Array, peak: number, level: number): number {
  const n = cut.length;
  const crossing = (inside: number, outside: number): number => {
    if (outside < 0 || outside >= n) return NaN;
    for (let i = 0; i < 40; i++) {
      const middle = (inside + outside) / 2;
      if (applyStencil(periodicStencil(middle, n), (sample) => cut[sample]) > level) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  const isAbove = (value: number): boolean => value > level;
  const [low, high] = cut.some(isAbove) ? [cut.findIndex(isAbove), cut.findLastIndex(isAbove)] : [peak, peak];
  return crossing(high, Math.floor(high) + 1) - crossing(low, Math.ceil(low) - 1);
}

/**
 * A PSF's full width at half maximum along x and y, in the units of its axes: between the outermost half-height points
 * of cuts through the true peak. NaN where the grid ends before the PSF has fallen to half.
 */
export function fwhm(grid: Grid): { x: number; y: number } {
  const { data, x, y } = grid;
  const peak = summit(grid);
  const [alongX, alongY] = [periodicStencil(peak.column, x.length), periodicStencil(peak.row, y.length)];
  const cutX = x.map((_, column) => applyStencil(alongY, (row) => data[row * x.length + column]));
  const cutY = y.map((_, row) => applyStencil(alongX, (column) => data[row * x.length + column]));
  return {
    x: widthAt(cutX, peak.column, peak.value / 2) * meanStep(x),
    y: widthAt(cutY, peak.row, peak.value / 2) * meanStep(y),
  };
}
