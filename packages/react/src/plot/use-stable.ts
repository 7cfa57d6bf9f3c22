import { useEffect, useRef } from 'react';

/** Deeper than any option or curve, and an end to a structure that holds itself. */
const MAX_DEPTH = 8;

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Plain objects and arrays are compared by content, and samples and results by identity. */
function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth > MAX_DEPTH || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isSame(a[key], b[key], depth + 1));
}

/** Keeps the last value while a new one is the same, so that `xlim={[0, 50]}` does not redraw at every render. */
export function useStable<T>(value: T): T {
  const last = useRef(value);
  const stable = isSame(last.current, value) ? last.current : value;
  useEffect(() => {
    last.current = stable;
  });
  return stable;
}
