import { interpretGesture, readCursor, type Cursor, type Figure, type Reading } from '@mtf-kit/plot';
import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { PlotProps } from './props.js';
import type { Point } from './use-pointers.js';

/** The cursor of each link that has one now, and the plot that set it. */
const cursors = /* @__PURE__ */ new Map<unknown, { cursor: Cursor; owner: object }>();
const listeners = /* @__PURE__ */ new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

interface CursorState {
  cursor: Cursor | null;
  /** Whether another plot of the same link set it. */
  isBorrowed: boolean;
  /** Moves it. `pointer` finds the mouse that rests there, if one does. */
  move(cursor: Cursor | null, pointer?: (figure: Figure) => Point): void;
}

/**
 * A plot's cursor: that of its props, or one that all plots with the same `link` share. What the reader's cursor reads
 * is reported whenever it changes, be that because the cursor moves or because the figure changes under it.
 */
export function useCursor(
  figure: Figure,
  { link, cursor: given, onCursorChange }: Pick<PlotProps, 'link' | 'cursor' | 'onCursorChange'>,
): CursorState {
  const [owner] = useState({});
  const key = link ?? owner;
  const share = useCallback(
    (cursor: Cursor | null): void => {
      if (cursor) cursors.set(key, { cursor, owner });
      // A plot that loses the focus must not clear the cursor that another has just set.
      else if (cursors.get(key)?.owner === owner) cursors.delete(key);
      for (const listener of listeners) listener();
    },
    [key, owner],
  );
  useEffect(() => () => share(null), [share]);
  const shared = useSyncExternalStore(
    subscribe,
    () => cursors.get(key),
    () => undefined,
  );

  const last = useRef<{ cursor: Cursor | null; pointer?: (figure: Figure) => Point; reading: Reading | null }>({
    cursor: null,
    reading: null,
  });
  const move: CursorState['move'] = (cursor, pointer) => {
    const [before, reading] = [last.current, readCursor(figure, cursor)];
    last.current = { cursor, pointer, reading };
    // Most moves of a pointer stay on one sample.
    const isMoved = JSON.stringify(cursor) !== JSON.stringify(before.cursor);
    if (isMoved || (cursor && cursors.get(key)?.owner !== owner)) share(cursor);
    if (JSON.stringify(reading) !== JSON.stringify(before.reading)) onCursorChange?.(reading);
  };

  const latest = useRef({ move, key });
  useEffect(() => {
    latest.current = { move, key };
  });
  useEffect(() => {
    const { cursor, pointer } = last.current;
    if (pointer) {
      latest.current.move(interpretGesture(figure, { type: 'point', at: pointer(figure) })?.cursor ?? null, pointer);
    } else if (cursors.get(latest.current.key)?.owner === owner) latest.current.move(cursor);
  }, [figure, owner]);
  useEffect(() => () => latest.current.move(null), []);

  return given === undefined
    ? { cursor: shared?.cursor ?? null, isBorrowed: !!shared && shared.owner !== owner, move }
    : { cursor: given, isBorrowed: false, move };
}
