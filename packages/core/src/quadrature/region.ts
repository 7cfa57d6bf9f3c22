import { contains, crossings, isDisc, spanAt, translated, turningPoints } from './convex.js';
import type { Convex, Point, Span } from './convex.js';

/** The part of the plane that lies inside all the openings and outside all the stops. */
export interface Region {
  openings: readonly Convex[];
  stops: readonly Convex[];
}

/** A range of u over which a region's chords change smoothly, but for a square root at either end. */
export type Panel = readonly [from: number, to: number];

/** A point this close to a boundary counts as on it: a needless panel costs only time. */
const ON_BOUNDARY = 1e-9;
const NARROWEST_PANEL = 1e-14;

/** What two copies of a region share, when they are moved `shift` apart about the origin. */
export function overlap({ openings, stops }: Region, [u, v]: Point): Region {
  const twice = (shape: Convex): Convex[] => [translated(shape, [u / 2, v / 2]), translated(shape, [-u / 2, -v / 2])];
  return { openings: openings.flatMap(twice), stops: stops.flatMap(twice) };
}

/** The pieces of the line of constant `u` that lie in a region. */
export function chordsAt({ openings, stops }: Region, u: number): Span[] {
  let low = -Infinity;
  let high = Infinity;
  for (const opening of openings) {
    const span = spanAt(opening, u);
    low = Math.max(low, span[0]);
    high = Math.min(high, span[1]);
  }
  const blocked = stops.map((stop) => spanAt(stop, u)).filter((span) => span[0] < span[1] && span[0] < high);
  const chords: Span[] = [];
  for (const span of blocked.sort((a, b) => a[0] - b[0])) {
    if (span[0] > low) chords.push([low, span[0]]);
    low = Math.max(low, span[1]);
  }
  if (high > low) chords.push([low, high]);
  return chords;
}

/** The ends of the discs whose rims bound the chords at `u`. Their spans have a square-root singularity there. */
function singularities(region: Region, u: number): number[] {
  const ends = chordsAt(region, u).flat();
  return [...region.openings, ...region.stops]
    .filter((shape) => isDisc(shape) && spanAt(shape, u).some((v) => ends.includes(v)))
    .flatMap((disc) => turningPoints(disc).map((point) => point[0]));
}

/**
 * Cuts a panel finer toward a singularity just outside it, since Gauss rules converge slowly there. Each cut takes a
 * twentieth, until the gap is a twenty-fifth of the width or more.
 */
function graded([from, to]: Panel, singular: number[]): Panel[] {
  const width = to - from;
  const isClose = (gap: number): boolean => gap > 1e-10 && gap < width / 25;
  let cut: number;
  if (singular.some((u) => isClose(from - u))) cut = from + width / 20;
  else if (singular.some((u) => isClose(u - to))) cut = to - width / 20;
  else return [[from, to]];
  return [...graded([from, cut], singular), ...graded([cut, to], singular)];
}

/** Cuts a region into panels at every corner of its boundary. Empty ones are left out. */
export function panelsOf(region: Region): Panel[] {
  const { openings, stops } = region;
  const shapes = [...openings, ...stops];
  const cuts = shapes
    .flatMap((shape, i) => [
      ...turningPoints(shape),
      ...shapes.slice(i + 1).flatMap((other) => crossings(shape, other)),
    ])
    .filter((point) => openings.every((opening) => contains(opening, point, -ON_BOUNDARY)))
    .filter((point) => !stops.some((stop) => contains(stop, point, ON_BOUNDARY)))
    .map(([u]) => u)
    .sort((a, b) => a - b);
  return cuts.slice(1).flatMap((to, i) => {
    const middle = (cuts[i] + to) / 2;
    if (to - cuts[i] < NARROWEST_PANEL || chordsAt(region, middle).length === 0) return [];
    return graded([cuts[i], to], singularities(region, middle));
  });
}
