import { extremesOf, quantile } from '../../numerics/statistics.js';
import { alignment, placeOn, pointOn, type Line, type Point } from './geometry.js';
import type { Ridges } from './ridges.js';

/** A straight stretch of ridge, in samples of the overview. */
export interface Segment extends Line {
  /** Its usual gradient. */
  strength: number;
  /** The indices of its samples. */
  points: number[];
}

/** The cosine of the most that the gradient may turn within a segment. */
const SAME_DIRECTION = 0.93;
/** A ridge is followed over gaps up to this many samples. */
const GAP = 2;
/** In samples. A speck of one or two breaks a ridge for this far, since the gradient is smoothed. */
const SPECK = 7;
/** Fewer samples than this give no direction. */
const MIN_POINTS = 6;
/** Only so many of the longest are kept: no chart has more, and a picture of foliage must not take minutes. */
const MAX_SEGMENTS = 6000;

/** Cuts the ridges into straight segments, longest first. */
export function segmentsOf(ridges: Ridges): Segment[] {
  const isTaken = new Uint8Array(ridges.strength.length);
  const segments: Segment[] = [];
  // A corner's gradient is weak and points between its sides, so it must not start a segment before they have.
  for (const seed of [...ridges.points].sort((a, b) => ridges.strength[b] - ridges.strength[a])) {
    if (isTaken[seed]) continue;
    const points = grow(ridges, seed, isTaken);
    if (points.length >= MIN_POINTS) segments.push(fitSegment(ridges, points));
  }
  return joinBroken(ridges, segments.sort((a, b) => b.length - a.length).slice(0, MAX_SEGMENTS));
}

function grow({ width, dx, dy, strength }: Ridges, seed: number, isTaken: Uint8Array): number[] {
  const points = [seed];
  let [sumX, sumY] = [dx[seed], dy[seed]];
  isTaken[seed] = 1;
  for (const point of points) {
    const limit = SAME_DIRECTION * Math.sqrt(sumX * sumX + sumY * sumY);
    const [towardX, towardY] = [sumX, sumY];
    for (let row = point - GAP * width; row <= point + GAP * width; row += width) {
      for (let i = row - GAP; i <= row + GAP; i++) {
        if (strength[i] === 0 || isTaken[i] || dx[i] * towardX + dy[i] * towardY < limit * strength[i]) continue;
        isTaken[i] = 1;
        points.push(i);
        sumX += dx[i];
        sumY += dy[i];
      }
    }
  }
  return points;
}

/** The principal axis of some points of a ridge. */
function fitSegment({ width, dx, dy, strength }: Ridges, points: number[]): Segment {
  const places = points.map((i) => ({ x: i % width, y: Math.floor(i / width) }));
  const average = (of: (place: Point, i: number) => number): number =>
    places.reduce((sum, place, i) => sum + of(place, i), 0) / places.length;
  const centre = { x: average(({ x }) => x), y: average(({ y }) => y) };
  const stretch = average(({ x, y }) => (x - centre.x) ** 2 - (y - centre.y) ** 2);
  const shear = average(({ x, y }) => 2 * (x - centre.x) * (y - centre.y));
  const angle = Math.atan2(shear, stretch) / 2 + Math.PI / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const sign = average((_, i) => dx[points[i]] * cos + dy[points[i]] * sin) < 0 ? -1 : 1;
  const strengths = points.map((i) => strength[i]);
  const line = {
    centre,
    normal: { x: sign * cos, y: sign * sin },
    length: 0,
    strength: quantile(strengths, 0.5),
    points,
  };
  const alongs = places.map((place) => placeOn(line, place).along);
  const [first, last] = extremesOf(alongs);
  return { ...line, centre: pointOn(line, (first + last) / 2), length: last - first + 1 };
}

/** Joins the pieces into which noise or a speck has cut an edge. */
function joinBroken(ridges: Ridges, segments: Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const piece of segments) {
    const index = joined.findIndex((segment) => continues(ridges, segment, piece));
    if (index < 0) joined.push(piece);
    else joined[index] = fitSegment(ridges, [...joined[index].points, ...piece.points]);
  }
  return joined;
}

/**
 * Whether a piece lies within 11° and 1.5 samples of a segment's line, past a gap that is small beside them both. Two
 * shapes may stand in line by chance, so a gap that is wider than a speck must show the edge's gradient too.
 */
function continues({ width, dx, dy }: Ridges, segment: Segment, piece: Segment): boolean {
  if (alignment(segment, piece) < 0.98) return false;
  const { along, across } = placeOn(segment, piece.centre);
  const gap = Math.abs(along) - (segment.length + piece.length) / 2;
  if (Math.abs(across) >= 1.5 || gap >= 2 + 0.12 * (segment.length + piece.length)) return false;
  if (gap < SPECK) return true;
  const slopes = Array.from({ length: Math.floor(gap) }, (_, k) => {
    const { x, y } = pointOn(segment, Math.sign(along) * (segment.length / 2 + k + 0.5), across / 2);
    const i = Math.round(y) * width + Math.round(x);
    return dx[i] * segment.normal.x + dy[i] * segment.normal.y;
  });
  return slopes.filter((slope) => !(slope > segment.strength / 3)).length < SPECK;
}
