import { useEffect, useRef } from 'react';

/** Deeper than any option or curve, and an end to a structure that holds itself. */
const MAX_DEPTH = 8;

/** A new Curve or Grid always counts as a change: it may be telling of samples that were rewritten in place. */
function isPlain(value: unknown): value is Record<string, unknown> {
  if (Array.isArray(value)) return true;
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return false;
  return !('coords' in (value as object) || ('data' in (value as object) && 'x' in (value as object)));
}

/** Plain objects and arrays are compared by content, and data by identity. */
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
