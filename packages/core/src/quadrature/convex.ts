export type Point = readonly [u: number, v: number];

export interface Disc {
  centre: Point;
  radius: number;
}

export interface Polygon {
  /** Anticlockwise. */
  corners: readonly Point[];
}

/** The two shapes that every aperture is built from. */
export type Convex = Disc | Polygon;

/** From the lower v to the higher. */
export type Span = [low: number, high: number];

type Edge = readonly [from: Point, to: Point];

export function isDisc(shape: Convex): shape is Disc {
  return 'radius' in shape;
}

function edgesOf({ corners }: Polygon): Edge[] {
  return corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
}

export function translated(shape: Convex, [du, dv]: Point): Convex {
  const move = ([u, v]: Point): Point => [u + du, v + dv];
  return isDisc(shape) ? { ...shape, centre: move(shape.centre) } : { corners: shape.corners.map(move) };
}

/** Where the line of constant `u` runs inside a shape. Where it misses, `low` is not below `high`. */
export function spanAt(shape: Convex, u: number): Span {
  if (isDisc(shape)) {
    const { centre, radius } = shape;
    const half = Math.sqrt(Math.max(0, (radius - (u - centre[0])) * (radius + (u - centre[0]))));
    return [centre[1] - half, centre[1] + half];
  }
  const span: Span = [Infinity, -Infinity];
  let from = shape.corners[shape.corners.length - 1];
  for (const to of shape.corners) {
    if (from[0] < u !== to[0] < u) {
      span[from[0] < u ? 0 : 1] = from[1] + ((to[1] - from[1]) * (u - from[0])) / (to[0] - from[0]);
    }
    from = to;
  }
  return span;
}

/** Whether a point lies at least `margin` inside a shape. A negative margin takes in the boundary. */
export function contains(shape: Convex, [u, v]: Point, margin: number): boolean {
  if (isDisc(shape)) return Math.hypot(u - shape.centre[0], v - shape.centre[1]) < shape.radius - margin;
  return shape.corners.every(([u0, v0], i, corners) => {
    const [u1, v1] = corners[(i + 1) % corners.length];
    return (u1 - u0) * (v - v0) - (v1 - v0) * (u - u0) > margin * Math.hypot(u1 - u0, v1 - v0);
  });
}

/** The points where a shape's span is not a smooth function of u: corners, and the two ends of a disc. */
export function turningPoints(shape: Convex): readonly Point[] {
  if (!isDisc(shape)) return shape.corners;
  return [-1, 1].map((side) => [shape.centre[0] + side * shape.radius, shape.centre[1]]);
}

/** The points of an edge at the given fractions of its length, leaving out those past its ends, and NaN. */
function along([[u0, v0], [u1, v1]]: Edge, fractions: number[]): Point[] {
  return fractions.filter((t) => t >= 0 && t <= 1).map((t) => [u0 + t * (u1 - u0), v0 + t * (v1 - v0)]);
}

function circlesCross(a: Disc, b: Disc): Point[] {
  const [du, dv] = [b.centre[0] - a.centre[0], b.centre[1] - a.centre[1]];
  const squared = du * du + dv * dv;
  const toChord = (1 + (a.radius ** 2 - b.radius ** 2) / squared) / 2;
  const halfChord = Math.sqrt(a.radius ** 2 / squared - toChord ** 2);
  if (!(halfChord >= 0)) return [];
  return [-halfChord, halfChord].map((h) => [a.centre[0] + toChord * du - h * dv, a.centre[1] + toChord * dv + h * du]);
}

function edgeCrossesCircle(edge: Edge, { centre, radius }: Disc): Point[] {
  const [[u0, v0], [u1, v1]] = edge;
  const [du, dv, cu, cv] = [u1 - u0, v1 - v0, centre[0] - u0, centre[1] - v0];
  const squared = du * du + dv * dv;
  const nearest = (cu * du + cv * dv) / squared;
  const half = Math.sqrt(radius ** 2 * squared - (cu * dv - cv * du) ** 2) / squared;
  return along(edge, [nearest - half, nearest + half]);
}

function edgesCross(edge: Edge, [[u2, v2], [u3, v3]]: Edge): Point[] {
  const [[u0, v0], [u1, v1]] = edge;
  const determinant = (u1 - u0) * (v3 - v2) - (v1 - v0) * (u3 - u2);
  const alongOther = ((u2 - u0) * (v1 - v0) - (v2 - v0) * (u1 - u0)) / determinant;
  if (!(alongOther >= 0 && alongOther <= 1)) return [];
  return along(edge, [((u2 - u0) * (v3 - v2) - (v2 - v0) * (u3 - u2)) / determinant]);
}

/** The points where the boundaries of two shapes cross. */
export function crossings(a: Convex, b: Convex): Point[] {
  if (isDisc(a)) return isDisc(b) ? circlesCross(a, b) : crossings(b, a);
  if (isDisc(b)) return edgesOf(a).flatMap((edge) => edgeCrossesCircle(edge, b));
  const others = edgesOf(b);
  return edgesOf(a).flatMap((edge) => others.flatMap((other) => edgesCross(edge, other)));
}
