import type { Figure, Plane, View } from '../figure/figure.js';
import type { Box } from '../figure/node.js';
import { cursorAt, isInFrame, type Cursor, type Point } from './cursor.js';
import { pressKey } from './keys.js';
import { moveView, viewOfBox } from './zoom.js';

/** Something that a reader does to a figure. Points are in the figure's pixels. */
export type Gesture =
  | { type: 'point'; at: Point }
  | { type: 'wheel'; at: Point; /** In pixels; up is negative. */ delta: number }
  | { type: 'key'; key: string; shift?: boolean; cursor?: Cursor | null }
  | {
      /** Of one pointer or two, on the figure as it was when they went down. */
      type: 'drag';
      from: readonly Point[];
      to: readonly Point[];
      touch?: boolean;
      shift?: boolean;
      done?: boolean;
    };

/** What a gesture changes. What is left out stays as it is, and null clears. */
export interface Change {
  cursor?: Cursor | null;
  view?: View | null;
  /** The box being dragged out for a zoom. */
  selection?: Box | null;
}

/** A pointer that moves fewer pixels than this is pointing, not dragging. */
const SLOP = 6;
/** Pixels of wheel travel that double the zoom. */
const WHEEL_DOUBLING = 200;

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const midpoint = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** The box between two points, within the frame. A level or upright stroke takes the whole of the other axis. */
function boxBetween({ frame, equalAspect }: Plane, from: Point, to: Point): Box {
  const span = (i: number, start: number, length: number): [number, number] => {
    const end = Math.max(start, Math.min(start + length, to[i]));
    const size = Math.abs(end - from[i]);
    return size < 2 * SLOP && !equalAspect ? [start, length] : [Math.min(from[i], end), size];
  };
  const [[x, width], [y, height]] = [span(0, frame.x, frame.width), span(1, frame.y, frame.height)];
  return { x, y, width, height };
}

function drag(
  figure: Figure,
  plane: Plane,
  { from, to, touch, shift, done }: Gesture & { type: 'drag' },
): Change | undefined {
  if (!from.some((point) => isInFrame(plane, point))) return undefined;
  if (from.length > 1) {
    const factor = Math.max(1, distance(to[0], to[1])) / Math.max(1, distance(from[0], from[1]));
    return { view: moveView(plane, factor, midpoint(from[0], from[1]), midpoint(to[0], to[1])), cursor: null };
  }
  // Until there is a zoom to pan, a finger moves the cursor, as a mouse does by hovering.
  if (distance(from[0], to[0]) < SLOP || (touch && !plane.zoomed))
    return { cursor: cursorAt(figure, to[0]), selection: null };
  if (plane.zoomed && !shift) return { view: moveView(plane, 1, from[0], to[0]), cursor: null };
  const box = boxBetween(plane, from[0], to[0]);
  return done ? { view: viewOfBox(plane, box), selection: null } : { selection: box, cursor: null };
}

/** What a gesture does to a figure's cursor and zoom. Undefined for one that is left to the page. */
export function interpretGesture(figure: Figure, gesture: Gesture): Change | undefined {
  const { plane } = figure;
  if (!plane) return undefined;
  switch (gesture.type) {
    case 'point':
      return { cursor: cursorAt(figure, gesture.at) };
    case 'key':
      return pressKey(figure, plane, gesture.cursor ?? null, gesture.key, gesture.shift ?? false);
    case 'drag':
      return drag(figure, plane, gesture);
    case 'wheel': {
      const doublings = Math.max(-1, Math.min(1, -gesture.delta / WHEEL_DOUBLING));
      return isInFrame(plane, gesture.at) ? { view: moveView(plane, 2 ** doublings, gesture.at) } : undefined;
    }
  }
}
