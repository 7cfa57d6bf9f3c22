import { quantile } from '../../numerics/statistics.js';
import { endsOf, isInFrame, pointOn, type Line, type Point } from './geometry.js';
import { BORDER, type Ridges } from './ridges.js';
import type { Segment } from './segments.js';

/** A straight edge that may belong to a target, in pixels from the picture's top left corner. */
export interface Side extends Line {
  /** The pixels in one sample of the overview that showed it, which is how well it is placed. */
  grain: number;
  /** The distance to the nearest other edge on either side, up to half of its length. */
  clearance: number;
  /** Whether the picture's border cuts it short. */
  isCut: boolean;
  /** The convex polygon in which it is the only edge, where that is not a strip as wide as its clearance. */
  room?: Point[];
}

/** In samples. A shorter segment has no reliable direction, and a narrower gap is lost in the gradient's smoothing. */
const MIN_LENGTH = 9;
const MIN_CLEARANCE = 4;
/** Strokes of print and the lines of a wedge are far thinner than they are long. */
const MIN_CLEARANCE_OF_LENGTH = 0.08;
/** A ridge with less than this share of a side's gradient is noise or texture, and no obstacle. */
const OBSTACLE = 0.2;

/** The longer segments of an overview whose samples are `grain` pixels. */
export function sidesOf(ridges: Ridges, segments: Segment[], grain: number): Side[] {
  return segments
    .filter(({ length }) => length >= MIN_LENGTH)
    .map((segment) => ({
      centre: { x: (segment.centre.x + 0.5) * grain, y: (segment.centre.y + 0.5) * grain },
      normal: segment.normal,
      length: segment.length * grain,
      grain,
      clearance: clearanceOf(ridges, segment) * grain,
      isCut: endsOf(segment).some((end) => !isInFrame(end, ridges, BORDER + 3)),
    }));
}

/** Whether a side has an even tone for some way on both sides of it. */
export function isClear({ clearance, length, grain }: Side): boolean {
  return clearance >= Math.max(MIN_CLEARANCE * grain, MIN_CLEARANCE_OF_LENGTH * length);
}

/** The distance from a segment to the nearest other edge, or to the picture's border. */
function clearanceOf({ width, height, strength }: Ridges, segment: Segment): number {
  const { length, normal } = segment;
  const isEmpty = ({ x, y }: Point, across: number): boolean => {
    const column = Math.round(x + across * normal.x);
    const row = Math.round(y + across * normal.y);
    if (column < 0 || row < 0 || column >= width || row >= height) return false;
    return strength[row * width + column] < OBSTACLE * segment.strength || Math.abs(across) < 3;
  };
  const depths: number[] = [];
  // Rays start from the middle half only, as those near the ends would meet the sides that adjoin.
  for (let along = -length / 4; along <= length / 4; along += Math.max(1, length / 32)) {
    const foot = pointOn(segment, along);
    let depth = 1;
    while (depth < length / 2 && isEmpty(foot, depth) && isEmpty(foot, -depth)) depth += 0.7;
    depths.push(depth);
  }
  // The least depth may be that of a speck.
  return quantile(depths, 0.15);
}
