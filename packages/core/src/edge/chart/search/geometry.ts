/** With x to the right and y down. */
export interface Point {
  x: number;
  y: number;
}

/** A straight stretch of edge. */
export interface Line {
  centre: Point;
  /** The unit vector toward its light side. */
  normal: Point;
  length: number;
}

export const DEGREE = Math.PI / 180;

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The point that lies a `share` of the way from `a` to `b`. */
export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

export function centroidOf(points: readonly Point[]): Point {
  const sum = points.reduce((total, { x, y }) => ({ x: total.x + x, y: total.y + y }), { x: 0, y: 0 });
  return { x: sum.x / points.length, y: sum.y / points.length };
}

/** The item whose centre is nearest to a point. The list must not be empty. */
export function nearest<Item extends { centre: Point }>(items: readonly Item[], point: Point): Item {
  return items.reduce((best, item) => (distance(item.centre, point) < distance(best.centre, point) ? item : best));
}

/** Whether a point lies in a picture, at least `margin` from its border. */
export function isInFrame({ x, y }: Point, { width, height }: { width: number; height: number }, margin = 0): boolean {
  return Math.min(x, y, width - x, height - y) >= margin;
}

/** The point `along` a line from its centre and `across` it toward the light side. */
export function pointOn({ centre, normal }: Line, along: number, across = 0): Point {
  return { x: centre.x - along * normal.y + across * normal.x, y: centre.y + along * normal.x + across * normal.y };
}

/** The inverse of `pointOn`. */
export function placeOn({ centre, normal }: Line, { x, y }: Point): { along: number; across: number } {
  const dx = x - centre.x;
  const dy = y - centre.y;
  return { along: dy * normal.x - dx * normal.y, across: dx * normal.x + dy * normal.y };
}

export function endsOf(line: Line): [start: Point, end: Point] {
  return [pointOn(line, -line.length / 2), pointOn(line, line.length / 2)];
}

/** The inverse of `endsOf`. */
export function lineBetween(start: Point, end: Point): Line {
  const length = distance(start, end);
  const normal = { x: (end.y - start.y) / length, y: (start.x - end.x) / length };
  return { centre: between(start, end, 0.5), normal, length };
}

/** The cosine of the angle between two lines' normals. */
export function alignment(a: Line, b: Line): number {
  return a.normal.x * b.normal.x + a.normal.y * b.normal.y;
}

/** Where two lines that are not parallel cross, however far beyond their ends. */
export function crossingOf(a: Line, b: Line): Point {
  return pointOn(a, placeOn(b, a.centre).across / (a.normal.y * b.normal.x - a.normal.x * b.normal.y));
}

/** From the nearer axis, in radians from 0 to π/4. */
export function slantOf({ normal }: Line): number {
  return Math.asin(Math.min(Math.abs(normal.x), Math.abs(normal.y)));
}

/** Whether two lines are the same edge, as found at two sizes of the picture. */
export function coincide(a: Line, b: Line): boolean {
  if (alignment(a, b) < Math.cos(15 * DEGREE)) return false;
  const { along, across } = placeOn(a, b.centre);
  return Math.abs(along) < Math.max(a.length, b.length) / 2 && Math.abs(across) < 0.1 * Math.min(a.length, b.length);
}

/** Whether a point lies inside a convex polygon. */
export function encloses(polygon: readonly Point[], point: Point): boolean {
  const sides = polygon.map((corner, i) => placeOn(lineBetween(corner, polygon[(i + 1) % polygon.length]), point));
  return sides.every(({ across }) => across > 0 === sides[0].across > 0);
}
