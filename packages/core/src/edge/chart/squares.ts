import { quantile } from '../statistics.js';
import { BORDER, type Ridges } from './ridges.js';
import { alignment, placeOn, pointOn, slantOf, type Point, type Segment } from './segments.js';

/** A side of a square, and the clear distance on the narrower side of it, in samples. */
export interface Side extends Segment {
  clearance: number;
}

/** In samples. */
const MIN_LENGTH = 9;
const MIN_CLEARANCE = 4;
/** Strokes of print and the bars of a code are far thinner than they are long. */
const MIN_CLEARANCE_OF_LENGTH = 0.08;
/** In pixels. Beside squares with this much room, smaller shapes are taken for lettering. */
const AMPLE_CLEARANCE = 12;
/** So are shapes with less than this share of the roomiest square's clearance, however large the picture. */
const MIN_SHARE_OF_ROOM = 0.2;
/** The longest side of a square or rectangle, over the shortest. */
const MAX_ASPECT = 3;
/** In radians. Grey patches and frames lie within this of the axes. */
export const MIN_SLANT = 0.024;

/** The sides of every slanted square. Where none is slanted, those of the upright ones. A sample is `factor` pixels. */
export function squaresOf(ridges: Ridges, segments: Segment[], factor: number): Side[][] {
  const sides = segments
    .filter(({ length }) => length >= MIN_LENGTH)
    .map((segment) => ({ ...segment, clearance: clearanceOf(ridges, segment) }));
  const isRoomy = ({ clearance, length }: Side): boolean =>
    clearance >= Math.max(MIN_CLEARANCE, MIN_CLEARANCE_OF_LENGTH * length);
  const isCut = (side: Side): boolean => endsOf(side).some((end) => isAtBorder(ridges, end));
  const shapes = groupByCorners(sides, isCut).filter((shape) => shape.filter(isRoomy).length >= shape.length / 2);

  const whole = shapes.filter((shape) => shape.length >= 3);
  // Two sides make a square only beside others, and where the picture's border took the rest.
  const cut = whole.length === 0 ? [] : shapes.filter((shape) => shape.length === 2 && shape.every(isCut));
  const isSlanted = (shape: Side[]): boolean => quantile(shape.map(slantOf), 0.5) > MIN_SLANT;
  const isLarge = (shape: Side[]): boolean => roomOf(shape) * factor >= AMPLE_CLEARANCE;
  const squares = preferring(isLarge, whole.some(isSlanted) ? [...whole, ...cut].filter(isSlanted) : whole);
  // The sheet that a chart is printed on is no square of it.
  const printed = squares.filter((shape) => squares.filter((other) => encloses(shape, other)).length < 2);
  const most = Math.max(...printed.map(roomOf));
  // An upright patch that ends near a square's corner passes for a fifth side.
  const ownSides = (shape: Side[]): Side[] =>
    shape.length > 4 && isSlanted(shape) ? shape.filter((side) => slantOf(side) > MIN_SLANT) : shape;
  return printed.filter((shape) => roomOf(shape) >= MIN_SHARE_OF_ROOM * most).map(ownSides);
}

/** The shapes that pass a test, or all if none does. */
export function preferring<Shape>(test: (shape: Shape) => boolean, shapes: Shape[]): Shape[] {
  return shapes.some(test) ? shapes.filter(test) : shapes;
}

function roomOf(shape: Side[]): number {
  return Math.max(...shape.map(({ clearance }) => clearance));
}

function encloses(shape: Side[], other: Side[]): boolean {
  if (shape === other || shape.length < 3 || shape[0].length < 2 * other[0].length) return false;
  const isBright = placeOn(shape[0], shape[1].centre).across > 0;
  return shape.every((side) => placeOn(side, other[0].centre).across > 0 === isBright);
}

/** The distance from a segment to the nearest other edge, or to the picture's border. */
function clearanceOf({ width, height, strength }: Ridges, segment: Segment): number {
  const { length, normal } = segment;
  const isClear = ({ x, y }: Point, across: number): boolean => {
    const column = Math.round(x + across * normal.x);
    const row = Math.round(y + across * normal.y);
    if (column < 0 || row < 0 || column >= width || row >= height) return false;
    return strength[row * width + column] < 0.2 * segment.strength || Math.abs(across) < 3;
  };
  const depths: number[] = [];
  // Rays from the middle half only, as those near the ends would meet the sides that adjoin.
  for (let along = -length / 4; along <= length / 4; along += Math.max(1, length / 32)) {
    const foot = pointOn(segment, along);
    let depth = 1;
    while (depth < length / 2 && isClear(foot, depth) && isClear(foot, -depth)) depth += 0.7;
    depths.push(depth);
  }
  // Not the least, which may be a speck.
  return quantile(depths, 0.15);
}

function endsOf(segment: Segment): Point[] {
  return [pointOn(segment, -segment.length / 2), pointOn(segment, segment.length / 2)];
}

function isAtBorder({ width, height }: Ridges, { x, y }: Point): boolean {
  return Math.min(x, y, width - 1 - x, height - 1 - y) < BORDER + 2;
}

function groupByCorners(sides: Side[], isCut: (side: Side) => boolean): Side[][] {
  const left = new Set(sides);
  const shapes: Side[][] = [];
  for (const first of left) {
    const shape = [first];
    left.delete(first);
    for (const side of shape) {
      for (const other of left) {
        if (!meetAtCorner(side, other)) continue;
        const [short, long] = side.length < other.length ? [side, other] : [other, side];
        if (long.length > MAX_ASPECT * short.length && !isCut(short)) continue;
        shape.push(other);
        left.delete(other);
      }
    }
    shapes.push(shape);
  }
  return shapes;
}

/** Whether two segments end together at about a right angle, with the same tone inside it. */
function meetAtCorner(a: Segment, b: Segment): boolean {
  if (Math.abs(alignment(a, b)) > 0.45) return false;
  const [fromA, fromB] = [placeOn(a, b.centre), placeOn(b, a.centre)];
  if (fromA.across > 0 !== fromB.across > 0) return false;
  // Blur rounds a corner, so the ends stop short of it.
  const slack = 4 + 0.25 * Math.min(a.length, b.length);
  const endA = pointOn(a, (Math.sign(fromA.along) * a.length) / 2);
  const endB = pointOn(b, (Math.sign(fromB.along) * b.length) / 2);
  return Math.hypot(endA.x - endB.x, endA.y - endB.y) < slack;
}
