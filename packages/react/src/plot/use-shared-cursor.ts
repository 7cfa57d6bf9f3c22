import type { Cursor } from '@mtf-kit/plot';
import { useCallback, useEffect, useState, useSyncExternalStore } from 'react';

/** The cursor of each link that has one now, and the plot that set it. */
const cursors = /* @__PURE__ */ new Map<unknown, { cursor: Cursor; owner: object }>();
const listeners = /* @__PURE__ */ new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A cursor that all plots with the same `link` share. Without a link it is the plot's own. */
export function useSharedCursor(link: string | undefined): [Cursor | null, (cursor: Cursor | null) => void] {
  const [owner] = useState({});
  const key = link ?? owner;
  const set = useCallback(
    (cursor: Cursor | null): void => {
      if (cursor) cursors.set(key, { cursor, owner });
      // A plot that loses the focus must not clear the cursor that another has just set.
      else if (cursors.get(key)?.owner === owner) cursors.delete(key);
      for (const listener of listeners) listener();
    },
    [key, owner],
  );
  useEffect(() => () => set(null), [set]);
  const cursor = useSyncExternalStore(
    subscribe,
    () => cursors.get(key)?.cursor ?? null,
    () => null,
  );
  return [cursor, set];
}
