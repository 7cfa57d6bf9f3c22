import { bisectCenter } from 'd3-array';
import { isWithin, scaleOf, type Axis } from '../figure/axis.js';
import type { Figure, Plane } from '../figure/figure.js';
import { cursorOn, shownCurves, snap, type Cursor, type Point } from './cursor.js';
import type { Change } from './gesture.js';
import { readCursor } from './reading.js';
import { moveView } from './zoom.js';

const ZOOM_STEP = 1.5;
/** Of the frame. */
const PAN_STEP = 0.1;

/** How many samples each key moves the cursor to the right and up. */
const MOVES: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  PageDown: [-10, 0],
  PageUp: [10, 0],
  Home: [-1e9, 0],
  End: [1e9, 0],
};

function centreOf({ frame }: Plane): Point {
  return [frame.x + frame.width / 2, frame.y + frame.height / 2];
}

/** The sample in view that lies `count` on from `coord`. */
function step(coords: Float64Array, coord: number, count: number, { domain }: Axis): number {
  const inView = coords.filter((sample) => isWithin(sample, domain));
  return inView[Math.max(0, Math.min(inView.length - 1, bisectCenter(inView, coord) + count))] ?? coord;
}

/** The cursor after a move. The first arrow key only brings it into the middle of the frame. */
function moveCursor(figure: Figure, plane: Plane, cursor: Cursor | null, move: [number, number]): Cursor | null {
  const centre = centreOf(plane);
  const { x = scaleOf(plane.x).invert(centre[0]), y = scaleOf(plane.y).invert(centre[1]) } = cursor ?? {};
  const [right, up] = move.map((count) => (cursor || Math.abs(count) > 1 ? count : 0));
  const along = plane.x.pixels[0] < plane.x.pixels[1] ? right : -right;
  const { grid } = figure;
  if (grid) return cursorOn(figure, plane, { x: step(grid.x, x, along, plane.x), y: step(grid.y, y, up, plane.y) });

  const curves = shownCurves(figure).map(({ curve }) => curve);
  const followed = Math.max(
    0,
    curves.findIndex(({ label }) => label === cursor?.curve),
  );
  const next = curves.at((followed - up) % curves.length);
  if (!next) return null;
  const place = along ? step(next.coords, x, along, plane.x) : snap(next.coords, x, plane.x.domain);
  return cursorOn(figure, plane, { x: place, curve: next.label });
}

/** What a key does, by its `KeyboardEvent.key`. Undefined for a key that is left to the page. */
export function pressKey(
  figure: Figure,
  plane: Plane,
  given: Cursor | null,
  key: string,
  shift: boolean,
): Change | undefined {
  const cursor = readCursor(figure, given);
  const centre = centreOf(plane);
  const move = MOVES[key];
  if (move && shift) {
    const [right, up] = move.map((count) => PAN_STEP * Math.sign(count));
    return {
      view: moveView(plane, 1, centre, [centre[0] - right * plane.frame.width, centre[1] + up * plane.frame.height]),
    };
  }
  if (move) return { cursor: moveCursor(figure, plane, cursor, move) };
  if (key === '0') return { view: null };
  if (key === 'Escape') return cursor ? { cursor: null } : undefined;
  if (!['+', '=', '-', '_'].includes(key)) return undefined;

  const value = cursor?.y ?? cursor?.values.find(({ label }) => label === cursor.curve)?.value ?? NaN;
  const about: Point = [
    cursor ? scaleOf(plane.x)(cursor.x) : centre[0],
    isWithin(value, plane.y.domain) ? scaleOf(plane.y)(value) : centre[1],
  ];
  return { view: moveView(plane, key === '+' || key === '=' ? ZOOM_STEP : 1 / ZOOM_STEP, about) };
}
