import { interpolator } from '@mtf-kit/core';
import { bisectCenter, least } from 'd3-array';
import { isWithin, scaleOf, type Measure } from '../figure/axis.js';
import type { DrawnCurve, Figure, Plane } from '../figure/figure.js';

/** In pixels from a figure's top left. */
export type Point = readonly [x: number, y: number];

/** A place in a figure's data. */
export interface Cursor {
  /** In the unit of the x axis. */
  x: number;
  /** On a map, in the unit of the y axis. */
  y?: number;
  /** Among curves, the label of the one that is followed. */
  curve?: string;
  /** What x and y measure, so that a figure with other axes or units can place it. Default: the figure's own. */
  axes?: readonly Omit<Measure, 'label'>[];
}

/** The curves that a cursor can follow, failing ones first. */
export function shownCurves({ curves = [] }: Figure): DrawnCurve[] {
  const shown = curves.filter(({ hidden, curve }) => !hidden && curve.coords.length > 0);
  return shown.sort((a, b) => +b.failing - +a.failing);
}

export function isInFrame({ frame }: Plane, [x, y]: Point): boolean {
  return x >= frame.x - 1 && x <= frame.x + frame.width + 1 && y >= frame.y - 1 && y <= frame.y + frame.height + 1;
}

/** A cursor that says what its coordinates measure. */
export function cursorOn(figure: Figure, plane: Plane, place: Cursor): Cursor {
  const axes = figure.grid ? [plane.x, plane.y] : [plane.x];
  return { ...place, axes: axes.map(({ name, unit, perBase }) => ({ name, unit, perBase })) };
}

/** The nearest sample to `coord`, unless a zoom has left that out of view. */
export function snap(coords: Float64Array, coord: number, domain: readonly [number, number]): number {
  const sample = coords[bisectCenter(coords, coord)];
  return isWithin(sample, domain) ? sample : coord;
}

/** The cursor for a pointer: at the nearest sample of the map, or of the nearest curve. Null outside the frame. */
export function cursorAt(figure: Figure, point: Point): Cursor | null {
  const { plane, grid } = figure;
  if (!plane || !isInFrame(plane, point)) return null;
  const [toX, toY] = [scaleOf(plane.x), scaleOf(plane.y)];
  const [x, y] = [toX.invert(point[0]), toY.invert(point[1])];
  if (grid) return cursorOn(figure, plane, { x: snap(grid.x, x, plane.x.domain), y: snap(grid.y, y, plane.y.domain) });

  const distance = ({ curve }: DrawnCurve): number => {
    const toLine = Math.abs(toY(interpolator(curve)(x)) - point[1]);
    const i = bisectCenter(curve.coords, x);
    return toLine >= 0 ? toLine : Math.hypot(toX(curve.coords[i]) - point[0], toY(curve.values[i]) - point[1]);
  };
  const shown = shownCurves(figure);
  const { curve } = least(shown, distance) ?? shown[0] ?? {};
  return curve ? cursorOn(figure, plane, { x: snap(curve.coords, x, plane.x.domain), curve: curve.label }) : null;
}

/**
 * A cursor from any figure, in this one's units. Null where the two have no axis in common, where their units cannot
 * be converted, or where it is out of view.
 */
export function placeCursor(figure: Figure, cursor: Cursor | null | undefined): Cursor | null {
  const { plane, grid } = figure;
  if (!plane || !cursor) return null;
  const targets = grid ? [plane.x, plane.y] : [plane.x];
  const given = [cursor.x, cursor.y ?? 0];
  const axes = Array.isArray(cursor.axes) ? (cursor.axes as Measure[]) : targets;
  const matches = targets.map((target) =>
    axes.flatMap((axis, i) => {
      if (axis?.name !== target.name) return [];
      return given[i] * (axis.unit === target.unit ? 1 : (target.perBase ?? NaN) / (axis.perBase ?? NaN));
    }),
  );
  if (matches.flat().length === 0) return null;

  const [alongX, alongY] = matches;
  // One-sided curves of an MTF show a map's point at its distance from the origin.
  const isRadial = !grid && alongX.length > 1 && plane.x.name === 'frequency' && plane.home.x[0] >= 0;
  const x = isRadial ? Math.hypot(...alongX) : (alongX[0] ?? 0);
  if (!isWithin(x, plane.x.domain)) return null;
  if (!grid) return cursorOn(figure, plane, { x, curve: cursor.curve });
  const y = alongY[plane.x.name === plane.y.name ? 1 : 0] ?? 0;
  return isWithin(y, plane.y.domain) ? cursorOn(figure, plane, { x, y }) : null;
}
