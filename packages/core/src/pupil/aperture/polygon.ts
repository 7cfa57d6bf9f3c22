import { ON_OUTLINE, type Point, type Polygon } from './outline.js';

/** The convex polygon with these corners, given anticlockwise, turned about the origin. */
export function polygon(unturned: readonly Point[], rotation = 0): Polygon {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  const corners = unturned.map(([x, y]): Point => [x * cos - y * sin, x * sin + y * cos]);
  return {
    kind: 'polygon',
    corners,
    reach: Math.max(...corners.flat().map(Math.abs)),
    longestChord: Math.max(...corners.map(([x, y]) => Math.max(...corners.map(([u, v]) => Math.hypot(x - u, y - v))))),
    chordAt(y) {
      const crossings: number[] = [];
      corners.forEach(([x0, y0], i) => {
        const [x1, y1] = corners[(i + 1) % corners.length];
        if (Math.abs(y - y0) <= ON_OUTLINE) crossings.push(x0);
        else if (Math.abs(y - y1) > ON_OUTLINE && y0 < y !== y1 < y)
          crossings.push(x0 + ((x1 - x0) * (y - y0)) / (y1 - y0));
      });
      return crossings.length > 0 ? [Math.min(...crossings), Math.max(...crossings)] : undefined;
    },
  };
}

/** The rectangle from `left` to `right` that straddles the x axis, turned about the origin. */
export function rectangle(left: number, right: number, halfHeight: number, rotation: number): Polygon {
  const corners: Point[] = [
    [right, -halfHeight],
    [right, halfHeight],
    [left, halfHeight],
    [left, -halfHeight],
  ];
  return polygon(corners, rotation);
}

/** The regular polygon in the unit circle with a corner on +x, its height scaled by `aspect`, and then turned. */
export function regularPolygon(sides: number, aspect: number, rotation: number): Polygon {
  const corner = (_: unknown, k: number): Point => {
    const angle = (2 * Math.PI * k) / sides;
    return [Math.cos(angle), aspect * Math.sin(angle)];
  };
  return polygon(Array.from({ length: sides }, corner), rotation);
}
