import { mean, quantile } from '../../numerics/statistics.js';
import { distance, encloses, isInFrame, nearest, type Point } from './geometry.js';
import type { Overview } from './overview.js';
import type { Shape } from './shape.js';
import { brightnessOf } from './tones.js';

/** The middle of an edge that a chequerboard must have, and its length, in pixels. */
export interface BoardEdge {
  centre: Point;
  length: number;
}

/** A place on a board, counted in fields. Four fields meet at whole numbers. */
type Place = [column: number, row: number];

/** A crossing that was found, with the steps in pixels to the next column and the next row. */
interface Crossing {
  cross: Shape;
  place: Place;
  steps: [Point, Point];
}

/** The first and last column, and the first and last row, of a board's crossings. */
type Bounds = [[number, number], [number, number]];

/** In fields: how far distortion may move a crossing from where its neighbour puts it. */
const SLACK = 0.35;
/** Fewer crossings together are a mark, and no board. */
const MIN_CROSSINGS = 4;
/** In fields. An edge nearer the picture's border than this may show too little to be found. */
const BORDER = 0.4;
/** The share of their contrast that fields keep under a Gaussian blur of 0.7 of their side: (16/π²) exp(−π² 0.7²). */
const FAINTEST = 0.013;
/** From dark at 0 to light at 1: fields that have run together, under any gamma up to 2.2, and bare paper. */
const MERGED = [0.3, 0.8];
const PAPER = 0.9;

/**
 * The edges of a chequerboard about each crossing that the search did not find. A board is a rectangle of fields, so it
 * fills the rectangle round the crossings that were found, and goes on beyond it for as long as blurred fields do.
 */
export function unseenBoardEdges(overview: Overview, crosses: Shape[]): BoardEdge[] {
  const frame = { width: overview.width * overview.factor, height: overview.height * overview.factor };
  return boardsOf(crosses).flatMap((board) => {
    const found = new Set(board.map(({ place }) => String(place)));
    const [[left, right], [top, bottom]] = boundsOf(overview, board);
    const edges: BoardEdge[] = [];
    for (const axis of [0, 1]) {
      // Each edge runs from a crossing to the next along the axis. The outer fields add one at each end of a line.
      for (let row = top - axis; row <= bottom; row++) {
        for (let column = left - 1 + axis; column <= right; column++) {
          const at = (along: number, across = 0): Place => moved([column, row], axis, along, across);
          if (found.has(String(at(0))) || found.has(String(at(1)))) continue;
          const centre = pointAt(board, at(0.5));
          const length = distance(pointAt(board, at(0)), pointAt(board, at(1)));
          const isBare = [-0.3, 0.3].every((across) => toneAt(overview, board, at(0.5, across)) > PAPER);
          // Under strong distortion the walk may break off, and this place then falls among crossings that were found.
          const isKnown = crosses.some(({ outline }) => encloses(outline, centre));
          if (isInFrame(centre, frame, BORDER * length) && !isBare && !isKnown) edges.push({ centre, length });
        }
      }
    }
    return edges;
  });
}

function moved([column, row]: Place, axis: number, along: number, across: number): Place {
  return axis === 0 ? [column + along, row + across] : [column + across, row + along];
}

/** Numbers the crossings by walking from neighbour to neighbour, which follows distortion and perspective. */
function boardsOf(crosses: Shape[]): Crossing[][] {
  const left = new Set(crosses);
  const boards: Crossing[][] = [];
  const usual = quantile(
    crosses.map(({ size }) => size),
    0.5,
  );
  // A walk starts from a crossing of the usual size, whose spokes reach its neighbours.
  for (const first of crosses.toSorted((a, b) => Math.abs(a.size - usual) - Math.abs(b.size - usual))) {
    if (!left.delete(first)) continue;
    const steps = [0, 1].map((i) => stepBetween(first.outline[i + 2], first.outline[i], 2)) as Crossing['steps'];
    const board: Crossing[] = [{ cross: first, place: [0, 0], steps }];
    for (const from of board) {
      for (const axis of [0, 1]) {
        for (const sign of [-1, 1]) {
          const place = moved(from.place, axis, sign, 0);
          const expected = pointAt([from], place);
          const cross = nearest(crosses, expected);
          if (distance(cross.centre, expected) > SLACK * distance(from.cross.centre, expected)) continue;
          if (!left.delete(cross)) continue;
          const step = stepBetween(from.cross.centre, cross.centre, sign);
          board.push({ cross, place, steps: axis === 0 ? [step, from.steps[1]] : [from.steps[0], step] });
        }
      }
    }
    if (board.length >= MIN_CROSSINGS) boards.push(withOwnSteps(board));
  }
  return boards;
}

/** Takes each crossing's steps from its own neighbours where it has any, in place of those that the walk brought. */
function withOwnSteps(board: Crossing[]): Crossing[] {
  const centres = new Map(board.map(({ place, cross }) => [String(place), cross.centre]));
  return board.map(({ cross, place, steps }) => {
    const own = steps.map((step, axis) => {
      const [before, after] = [-1, 1].map((sign) => centres.get(String(moved(place, axis, sign, 0))));
      return before || after
        ? stepBetween(before ?? cross.centre, after ?? cross.centre, before && after ? 2 : 1)
        : step;
    });
    return { cross, place, steps: own as Crossing['steps'] };
  });
}

function stepBetween(from: Point, to: Point, count: number): Point {
  return { x: (to.x - from.x) / count, y: (to.y - from.y) / count };
}

/** The rectangle round the crossings that were found, grown by each line of them that is lost in blur. */
function boundsOf(overview: Overview, board: Crossing[]): Bounds {
  const bounds = [0, 1].map((axis) => {
    const counts = board.map(({ place }) => place[axis]);
    return [Math.min(...counts), Math.max(...counts)];
  }) as Bounds;
  for (const axis of [0, 1]) {
    for (const [end, outward] of [-1, 1].entries()) {
      const [first, last] = bounds[1 - axis];
      const tonesAt = (depth: number): number[] =>
        Array.from({ length: last - first + 2 }, (_, i) =>
          toneAt(overview, board, moved([0, 0], axis, bounds[axis][end] + outward * depth, first + i - 0.5)),
        );
      // At a true rim the last fields keep their contrast, and a margin follows. The rim lies at a depth of 1.
      const hasNoRim = alternationOf(tonesAt(0.8)) < 0.5 && areMerged(tonesAt(1.4));
      if (hasNoRim) bounds[axis][end] += outward;
      while (alternationOf(tonesAt(1.4)) > FAINTEST) bounds[axis][end] += outward;
    }
  }
  return bounds;
}

/** The contrast with which at least three quarters of a line of fields are dark and light in turn. NaN if too few show. */
function alternationOf(tones: number[]): number {
  const steps = tones
    .slice(1)
    .map((tone, i) => (-1) ** i * (tone - tones[i]))
    .filter(Number.isFinite);
  return steps.length < 3 ? NaN : Math.max(quantile(steps, 0.25), -quantile(steps, 0.75));
}

function areMerged(tones: number[]): boolean {
  const seen = tones.filter(Number.isFinite);
  return seen.length > 1 && seen.every((tone) => tone > MERGED[0] && tone < MERGED[1]);
}

function crossingNear(board: Crossing[], [column, row]: Place): Crossing {
  const gap = ({ place }: Crossing): number => (place[0] - column) ** 2 + (place[1] - row) ** 2;
  return board.reduce((best, crossing) => (gap(crossing) < gap(best) ? crossing : best));
}

/** Where a place lies in the picture, by the steps of the nearest crossing that was found. */
function pointAt(board: Crossing[], place: Place): Point {
  const { cross, place: from, steps } = crossingNear(board, place);
  const [columns, rows] = [place[0] - from[0], place[1] - from[1]];
  return {
    x: cross.centre.x + columns * steps[0].x + rows * steps[1].x,
    y: cross.centre.y + columns * steps[0].y + rows * steps[1].y,
  };
}

/** The brightness about a place, from 0 for the nearest dark field to 1 for the light. NaN outside the picture. */
function toneAt(overview: Overview, board: Crossing[], place: Place): number {
  const crossing = crossingNear(board, place);
  const offsets = [-0.1, -0.05, 0, 0.05, 0.1];
  const values = offsets.flatMap((along) =>
    offsets.map((across) => {
      const { x, y } = pointAt([crossing], moved(place, 0, along, across));
      const sample = { x: Math.floor(x / overview.factor), y: Math.floor(y / overview.factor) };
      const isInside = sample.x >= 0 && sample.y >= 0 && sample.x < overview.width && sample.y < overview.height;
      return isInside ? overview.data[sample.y * overview.width + sample.x] : NaN;
    }),
  );
  const { dark, step } = crossing.cross.tones;
  return (mean(values) - brightnessOf(dark)) / step;
}
