import type { Region } from '../image/image.js';
import { MIN_REGION } from '../options.js';
import { slantOf } from './segments.js';
import type { Side } from './squares.js';

/** A longer region gains little against noise, and mixes different parts of the field. */
const MAX_ELONGATION = 2.5;

/**
 * The largest upright rectangle about the middle of a side that keeps clear of its corners and of other features,
 * with at most `maxReach` pixels beside the edge. Undefined when that is too small to measure.
 */
export function regionOf(
  side: Side,
  factor: number,
  picture: { width: number; height: number },
  maxReach: number,
): Region | undefined {
  const slant = slantOf(side);
  const [cos, sin] = [Math.cos(slant), Math.sin(slant)];
  // The blur of whatever comes next starts before its crest does.
  const roomAlong = 0.41 * side.length * factor;
  const roomAcross = (0.85 * side.clearance - 1) * factor;

  let along = Math.min(roomAlong / (cos + sin), MAX_ELONGATION * maxReach);
  let across = Math.min(along, maxReach + (along * sin) / cos, (roomAcross - along * sin) / cos);
  if (along * sin > roomAcross / 2) [along, across] = [roomAcross / (2 * sin), Math.min(along, roomAcross / (2 * cos))];

  const isVertical = Math.abs(side.normal.x) > Math.abs(side.normal.y);
  const [x, width] = span((side.centre.x + 0.5) * factor, isVertical ? across : along, picture.width);
  const [y, height] = span((side.centre.y + 0.5) * factor, isVertical ? along : across, picture.height);
  return Math.min(width, height) >= MIN_REGION ? { x, y, width, height } : undefined;
}

function span(middle: number, half: number, size: number): [start: number, length: number] {
  const start = Math.max(0, Math.round(middle - half));
  return [start, Math.min(size, Math.round(middle + half)) - start];
}
