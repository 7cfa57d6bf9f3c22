import type { Picture } from '../../image/picture.js';
import { extremesOf, indexOfMax, mean, quantile } from '../../numerics/statistics.js';
import {
  alignment,
  between,
  centroidOf,
  crossingOf,
  DEGREE,
  distance,
  endsOf,
  isInFrame,
  lineBetween,
  placeOn,
  pointOn,
  type Point,
} from './geometry.js';
import { haveOneContrast, ratio, type Shape } from './shape.js';
import { isClear, type Side } from './sides.js';
import { brightnessAt, brightnessOf, tonesBeside, usualTones, type Tones } from './tones.js';

/** Perspective and distortion turn a corner from 90°, and opposite sides from parallel, by up to this much. */
const MAX_SKEW = 27 * DEGREE;
const MAX_TAPER = 18 * DEGREE;
/** Length over width: the most for a square or rectangle, and for a bar. The bars of ISO 12233:2000 have about 6. */
const SQUARE_ASPECT = 3;
const BAR_ASPECT = 12;
/** The share of a plain shape's rim, and of its whole area, that is of one tone. The middle may hold a focusing pattern. */
const PLAIN_RIM = 0.85;
const PLAIN_AREA = 0.5;

/** Squares, rectangles and bars, dark or light, and those of which only two or three sides show. */
export function quadrilateralsOf(picture: Picture, sides: Side[]): Shape[] {
  return [false, true].flatMap((isLight) =>
    chainsOf(sides, isLight).flatMap((chain) => toShape(picture, chain, isLight) ?? []),
  );
}

interface Chain {
  sides: Side[];
  isClosed: boolean;
}

/** Runs of sides that follow each other round the corners of an area of one tone. */
function chainsOf(sides: Side[], isLight: boolean): Chain[] {
  const ends = sides.map(endsOf);
  const corners: { from: Side; to: Side; gap: number }[] = [];
  for (const [i, from] of sides.entries()) {
    for (let k = 0; k < sides.length; k++) {
      const to = sides[k];
      // Blur rounds a corner, so the ends stop short of it.
      const gap = distance(ends[i][1], ends[k][0]);
      const slack = 4 * from.grain + 0.25 * Math.min(from.length, to.length);
      if (gap > slack && !(gap < Math.min(from.length, to.length) && endsBar(from, to, ends[i][1], ends[k][0])))
        continue;
      const turnsInward = [placeOn(from, to.centre), placeOn(to, from.centre)].every(
        ({ across }) => across > 0 === isLight,
      );
      if (turnsInward && Math.abs(alignment(from, to)) < Math.sin(MAX_SKEW)) corners.push({ from, to, gap });
    }
  }
  const next = new Map<Side, Side>();
  const followers = new Set<Side>();
  for (const { from, to } of corners.sort((a, b) => a.gap - b.gap)) {
    if (next.has(from) || followers.has(to)) continue;
    next.set(from, to);
    followers.add(to);
  }

  const chains: Chain[] = [];
  const seen = new Set<Side>();
  // Open chains are followed from their first side. What is left after them is closed.
  for (const first of [...[...next.keys()].filter((side) => !followers.has(side)), ...next.keys()]) {
    const chain: Side[] = [];
    for (let side: Side | undefined = first; side && !seen.has(side); side = next.get(side)) {
      seen.add(side);
      chain.push(side);
    }
    // The edge of a frame may link the squares at its two ends.
    const lengths = chain.map(({ length }) => length);
    const link = indexOfMax(lengths);
    const isLinked = chain.length > 5 && lengths[link] > SQUARE_ASPECT * quantile(lengths, 0.5);
    for (const part of isLinked ? [chain.slice(0, link), chain.slice(link + 1)] : [chain]) {
      if (part.length < 2 || part.length > 5) continue;
      chains.push({ sides: part.slice(0, 4), isClosed: !isLinked && followers.has(first) });
    }
  }
  return chains;
}

/** Whether a bar's short side stops at its long one, which runs on past the corner into a mark in line with it. */
function endsBar(from: Side, to: Side, end: Point, start: Point): boolean {
  const [long, short, tip] = from.length > to.length ? [from, to, start] : [to, from, end];
  const { along, across } = placeOn(long, tip);
  const aspect = long.length / short.length;
  return (
    aspect > SQUARE_ASPECT &&
    aspect < BAR_ASPECT &&
    Math.abs(along) < long.length / 2 &&
    Math.abs(across) < 3 * long.grain
  );
}

function toShape(picture: Picture, { sides, isClosed }: Chain, isLight: boolean): Shape | undefined {
  // Two sides make a square only where the picture's border took the rest.
  if (sides.length === 2 && !sides.some(({ isCut }) => isCut)) return undefined;
  if (sides.slice(2).some((side, i) => alignment(side, sides[i]) > -Math.cos(MAX_TAPER))) return undefined;
  const outline = outlineOf(sides);
  const lengths = outline.map((corner, i) => distance(corner, outline[(i + 1) % 4]));
  const spans = [0, 1].map((i) =>
    sides[i].isCut ? Math.max(lengths[i], lengths[i + 2]) : mean([lengths[i], lengths[i + 2]]),
  );
  const shorter = spans[0] < spans[1] ? 0 : 1;
  const length = spans[1 - shorter];
  // The border may have cut a square down to a strip.
  const isStrip = sides.length < 4 && sides.every(({ isCut }, i) => isCut || i % 2 !== shorter);
  const width = isStrip ? length : spans[shorter];
  if (length > BAR_ASPECT * width) return undefined;
  const isBar = length > SQUARE_ASPECT * width;

  const isJoined = (i: number, beyond: number): boolean =>
    [1, 3].every((turn) => {
      const corner = outline[(turn === 1 ? i + 1 : i) % 4];
      const flank = sides[(i + turn) % 4];
      return !flank || isGroundBroken(picture, flank, corner, beyond, isLight);
    });
  // A square that runs into a bar or a frame has no side there, and the bar's far edge is none of its own.
  const own = sides.filter((_, i) => (isBar ? i % 2 !== shorter : sides.length === 2 || !isJoined(i, -0.02)));
  if (own.length < (isBar ? 1 : 2)) return undefined;
  const clear = own.filter((side) => isClear(isBar ? { ...side, length: width } : side));
  if (clear.length < own.length / 2) return undefined;
  const tones = own.map((side) => tonesBeside(picture, side, Math.min(0.2 * spans[shorter], 0.6 * side.clearance)));
  const usual = usualTones(tones);
  const isEven = isOfOneTone(picture, outline, usual, shadingOf(tones), isLight);
  // A long shape with an open end is the stem of a larger one, and has no fourth side.
  const isOpen = sides.length === 3 && !sides[0].isCut && !sides[2].isCut && !isJoined(3, 0.15);
  const last = { ...sides[1], ...lineBetween(outline[3], outline[0]) };
  return {
    kind: isBar ? 'bar' : 'square',
    centre: centroidOf(outline),
    size: Math.sqrt(length * width),
    width,
    outline,
    sides: own,
    hidden: isOpen && length < 1.5 * width && ratio(sides[0].length, sides[2].length) < 1.3 ? [last] : [],
    tones: usual,
    isLight,
    isEven,
    isWhole: sides.length === 4 && (isClosed || sides.some(({ isCut }) => isCut)),
    isPlain:
      own.every((side) => clear.includes(side) || isNearBorder(picture, side)) && haveOneContrast(tones) && isEven,
  };
}

/** Whether something as dark as a shape, or as light, lies beside one of its sides, up to a share `beyond` a corner. */
function isGroundBroken(picture: Picture, side: Side, corner: Point, beyond: number, isLight: boolean): boolean {
  const depth = (isLight ? -1 : 1) * Math.min(0.15 * side.length, 0.6 * side.clearance);
  const { along } = placeOn(side, corner);
  const toneAt = (share: number, across = depth): number => brightnessAt(picture, pointOn(side, share * along, across));
  const [inside, ground] = [toneAt(0, -depth), toneAt(0)];
  const tones = Array.from({ length: 12 }, (_, k) => toneAt(0.7 + ((0.3 + 2 * beyond) * k) / 11));
  return tones.filter((tone) => (tone - inside) / (ground - inside) < 0.3).length > 1;
}

function isNearBorder(picture: Picture, { centre, length, clearance, grain }: Side): boolean {
  return !isInFrame(centre, picture, clearance + 2 * grain + 0.05 * length);
}

/** Four corners, of which the first starts the first side. A missing corner completes a parallelogram. */
function outlineOf(sides: Side[]): Point[] {
  const corners = sides.slice(1).map((side, i) => crossingOf(sides[i], side));
  if (sides.length === 4) return [crossingOf(sides[3], sides[0]), ...corners];
  const [start, end] = [endsOf(sides[0])[0], endsOf(sides[sides.length - 1])[1]];
  if (sides.length === 3) return [start, ...corners, end];
  return [start, corners[0], end, between(corners[0], between(start, end, 0.5), 2)];
}

/** How far uneven light takes a shape's tone from its mean. It changes both tones, as a second patch does not. */
function shadingOf(tones: Tones[]): number {
  const ranges = (['dark', 'light'] as const).map((side) => {
    const [least, most] = extremesOf(tones.map((each) => brightnessOf(each[side])));
    return most - least;
  });
  return Math.min(...ranges) / 2;
}

function isOfOneTone(
  picture: Picture,
  [a, b, c, d]: Point[],
  tones: Tones,
  shading: number,
  isLight: boolean,
): boolean {
  const inside = brightnessOf(isLight ? tones.light : tones.dark);
  const evenShare = (places: number[][]): number =>
    mean(
      places.map(([u, v]) => {
        const brightness = brightnessAt(picture, between(between(a, b, u), between(d, c, u), v));
        return Number(Math.abs(brightness - inside) < tones.step / 3 + 1.5 * tones.noise + shading);
      }),
    );
  const shares = [0.16, 0.3, 0.43, 0.57, 0.7, 0.84];
  const places = shares.flatMap((u) => shares.map((v) => [u, v]));
  const rim = places.filter((place) => place.some((share) => Math.abs(share - 0.5) > 0.3));
  return evenShare(rim) >= PLAIN_RIM && evenShare(places) >= PLAIN_AREA;
}
