import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import { centroid } from './centroid.js';
import { applyStencil, periodicStencil } from './stencil.js';
import { summit } from './true-peak.js';

/** The cut along x, at a fractional row. */
function cutAlongX({ data, x, y }: Grid, place: number): Float64Array {
  const cut = new Float64Array(x.length);
  periodicStencil(place, y.length).weights.forEach((weight, row) => {
    for (let column = 0, i = row * cut.length; column < cut.length; column++) cut[column] += weight * data[i++];
  });
  return cut;
}

/** The cut along y, at a fractional column. */
function cutAlongY({ data, x, y }: Grid, place: number): Float64Array {
  const { weights } = periodicStencil(place, x.length);
  return y.map((_, row) => {
    let sum = 0;
    for (let column = 0, i = row * weights.length; column < weights.length; column++)
      sum += weights[column] * data[i++];
    return sum;
  });
}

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
 * of a cut through the true peak, or through the centroid where that is wider, as it is across a ring. NaN where the
 * grid ends before the PSF has fallen to half.
 */
export function fwhm(grid: Grid): { x: number; y: number } {
  const peak = summit(grid);
  const centre = centroid(grid);
  const level = peak.value / 2;
  const width = (along: 'x' | 'y', across: 'x' | 'y', peakAlong: number, peakAcross: number): number => {
    const cutAt = along === 'x' ? cutAlongX : cutAlongY;
    const central = cutAt(grid, (centre[across] - grid[across][0]) / meanStep(grid[across]));
    const centralWidth = central.some((value) => value > level) ? widthAt(central, peakAlong, level) : 0;
    return Math.max(widthAt(cutAt(grid, peakAcross), peakAlong, level), centralWidth) * meanStep(grid[along]);
  };
  return { x: width('x', 'y', peak.column, peak.row), y: width('y', 'x', peak.row, peak.column) };
}
