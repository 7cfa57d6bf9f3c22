export type Point = readonly [x: number, y: number];

interface ConvexOutline {
  /** The greatest |x| or |y| that it reaches. */
  readonly reach: number;
  readonly longestChord: number;
  /** Where a horizontal line enters and leaves it, or undefined where the line misses. */
  chordAt(y: number): readonly [left: number, right: number] | undefined;
}

/** An ellipse about the centre of the pupil, with semi-axis `a` along `rotation` and `b` across it. */
export interface Ellipse extends ConvexOutline {
  readonly kind: 'ellipse';
  readonly a: number;
  readonly b: number;
  readonly rotation: number;
}

/** A convex polygon, its corners anticlockwise. */
export interface Polygon extends ConvexOutline {
  readonly kind: 'polygon';
  readonly corners: readonly Point[];
}

/** A convex shape, in units of the pupil's radius, dia / 2. */
export type Outline = Ellipse | Polygon;

/** How far a point may stray by rounding and still lie on an outline. */
export const ON_OUTLINE = 1e-12;
