import { interpolator } from '@mtf-kit/core';
import { scalesOf, type Figure } from '@mtf-kit/plot';
import type { Point } from './use-pointers.js';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** In pixels: how far the read-out stays from the cursor and its curve, and how finely curves are followed. */
const GAP = 8;
const STEP = 4;
/** How many heights are tried. */
const LEVELS = 16;
/** Of the curves that are not followed, as many as this are kept clear of. Among more there is no gap to find. */
const MAX_OTHERS = 16;

/**
 * What a place costs, for each pixel: of the followed curve that it covers, of the others (shared among them), of the
 * cursor's own line, of its own width or height outside the axes, and of its distance from the cursor. Each is well
 * above the next, so they decide in this order.
 */
const COST = { followed: 1000, others: 6, crosshair: 2, outside: 1, distance: 0.1 };

/** The pixels that a curve passes through, as a short upright box for each step across the frame. */
function traceOf(figure: Figure, curve: NonNullable<Figure['curves']>[number]['curve']): Box[] {
  const [scales, frame] = [scalesOf(figure), figure.plane?.frame];
  if (!scales || !frame) return [];
  const valueAt = interpolator(curve);
  const heightAt = (x: number): number =>
    Math.max(frame.y, Math.min(frame.y + frame.height, scales.y(valueAt(scales.x.invert(x)))));
  const boxes: Box[] = [];
  for (let x = frame.x; x < frame.x + frame.width; x += STEP) {
    const ends = [heightAt(x), heightAt(x + STEP)].filter(Number.isFinite);
    const y = Math.min(...ends);
    if (ends.length > 0) boxes.push({ x, y, width: STEP, height: Math.max(...ends) - y });
  }
  return boxes;
}

function meets(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** How far a stretch lies outside a range. */
function excess(start: number, length: number, low: number, range: number): number {
  return Math.max(0, low - start) + Math.max(0, start + length - low - range);
}

/**
 * The top left corner, inside the figure, at which a read-out of this size hides least of what is being read.
 * It stays below `ceiling`, where a toolbar may lie.
 */
export function placeReadout(
  figure: Figure,
  [x, y]: Point,
  followedLabel: string | undefined,
  { width, height }: Pick<Box, 'width' | 'height'>,
  ceiling: number,
): Point {
  const frame = figure.plane?.frame ?? { x: 0, y: 0, width: figure.width, height: figure.height };
  const shown = figure.grid ? [] : (figure.curves ?? []).filter(({ hidden }) => !hidden).map(({ curve }) => curve);
  const own = shown.filter(({ label }) => label === followedLabel);
  const followed = [{ x, y, width: 0, height: 0 }, ...own.flatMap((curve) => traceOf(figure, curve))];
  const others = shown.filter(({ label }) => label !== followedLabel).slice(0, MAX_OTHERS);
  const otherTraces = others.flatMap((curve) => traceOf(figure, curve));

  const costOf = ([left, top]: Point): number => {
    const box = { x: left, y: top, width, height };
    const around = { x: left - GAP / 2, y: top - GAP / 2, width: width + GAP, height: height + GAP };
    return (
      COST.followed * STEP * followed.filter((part) => meets(part, around)).length +
      (COST.others * STEP * otherTraces.filter((part) => meets(part, box)).length) / (others.length || 1) +
      COST.crosshair * (meets({ ...frame, x, width: 0 }, box) ? height : 0) +
      COST.outside * (excess(left, width, frame.x, frame.width) + excess(top, height, frame.y, frame.height)) +
      COST.distance * Math.hypot(excess(x, 0, left, width), excess(y, 0, top, height))
    );
  };

  const [lastLeft, lastTop] = [figure.width - width - 1, figure.height - height - 1];
  const lefts = [x + GAP, x - GAP - width, frame.x + 2, frame.x + frame.width - width - 2, 0, lastLeft];
  const tops = [y - GAP - height, y + GAP, ...Array.from({ length: LEVELS + 1 }, (_, i) => (i * lastTop) / LEVELS)];
  const within = (value: number, last: number): number => Math.round(Math.max(1, Math.min(last, value)));
  const places = lefts.flatMap((left) =>
    tops.map((top): Point => [within(left, lastLeft), within(Math.max(ceiling, top), lastTop)]),
  );
  const costs = places.map(costOf);
  return places[costs.indexOf(Math.min(...costs))];
}
