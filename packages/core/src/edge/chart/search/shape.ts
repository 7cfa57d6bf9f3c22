import { quantile } from '../../numerics/statistics.js';
import { DEGREE, distance, slantOf, type Point } from './geometry.js';
import type { Side } from './sides.js';
import { contrastOf, type Tones } from './tones.js';

/** A figure that may be a target. Lengths are in pixels. */
export interface Shape {
  /** A cross is the place where four fields of a chequerboard meet, and a disc is a cross with a round outline. */
  kind: 'square' | 'bar' | 'star' | 'cross' | 'disc';
  centre: Point;
  /** The side of a square of its area, or the mean length of its spokes. */
  size: number;
  /** Its narrowest measure. */
  width: number;
  /** A convex polygon. */
  outline: Point[];
  /** The edges to measure. */
  sides: Side[];
  /** Edges that it must have in the picture, but that did not show. */
  hidden: Side[];
  tones: Tones;
  /** Whether it is lighter than its ground. Undefined for shapes with spokes, which have no inside. */
  isLight?: boolean;
  /** Whether all of its sides showed. */
  isWhole: boolean;
  /** Whether its inside is of one tone, whatever lies round it. */
  isEven: boolean;
  /** Whether it is of one tone, on a ground of one tone that is clear all round it. */
  isPlain: boolean;
}

/** Something in the picture that is no target, and was not measured. */
export interface PassedOver {
  readonly kind:
    | 'wedge'
    | 'registration mark'
    | 'framing arrow'
    | 'colour patch'
    | 'patch'
    | 'small mark'
    | 'unslanted shape'
    | 'card border'
    | 'second chart'
    | 'Siemens star'
    | 'dead leaves';
  /** Its middle, in pixels from the picture's top left corner. */
  readonly position: Point;
}

/** Patches and frames lie within this of the axes. It is under the 2° of the least slanted charts. */
export const MIN_SLANT = 1.4 * DEGREE;
/** The weakest side of a plain shape has this share of the strongest one's contrast, or more. */
const EVEN_CONTRAST = 0.6;
/** Two targets of a chart differ in size by less than this factor, if they are neighbours. */
export const LIKE_SIZE = 1.35;
/** Neighbours that are printed alike differ by less than this factor, unless the lens distorts much. */
export const TWIN = 1.15;

export function areAlike(a: Shape, b: Shape): boolean {
  return a.kind === b.kind && a.isLight === b.isLight && ratio(a.size, b.size) < LIKE_SIZE;
}

export function isSound({ isWhole, isPlain }: Shape): boolean {
  return isWhole && isPlain;
}

/** From the centre to the farthest corner. */
export function extentOf({ centre, outline }: Shape): number {
  return Math.max(...outline.map((corner) => distance(corner, centre)));
}

/** The usual angle from a shape's sides to the nearest axis or diagonal, where an edge cannot be supersampled. */
export function usefulSlantOf({ sides }: Shape): number {
  return quantile(
    sides.map((side) => Math.min(slantOf(side), Math.PI / 4 - slantOf(side))),
    0.5,
  );
}

/** A star is no patch however it is turned, so it counts as slanted. Its edges then warn of their own angle. */
export function isSlanted(shape: Shape): boolean {
  return shape.kind === 'star' || usefulSlantOf(shape) > MIN_SLANT;
}

/** The larger of two positive numbers over the smaller. */
export function ratio(a: number, b: number): number {
  return Math.max(a / b, b / a);
}

export function haveOneContrast(tones: readonly Tones[]): boolean {
  const contrasts = tones.map(contrastOf);
  return Math.min(...contrasts) > EVEN_CONTRAST * Math.max(...contrasts);
}

/** The items that pass a test, or all if none does. */
export function preferring<Item>(test: (item: Item) => boolean, items: Item[]): Item[] {
  return items.some(test) ? items.filter(test) : items;
}
