/** Deeper than any option lies. It stops a walk through something cyclic, such as an event passed by mistake. */
const MAX_DEPTH = 6;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

// The tag, unlike instanceof, also knows the objects of another frame or of a test runner's sandbox.
const isRecord = (value: unknown): value is Record<string, unknown> => tagOf(value) === '[object Object]';

export const isBlob = (value: unknown): value is Blob => /^\[object (Blob|File)]$/.test(tagOf(value));

/** A copy that later changes to the caller's objects and arrays cannot reach. Typed arrays are shared. */
export function snapshot<T>(value: T, depth = MAX_DEPTH): T {
  if (depth === 0 || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item: unknown) => snapshot(item, depth - 1)) as T;
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item, depth - 1)])) as T;
}

/**
 * Whether two inputs hold the same data. What is not data, such as a function, is refused whatever it holds, so two
 * of a kind count as the same: otherwise one made anew at each render would be computed without end.
 */
export function isSameData(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' && typeof a !== 'function') return false;
  if (tagOf(a) !== tagOf(b)) return false;
  if (depth === 0) return true;
  // What a file holds cannot be read here, so another file is other data.
  if (isBlob(a)) return false;
  if (tagOf(a) === '[object ArrayBuffer]') {
    return isSameList(new Uint8Array(a as ArrayBuffer), new Uint8Array(b as ArrayBuffer), depth - 1);
  }
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    return isSameList(a as ArrayLike<unknown>, b as ArrayLike<unknown>, depth - 1);
  }
  if (!isRecord(a) || !isRecord(b)) return true;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => key in b && isSameData(a[key], b[key], depth - 1))
  );
}

function isSameList(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !isSameData(a[i], b[i], depth)) return false;
  return true;
}
