import { scaleOf, type Range } from '../figure/axis.js';
import type { Plane, View } from '../figure/figure.js';
import type { Box } from '../figure/node.js';
import type { Point } from './cursor.js';

/** The narrowest view, as a fraction of the home view. */
const MIN_SIZE = 1e-3;

/**
 * The view that shows what a box of pixels shows now, moved and sized so as to stay on the data.
 * Null when that is the home view. Working in fractions of the home view makes log and inverted axes no special case.
 */
export function viewOfBox(plane: Plane, box: Box): View | null {
  const spans = (['x', 'y'] as const).map((name) => {
    const { scale } = plane[name];
    const toFraction = scaleOf({ scale, domain: plane.home[name], pixels: [0, 1] });
    const toValue = scaleOf(plane[name]).invert;
    const ends = [box[name], box[name] + (name === 'x' ? box.width : box.height)].map((end) =>
      toFraction(toValue(end)),
    );
    const [low, high] = plane.bounds?.[name].map(toFraction) ?? [0, 1];
    const bounds = [Math.min(0, low), Math.max(1, high)];
    return { toFraction, bounds, centre: (ends[0] + ends[1]) / 2, size: Math.abs(ends[1] - ends[0]) };
  });
  const sizes = spans.map(({ size }) => Math.max(MIN_SIZE, size));
  const rooms = spans.map(({ bounds }) => bounds[1] - bounds[0]);

  const fractions = spans.map(({ bounds, centre }, i) => {
    const size = plane.equalAspect ? Math.min(Math.max(...sizes), Math.max(...rooms)) : Math.min(sizes[i], rooms[i]);
    const start = Math.max(bounds[0], Math.min(bounds[1] - size, centre - size / 2)) - Math.max(0, size - rooms[i]) / 2;
    return [start, start + size];
  });
  if (fractions.every(([start, end]) => Math.abs(start) + Math.abs(end - 1) < 1e-6)) return null;
  const [x, y] = fractions.map(([start, end], i): Range => [
    spans[i].toFraction.invert(start),
    spans[i].toFraction.invert(end),
  ]);
  return { x, y, space: plane.home.space };
}

/** The view after the picture is enlarged by `factor`, and its point `from` is carried to `to`. */
export function moveView(plane: Plane, factor: number, from: Point, to: Point = from): View | null {
  const { frame } = plane;
  const toFraction = scaleOf({ ...plane.x, domain: plane.home.x, pixels: [0, 1] });
  // At the closest zoom, a further one would only slide the picture.
  const enlarged = Math.min(
    factor,
    Math.max(1, (toFraction(plane.x.domain[1]) - toFraction(plane.x.domain[0])) / MIN_SIZE),
  );
  return viewOfBox(plane, {
    x: from[0] + (frame.x - to[0]) / enlarged,
    y: from[1] + (frame.y - to[1]) / enlarged,
    width: frame.width / enlarged,
    height: frame.height / enlarged,
  });
}
