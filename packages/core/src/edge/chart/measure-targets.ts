import { measureRegion, type EdgeSfr } from '../edge-sfr.js';
import { isRegionError } from '../image/errors.js';
import type { Region } from '../image/image.js';
import type { Picture } from '../image/picture.js';
import { MIN_REGION, type Settings } from '../options.js';
import type { Findings } from './search/find-targets.js';
import {
  between,
  coincide,
  DEGREE,
  distance,
  isInFrame,
  lineBetween,
  placeOn,
  slantOf,
  type Point,
} from './search/geometry.js';
import { isSound, type Shape } from './search/shape.js';
import { isClear, type Side } from './search/sides.js';

/** What an edge belongs to. */
export type TargetKind = 'square' | 'bar' | 'star' | 'chequerboard';

/** A target, or one edge of it, that could not be measured. */
export interface Unmeasured {
  readonly target: TargetKind;
  /** In pixels from the picture's top left corner. */
  readonly position: Point;
  /** 'angle' where it lies along an axis or the diagonal, so that turning the chart would cure it. */
  readonly reason?: 'angle';
}

export interface Measured {
  edges: (EdgeSfr & { target?: TargetKind; name?: string })[];
  unmeasured: Unmeasured[];
}

/** The pixels on each side of an edge: the first that its blur allows. */
const REACHES = [32, 80, Infinity];
/** A longer region gains little against noise, and mixes different parts of the field. */
const MAX_ELONGATION = 2.5;
/** The share of the distance to the next edge that a region takes. The blur of that edge needs the rest. */
const SHARE_OF_ROOM = 0.85;
/** A region keeps this share of a side's length from each corner. */
const CORNER = 0.09;
/** A place within this share of a field's side from its middle is on that side. The next side's middle is at 0.71. */
const SAME_EDGE = 0.45;
/** A side that is this many times as long as its square is the edge of a card or a bar. */
const MAX_OVERRUN = 1.6;
/** So few crossings stand on cards of their own, at the centre and in the corners. */
const MAX_CARDS = 5;

/** Charts are slanted by 5°, so an edge that turns by more than this from the opposite side is one of their upright ones. */
const MAX_TURN = 3.5 * DEGREE;

/** Measures each side of the targets once, and lists those that could not be. */
export function measureTargets(picture: Picture, findings: Findings, settings: Settings): Measured {
  const { targets, upright, missing, unseen } = findings;
  const result: Measured = {
    edges: [],
    unmeasured: [
      ...missing.map((shape) => ({ target: kindOf(shape), position: shape.centre })),
      ...upright.map((shape): Unmeasured => ({ target: kindOf(shape), position: shape.centre, reason: 'angle' })),
    ],
  };
  const crosses = targets.filter(({ kind }) => kind === 'cross');
  const board = crosses.flatMap(({ sides }) => sides);
  const done: Side[] = [];
  for (const shape of [...targets].sort((a, b) => Number(isSound(b)) - Number(isSound(a)))) {
    const isField = shape.sides.some((side) => board.some((other) => coincide(side, other)));
    // The light quarters of a card with a single crossing end at the card's own border.
    if (isField && shape.isLight && crosses.length <= MAX_CARDS) continue;
    const target = isField ? 'chequerboard' : kindOf(shape);
    // The outer fields of a chequerboard are open to its margin.
    for (const side of isField ? shape.sides : [...shape.sides, ...shape.hidden]) {
      if (shape.kind === 'square' && side.length > MAX_OVERRUN * spanAlong(side, shape)) continue;
      if (done.some((other) => coincide(other, side))) continue;
      done.push(side);
      const edge = measureSide(picture, side, settings);
      if (edge && isForeign(edge, side, shape)) continue;
      if (edge) result.edges.push({ ...edge, target });
      else if (isLoss(picture, side, shape, isField)) result.unmeasured.push({ target, position: side.centre });
    }
  }
  for (const { centre, length } of unseen) {
    const isHere = ({ position }: { position: Point }): boolean => distance(position, centre) < SAME_EDGE * length;
    if (result.edges.some(isHere) || result.unmeasured.some(isHere)) continue;
    result.unmeasured.push({ target: 'chequerboard', position: centre });
  }
  return result;
}

/** Where a square's fourth side did not show, the square may run into something else, as into the bars of SFRplus. */
function isForeign({ azimuth }: EdgeSfr, side: Side, { kind, sides, hidden }: Shape): boolean {
  if (kind !== 'square' || !hidden.includes(side)) return false;
  const { normal } = sides[1];
  return Math.abs(normal.x * Math.cos(azimuth) - normal.y * Math.sin(azimuth)) < Math.cos(MAX_TURN);
}

function spanAlong(side: Side, { outline }: Shape): number {
  const alongs = outline.map((corner) => placeOn(side, corner).along);
  return Math.max(...alongs) - Math.min(...alongs);
}

function kindOf({ kind }: Pick<Shape, 'kind'>): TargetKind {
  return kind === 'cross' || kind === 'disc' ? 'chequerboard' : kind;
}

/** An edge that the picture's border or a chequerboard's own rim leaves no room for is no loss to the field. */
function isLoss(picture: Picture, side: Side, { size }: Shape, isField: boolean): boolean {
  const isStub = side.isCut && side.length < Math.max(0.7 * size, 4 * MIN_REGION);
  const margin = Math.max(2 * MIN_REGION, Math.min(side.length, size) / 4);
  return !isStub && isInFrame(side.centre, picture, margin) && (!isField || isClear(side));
}

function measureSide(picture: Picture, side: Side, settings: Settings): EdgeSfr | undefined {
  let edge: EdgeSfr | undefined;
  let tried: Region | undefined;
  for (const reach of REACHES) {
    const roi = side.room ? regionInRoom(side, side.room, picture, reach) : regionInStrip(side, picture, reach);
    if (Math.min(roi.width, roi.height) < MIN_REGION || (roi.width === tried?.width && roi.height === tried.height))
      break;
    tried = roi;
    try {
      edge = measureRegion(picture, roi, settings);
      if (!edge.warnings.some(({ code }) => code === 'narrow-region')) break;
    } catch (error) {
      if (!isRegionError(error)) throw error;
    }
  }
  return edge;
}

/** The largest upright rectangle about the middle of a side that keeps clear of its corners and of other edges. */
function regionInStrip(side: Side, picture: Picture, reach: number): Region {
  const slant = slantOf(side);
  const [cos, sin] = [Math.cos(slant), Math.sin(slant)];
  const roomAlong = (0.5 - CORNER) * side.length;
  const roomAcross = SHARE_OF_ROOM * side.clearance - side.grain;

  let along = Math.min(roomAlong / (cos + sin), MAX_ELONGATION * reach);
  let across = Math.min(along, reach + (along * sin) / cos, (roomAcross - along * sin) / cos);
  if (along * sin > roomAcross / 2) [along, across] = [roomAcross / (2 * sin), Math.min(along, roomAcross / (2 * cos))];
  return isVertical(side)
    ? regionAbout(side.centre, across, along, picture)
    : regionAbout(side.centre, along, across, picture);
}

/** The largest upright square about any point of a side that fits in a convex `room` and in the picture. */
function regionInRoom(side: Side, room: Point[], picture: Picture, reach: number): Region {
  const walls = room.map((corner, i) => lineBetween(corner, room[(i + 1) % room.length]));
  const margin = CORNER * side.length;
  const [best] = Array.from({ length: 13 }, (_, k) => between(room[0], room[2], 0.3 + k / 24))
    .map((centre) => {
      const halves = walls.map((wall) => {
        const { x, y } = wall.normal;
        return (Math.abs(placeOn(wall, centre).across) - margin) / (Math.abs(x) + Math.abs(y));
      });
      return {
        centre,
        half: Math.min(...halves, centre.x, centre.y, picture.width - centre.x, picture.height - centre.y),
      };
    })
    .sort((a, b) => b.half - a.half);
  const along = Math.min(best.half, MAX_ELONGATION * reach);
  const across = Math.min(along, reach + along * Math.tan(slantOf(side)));
  return isVertical(side)
    ? regionAbout(best.centre, across, along, picture)
    : regionAbout(best.centre, along, across, picture);
}

function isVertical({ normal }: Side): boolean {
  return Math.abs(normal.x) > Math.abs(normal.y);
}

function regionAbout(centre: Point, halfWidth: number, halfHeight: number, picture: Picture): Region {
  const [x, y] = [Math.max(0, Math.round(centre.x - halfWidth)), Math.max(0, Math.round(centre.y - halfHeight))];
  const width = Math.min(picture.width, Math.round(centre.x + halfWidth)) - x;
  return { x, y, width, height: Math.min(picture.height, Math.round(centre.y + halfHeight)) - y };
}
