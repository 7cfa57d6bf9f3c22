import { interpretGesture, type Change, type Cursor, type Figure } from '@mtf-kit/plot';
import { useEffect, useRef, type DOMAttributes, type PointerEvent, type RefObject, type SyntheticEvent } from 'react';

/** In pixels from a figure's top left. */
export type Point = readonly [x: number, y: number];

/** Pointers that are down, and the figure as it was when the last of them went down or up. */
interface Drag {
  figure: Figure;
  pointers: Map<number, { from: Point; to: Point }>;
}

/** Pixels for each line that a wheel reports. */
const LINE_HEIGHT = 30;
/** In pixels. A pointer that strays this far while it is down has dragged, even if it comes back. */
const CLICK_SLACK = 6;

/** Whether an event is on a button or a link among a plot's children, which is theirs to handle. */
export function isOnControl({ target, currentTarget }: SyntheticEvent): boolean {
  const control = (target as Element).closest?.('a, button, input, select, textarea, [role=button]');
  return !!control && currentTarget.contains(control);
}

/** An event's place in the figure's pixels, which are not the page's inside a scaled parent. */
function pointOf({ clientX, clientY }: { clientX: number; clientY: number }, stage: Element, figure: Figure): Point {
  const { left, top, width, height } = stage.getBoundingClientRect();
  // A stage can be a fraction of a pixel larger than its figure without being scaled.
  const scale = (shown: number, own: number): number => (shown && Math.abs(shown - own) > 1 ? own / shown : 1);
  return [(clientX - left) * scale(width, figure.width), (clientY - top) * scale(height, figure.height)];
}

/** Turns mouse, pen, touch and wheel events on `stage` into changes of the cursor and the view, and clicks. */
export function usePointers(
  stage: RefObject<HTMLElement | null>,
  figure: Figure,
  apply: (change: Change | undefined, pointer?: (figure: Figure) => Point) => void,
  onClick: (cursor: Cursor | null | undefined) => void,
): DOMAttributes<HTMLElement> {
  const drag = useRef<Drag | undefined>(undefined);
  const hasDragged = useRef(false);

  // React's own wheel listener is passive, so it could not stop the browser from zooming the page.
  useEffect(() => {
    const element = stage.current;
    if (!element) return undefined;
    const onWheel = (event: WheelEvent): void => {
      // A plain wheel scrolls the page. A pinch on a trackpad comes with ctrlKey set.
      if (!event.ctrlKey && !event.metaKey) return;
      const delta = event.deltaY * (event.deltaMode ? LINE_HEIGHT : 1);
      const change = interpretGesture(figure, { type: 'wheel', at: pointOf(event, element, figure), delta });
      if (change) event.preventDefault();
      apply(change);
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  });

  const follow = (event: PointerEvent<HTMLElement>, done = false): void => {
    const at = pointOf(event, event.currentTarget, figure);
    const pointer = drag.current?.pointers.get(event.pointerId);
    const { currentTarget, clientX, clientY } = event;
    const touch = event.pointerType === 'touch';
    const locate = touch ? undefined : (shown: Figure): Point => pointOf({ clientX, clientY }, currentTarget, shown);
    if (!drag.current || !pointer) {
      return done ? undefined : apply(interpretGesture(figure, { type: 'point', at }), locate);
    }
    pointer.to = at;
    const strayed = Math.hypot(at[0] - pointer.from[0], at[1] - pointer.from[1]);
    if (strayed >= CLICK_SLACK || drag.current.pointers.size > 1) hasDragged.current = true;
    const pointers = [...drag.current.pointers.values()];
    const [from, to] = [pointers.map(({ from }) => from), pointers.map(({ to }) => to)];
    const change = interpretGesture(drag.current.figure, {
      type: 'drag',
      from,
      to,
      touch,
      shift: event.shiftKey,
      done,
    });
    apply(change, hasDragged.current ? undefined : locate);
  };

  /** Starts afresh from where the pointers are now, with one added or taken away. */
  const regroup = (id: number, at?: Point): void => {
    const pointers: Drag['pointers'] = new Map();
    for (const [other, { to }] of drag.current?.pointers ?? []) if (other !== id) pointers.set(other, { from: to, to });
    if (at) pointers.set(id, { from: at, to: at });
    drag.current = { figure, pointers };
  };

  return {
    onPointerDown(event) {
      if (event.button !== 0 || isOnControl(event)) return;
      if (!drag.current?.pointers.size) hasDragged.current = false;
      regroup(event.pointerId, pointOf(event, event.currentTarget, figure));
      // The click goes to whatever holds the pointer, so a caller's own shape must hold it to get its click.
      const target = event.target as Element;
      const holder = target.closest('.mtf-children') ? target : event.currentTarget;
      // A simulated pointer cannot be captured.
      if (event.isTrusted) holder.setPointerCapture(event.pointerId);
      follow(event);
    },
    onPointerMove: (event) => follow(event),
    onPointerUp(event) {
      follow(event, true);
      regroup(event.pointerId);
    },
    onPointerCancel(event) {
      regroup(event.pointerId);
      apply({ cursor: null, selection: null });
    },
    // A finger leaves as it lifts, and its read-out should stay.
    onPointerLeave: (event) => apply(event.pointerType === 'touch' ? undefined : { cursor: null }),
    onClick(event) {
      // The second click of a pair belongs to the double click.
      if (hasDragged.current || event.detail > 1 || isOnControl(event)) return;
      onClick(interpretGesture(figure, { type: 'point', at: pointOf(event, event.currentTarget, figure) })?.cursor);
    },
    onDoubleClick: () => apply({ view: null }),
  };
}
