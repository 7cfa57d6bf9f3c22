import { bisectCenter } from 'd3-array';
import { isWithin } from '../figure/axis.js';
import type { Figure } from '../figure/figure.js';
import { formatNumber, formatQuantity } from '../figure/numbers.js';
import { cellExtent } from '../map/sampling.js';
import { interpolate } from '../slices/curve-input.js';
import { placeCursor, shownCurves, snap, type Cursor } from './cursor.js';

/** What a figure holds under a cursor. */
export interface Reading extends Cursor {
  /** The place in words, as in '250 cy/mm'. */
  place: string;
  /** One for a map. Otherwise one for each shown curve that has a value there, linear between its points. */
  values: { label: string; value: number; text: string; color?: string }[];
}

const DIGITS = 4;

function written(value: number): { value: number; text: string } {
  return { value, text: Number.isNaN(value) ? 'no data' : formatNumber(value, DIGITS) };
}

/** Reads a figure at a cursor, which may come from another figure. Null where this one does not show that place. */
export function readCursor(figure: Figure, given: Cursor | null | undefined): Reading | null {
  const cursor = placeCursor(figure, given);
  const { plane, grid } = figure;
  if (!cursor || !plane) return null;
  if (!grid) {
    const values = shownCurves(figure)
      .map(({ curve, color }) => ({ label: curve.label, color, ...written(interpolate(curve, cursor.x)) }))
      .filter(({ value }) => !Number.isNaN(value));
    return { ...cursor, place: formatQuantity(cursor.x, plane.x.unit, DIGITS), values };
  }
  const { x: askedX, y: askedY = 0 } = cursor;
  const isOnGrid = isWithin(askedX, cellExtent(grid.x)) && isWithin(askedY, cellExtent(grid.y));
  // A map's value belongs to a sample, so the place that is read out is the sample's.
  const x = isOnGrid ? snap(grid.x, askedX, plane.x.domain) : askedX;
  const y = isOnGrid ? snap(grid.y, askedY, plane.y.domain) : askedY;
  const value = isOnGrid ? grid.data[bisectCenter(grid.y, y) * grid.x.length + bisectCenter(grid.x, x)] : NaN;
  const place = `${formatQuantity(x, plane.x.unit, DIGITS)}, ${formatQuantity(y, plane.y.unit, DIGITS)}`;
  return { ...cursor, x, y, place, values: [{ label: grid.label || 'Value', ...written(value) }] };
}
