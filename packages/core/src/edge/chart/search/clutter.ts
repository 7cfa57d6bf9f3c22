import { alignment, centroidOf, crossingOf, DEGREE, distance, endsOf, encloses } from './geometry.js';
import { ratio, type PassedOver, type Shape } from './shape.js';
import { isClear, type Side } from './sides.js';

/** The edges of the three lines that the smallest wedge has. */
const WEDGE_EDGES = 6;

/** Names the wedges and framing arrows among sides that belong to no shape. They are only named, and never measured. */
export function clutterOf(sides: Side[], shapes: Shape[]): PassedOver[] {
  const loose = sides.filter(({ centre }) =>
    shapes.every((shape) => distance(centre, shape.centre) > 1.1 * shape.size && !encloses(shape.outline, centre)),
  );
  const wedges = bundlesOf(loose.filter((side) => !isClear(side))).filter((bundle) => bundle.length >= WEDGE_EDGES);
  const inWedge = new Set(wedges.flat());
  const rest = loose.filter((side) => !inWedge.has(side));
  const points = rest.flatMap((a, i) => rest.slice(i + 1).flatMap((b) => (makeArrow(a, b) ? [[a, b]] : [])));
  // The sectors of a wheel are pointed too, but all at one place.
  const tips = points.map(([a, b]) => crossingOf(a, b));
  const arrows = points.filter(([a], i) => tips.filter((tip) => distance(tip, tips[i]) < a.length / 2).length <= 2);
  const named = (kind: PassedOver['kind'], groups: Side[][]): PassedOver[] =>
    groups.map((group) => ({ kind, position: centroidOf(group.map(({ centre }) => centre)) }));
  return [...named('wedge', wedges), ...named('framing arrow', arrows)];
}

/** Groups of sides that run close together and nearly parallel. */
function bundlesOf(sides: Side[]): Side[][] {
  const left = new Set(sides);
  const bundles: Side[][] = [];
  for (const first of left) {
    const bundle = [first];
    left.delete(first);
    for (const side of bundle) {
      for (const other of left) {
        const isNear = distance(side.centre, other.centre) < 0.4 * Math.min(side.length, other.length) + 3 * side.grain;
        if (!isNear || Math.abs(alignment(side, other)) < Math.cos(15 * DEGREE)) continue;
        bundle.push(other);
        left.delete(other);
      }
    }
    bundles.push(bundle);
  }
  return bundles;
}

/** Whether two sides of one length meet in a point of 20° to 60°. */
function makeArrow(a: Side, b: Side): boolean {
  const cosine = -alignment(a, b);
  if (cosine < Math.cos(60 * DEGREE) || cosine > Math.cos(20 * DEGREE) || ratio(a.length, b.length) > 1.3) return false;
  if (distance(a.centre, b.centre) > 0.7 * a.length) return false;
  const tip = crossingOf(a, b);
  return [a, b].every((side) => endsOf(side).some((end) => distance(end, tip) < 0.4 * side.length));
}
