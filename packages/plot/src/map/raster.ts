import type { Grid } from '@mtf-kit/core';
import { scaleOf } from '../figure/axis.js';
import type { Plane } from '../figure/figure.js';
import { image } from '../figure/image.js';
import type { SvgNode } from '../figure/node.js';
import { writeLevels, type ColorScale } from '../color/color-scale.js';
import { paletteOf } from '../color/colormaps.js';
import { planSampling, type Sampling } from './sampling.js';

/** No screen or page shows more pixels than this along one side. */
const MAX_PIXELS = 4096;

/** The sample of greatest magnitude in a block, so that shrinking a map never loses a peak. */
function extreme({ data, x }: Grid, left: number, right: number, bottom: number, top: number): number {
  let best = NaN;
  for (let row = bottom; row < top; row++) {
    for (let i = row * x.length + left, end = i + right - left; i < end; i++) {
      if (Math.abs(data[i]) > Math.abs(best) || Number.isNaN(best)) best = data[i];
    }
  }
  return best;
}

/** The value at a fractional column and row, or NaN beside a missing sample. */
function bilinear({ data, x }: Grid, column: number, row: number): number {
  const left = Math.floor(column);
  const right = Math.ceil(column);
  const below = Math.floor(row) * x.length;
  const above = Math.ceil(row) * x.length;
  const lower = data[below + left] + (data[below + right] - data[below + left]) * (column - left);
  const upper = data[above + left] + (data[above + right] - data[above + left]) * (column - left);
  return lower + (upper - lower) * (row - Math.floor(row));
}

/** Fills `values` with row `k` of a raster. */
function sampleRow(grid: Grid, across: Sampling, up: Sampling, k: number, smooth: boolean, values: Float64Array): void {
  const { starts, ends, positions } = across;
  const [bottom, top] = [up.starts[k], up.ends[k]];
  const { data } = grid;
  const offset = bottom * grid.x.length;
  const { length } = values;
  for (let i = 0; i < length; i++) values[i] = data[offset + starts[i]];
  if (!smooth && top - bottom === 1 && !across.shrinks) return;
  for (let i = 0; i < length; i++) {
    if (top - bottom > 1 || ends[i] - starts[i] > 1) values[i] = extreme(grid, starts[i], ends[i], bottom, top);
    else if (smooth) {
      const between = bilinear(grid, positions[i], up.positions[k]);
      if (!Number.isNaN(between)) values[i] = between;
    }
  }
}

/** The part of a grid that is in view, as one image with no more pixels than the frame can show. */
export function drawRaster(
  grid: Grid,
  scale: ColorScale,
  plane: Plane,
  smooth: boolean,
  pixelRatio: number,
): SvgNode[] {
  const pixels = (length: number): number => Math.min(MAX_PIXELS, Math.floor(length * pixelRatio));
  const across = planSampling(grid.x, plane.x.domain, pixels(plane.frame.width), smooth);
  const up = planSampling(grid.y, plane.y.domain, pixels(plane.frame.height), smooth);
  if (!across || !up) return [];

  const [width, height] = [across.starts.length, up.starts.length];
  const levels = new Uint8Array(width * height);
  const values = new Float64Array(width);
  for (let k = 0; k < height; k++) {
    // An image starts with its top row, and +y is up.
    const at = (height - 1 - k) * width;
    if (!smooth && k > 0 && up.starts[k] === up.starts[k - 1] && up.ends[k] === up.ends[k - 1]) {
      levels.copyWithin(at, at + width, at + 2 * width);
    } else {
      sampleRow(grid, across, up, k, smooth, values);
      writeLevels(scale, values, levels, at);
    }
  }

  const [left, right] = across.span.map(scaleOf(plane.x));
  const [bottom, top] = up.span.map(scaleOf(plane.y));
  const raster = { width, height, levels, palette: paletteOf(scale.colormap) };
  const box = { x: left, y: top, width: right - left, height: bottom - top };
  return [image(raster, box, smooth ? {} : { 'image-rendering': 'pixelated' })];
}
