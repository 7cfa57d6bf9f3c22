import { quantile } from '../../numerics/statistics.js';
import { between, centroidOf, distance, isInFrame, nearest, pointOn, type Point } from './geometry.js';
import type { Overview } from './overview.js';
import { extentOf, isSound, ratio, type Shape } from './shape.js';
import { softCopies } from './soft-copies.js';

/** A target that must be there, but whose sides did not show. */
export type Missing = Pick<Shape, 'kind' | 'centre'>;

/** The least share of the targets that have a counterpart, in a layout that counts as symmetric. */
const SYMMETRIC = 0.75;
/** Targets of one family differ from their usual size by less than this factor, distortion included. */
const FAMILY_SIZE = 1.3;
/** The corner squares of ISO 12233:2000 are this many times as wide as its bars. */
const SQUARE_OVER_BAR = 1.5;

/**
 * The places where a chart has a target that the search did not find: those that look like a target but are too soft to
 * show straight sides, and those that are empty where the chart's symmetry puts one. `known` holds all that was found.
 */
export function missingTargets(overview: Overview, targets: Shape[], known: Point[]): Missing[] {
  const frame = { width: overview.width * overview.factor, height: overview.height * overview.factor };
  const middle = { x: frame.width / 2, y: frame.height / 2 };
  const [stars, squares, bars] = ['star', 'square', 'bar'].map((kind) =>
    targets.filter((shape) => shape.kind === kind),
  );
  const missing: Missing[] = [];
  const add = (model: Shape, centre: Point): void => {
    const reach = (shape: Shape): number => 0.6 * (extentOf(shape) + extentOf(model));
    if (targets.some((shape) => distance(shape.centre, centre) < reach(shape))) return;
    const taken = [...known, ...missing.map((other) => other.centre)];
    if (taken.every((point) => distance(point, centre) > extentOf(model))) missing.push({ kind: model.kind, centre });
  };
  for (const shapes of [stars, squares]) {
    const usual = quantile(
      shapes.filter(isSound).map(({ size }) => size),
      0.5,
    );
    const family = shapes.filter(({ size }) => ratio(size, usual) < FAMILY_SIZE);
    if (family.length === 0) continue;
    const model = nearest(family.filter(isSound), middle);
    for (const centre of [...softCopies(overview, model), ...gapsInSymmetry(family, frame)]) add(model, centre);
  }
  if (squares.length === 0 && bars.some(isSound)) {
    const model = squareBeside(nearest(bars.filter(isSound), middle));
    for (const centre of softCopies(overview, model)) add(model, centre);
  }
  return missing;
}

/** The square that a chart with such a bar has in its corners, laid over the bar. */
function squareBeside(bar: Shape): Shape {
  const size = SQUARE_OVER_BAR * bar.width;
  const axis = { ...bar.sides[0], centre: bar.centre };
  const outline = [
    [1, 1],
    [1, -1],
    [-1, -1],
    [-1, 1],
  ].map(([u, v]) => pointOn(axis, (u * size) / 2, (v * size) / 2));
  return { ...bar, kind: 'square', size, width: size, outline };
}

/** Charts are the same after a half turn about their centre, so each target has a counterpart across that. */
function gapsInSymmetry(family: Shape[], frame: { width: number; height: number }): Point[] {
  if (family.length < 4) return [];
  const middle = { x: frame.width / 2, y: frame.height / 2 };
  const mean = centroidOf(family.map(({ centre }) => centre));
  const first = nearest(family, mean);
  const gapsAbout = (pivot: Point): Point[] =>
    family.flatMap(({ centre, size }) => {
      const image = between(centre, pivot, 2);
      // A counterpart at the border may well have been cut off.
      return isInFrame(image, frame, size) && distance(nearest(family, image).centre, image) > size ? [image] : [];
    });
  const pairedAbout = (pivot: Point): number =>
    family.filter(
      ({ centre, size }) =>
        distance(nearest(family, between(centre, pivot, 2)).centre, between(centre, pivot, 2)) < size,
    ).length;
  const [best] = family
    .map(({ centre }) => between(first.centre, centre, 0.5))
    .filter((pivot) => distance(pivot, mean) < 3 * first.size)
    .map((pivot) => ({ pivot, paired: pairedAbout(pivot) }))
    .sort((a, b) => b.paired - a.paired || distance(a.pivot, middle) - distance(b.pivot, middle));
  return best && best.paired >= SYMMETRIC * family.length ? gapsAbout(best.pivot) : [];
}
