import { indexOfMax, mean, quantile } from '../../numerics/statistics.js';
import {
  alignment,
  between,
  centroidOf,
  DEGREE,
  distance,
  isInFrame,
  lineBetween,
  nearest,
  placeOn,
  pointOn,
  slantOf,
  type Line,
  type Point,
} from './geometry.js';
import type { Overview } from './overview.js';
import { extentOf, isSound, ratio, type Shape } from './shape.js';
import { softCopies } from './soft-copies.js';

/** A target that must be there, but whose sides did not show. */
export type Missing = Pick<Shape, 'kind' | 'centre'>;

type Place = Pick<Shape, 'centre' | 'size'>;
type Symmetry = (point: Point) => Point;

/** The least share of the targets that have a counterpart, in a layout that counts as symmetric. */
const SYMMETRIC = 0.75;
/** A chart of so many targets, as MTF Mapper's are, gives single places to its marks. Only a wider gap is a loss. */
const CROWD = 100;
/** Targets of one family differ from their usual size by less than this factor, distortion included. */
const FAMILY_SIZE = 1.3;
/** The same for a mirror. A pair that was lost leaves two more without a counterpart, so half must do. */
const MIRRORED = 0.5;
/** A chart's axes lie within this of the picture's. */
const MAX_ROLL = 20 * DEGREE;
/** The side of the squares on the charts of ISO 12233, over the width of a bar and over the spokes of a star. */
const SQUARE_OVER_BAR = 1.5;
const SQUARE_OVER_STAR = 1.15;
/**
 * The layout of ISO 12233:2000, as measured on a photograph: how far apart its central bars are, over their length, and
 * in that distance, where its centre is from the first and where a corner square is from the centre.
 */
const ISO_2000 = { apart: 1.365, centre: 0.59, corner: [0.82, 1.42] };
/** The same of ISO 12233:2023 as Imatest lays it out: from the central star to the next in its row, over their spokes. */
const ISO_2023 = { apart: 3.1, corner: [1.15, 0.91] };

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
    for (const centre of softCopies(overview, model, model)) add(model, centre);
    const soft = missing.filter(({ kind }) => kind === model.kind).map(({ centre }) => ({ centre, size: usual }));
    for (const centre of gapsInSymmetry(family, soft, frame)) {
      if (family.length < CROWD || distance(nearest(family, centre).centre, centre) > 2.5 * usual) add(model, centre);
    }
  }
  const others = [...stars, ...bars].filter(isSound);
  if (squares.length === 0 && others.length > 0) {
    const target = nearest(others, middle);
    const model = squareBeside(target);
    for (const centre of softCopies(overview, model, target)) add(model, centre);
  }
  const layouts = [
    ...bars
      .filter(isSound)
      .map((bar) => ({ model: squareBeside(bar), kin: squares, corners: cornersBeside(bar, bars) })),
    // A bare row of stars is no standard chart, which has patches too.
    ...(known.length > 0 ? stars : []).map((star) => ({ model: star, kin: stars, corners: cornersAbout(star, stars) })),
  ];
  for (const { model, kin, corners } of layouts) {
    const seen = [...kin, ...missing].map(({ centre }) => centre);
    // Perspective and distortion move a corner by up to twice its target's size.
    const lost = corners.filter((corner) => seen.every((point) => distance(point, corner) > 2.5 * model.size));
    for (const centre of lost) if (isInFrame(centre, frame, model.size)) add(model, centre);
  }
  return missing;
}

/** The corner squares of ISO 12233:2000, if `bar` is the one of its two central bars that points at the other. */
function cornersBeside(bar: Shape, bars: Shape[]): Point[] {
  const length = bar.size ** 2 / bar.width;
  const other = bars.find((each) => {
    const { along, across } = placeOn(bar.sides[0], each.centre);
    const isAcross = Math.abs(alignment(bar.sides[0], each.sides[0])) < 0.2 && Math.abs(across) < 0.3 * length;
    return isAcross && ratio(each.size, bar.size) < 1.1 && ratio(Math.abs(along), ISO_2000.apart * length) < 1.1;
  });
  if (!other) return [];
  const axis = { ...lineBetween(bar.centre, other.centre), centre: between(bar.centre, other.centre, ISO_2000.centre) };
  return cornersOn(axis, ISO_2000.corner);
}

/** The corner stars of ISO 12233:2023, if `star` is the central one. */
function cornersAbout(star: Shape, stars: Shape[]): Point[] {
  const { centre, size } = star;
  const other = stars.find(
    (each) =>
      ratio(distance(centre, each.centre), ISO_2023.apart * size) < 1.06 &&
      slantOf(lineBetween(centre, each.centre)) < MAX_ROLL &&
      stars.some((opposite) => distance(opposite.centre, between(each.centre, centre, 2)) < size / 2),
  );
  return other ? cornersOn({ ...lineBetween(centre, other.centre), centre }, ISO_2023.corner) : [];
}

function cornersOn(axis: Line, shares: number[]): Point[] {
  const [along, across] = shares.map((share) => share * axis.length);
  return [-along, along].flatMap((u) => [-across, across].map((v) => pointOn(axis, u, v)));
}

/** The square that a chart with such a bar or star has too, laid over that. */
function squareBeside(target: Shape): Shape {
  const size = (target.kind === 'bar' ? SQUARE_OVER_BAR : SQUARE_OVER_STAR) * target.width;
  const axis = { ...target.sides[0], centre: target.centre };
  const outline = [
    [1, 1],
    [1, -1],
    [-1, -1],
    [-1, 1],
  ].map(([u, v]) => pointOn(axis, (u * size) / 2, (v * size) / 2));
  return { ...target, kind: 'square', size, width: size, outline };
}

/**
 * Charts are the same after a half turn about their centre, and in a mirror along either axis. So each target has up to
 * three counterparts, as has each `soft` place that looks like one.
 */
function gapsInSymmetry(family: Place[], soft: Place[], frame: { width: number; height: number }): Point[] {
  if (family.length < 4) return [];
  const middle = { x: frame.width / 2, y: frame.height / 2 };
  const places = [...family, ...soft];
  const missBy = (symmetry: Symmetry, { centre, size }: Place): number =>
    distance(nearest(places, symmetry(centre)).centre, symmetry(centre)) / size;
  // Some hundreds of targets tell no more than a few dozen.
  const witnesses = family.filter((_, i) => i % Math.ceil(family.length / 48) === 0);
  const pairedBy = (symmetry: Symmetry, tolerance: number): number =>
    mean(witnesses.map((place) => Number(missBy(symmetry, place) < tolerance)));

  const centroid = centroidOf(family.map(({ centre }) => centre));
  const first = nearest(family, centroid);
  const [turn] = family
    .map(({ centre }) => between(first.centre, centre, 0.5))
    .filter((pivot) => distance(pivot, centroid) < 3 * first.size)
    .map((pivot) => ({ pivot, paired: pairedBy((point) => between(point, pivot, 2), 1) }))
    .sort((a, b) => b.paired - a.paired || distance(a.pivot, middle) - distance(b.pivot, middle));
  if (!turn || turn.paired < SYMMETRIC) return [];
  const { pivot } = turn;

  const mirror = (angle: number): Symmetry => {
    const axis = { centre: pivot, normal: { x: Math.cos(angle), y: Math.sin(angle) }, length: 0 };
    return (point) => pointOn(axis, placeOn(axis, point).along, -placeOn(axis, point).across);
  };
  const rolls = Array.from({ length: 41 }, (_, i) => (i / 20 - 1) * MAX_ROLL);
  const roll =
    rolls[indexOfMax(rolls.map((angle) => -mean(witnesses.map((place) => Math.min(1, missBy(mirror(angle), place))))))];
  const mirrors = pairedBy(mirror(roll), 0.5) >= MIRRORED ? [mirror(roll), mirror(roll + Math.PI / 2)] : [];
  return [(point: Point): Point => between(point, pivot, 2), ...mirrors].flatMap((symmetry) =>
    places
      // A counterpart at the border may well have been cut off.
      .filter((place) => missBy(symmetry, place) > 1 && isInFrame(symmetry(place.centre), frame, 0.7 * place.size))
      .map(({ centre }) => symmetry(centre)),
  );
}
