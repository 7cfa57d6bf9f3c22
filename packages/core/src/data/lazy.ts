/** A function that computes its value when first called, and then lets go of what it was computed from. */
export function once<T>(compute: () => T): () => T {
  let pending: (() => T) | undefined = compute;
  let value: T;
  return () => {
    if (pending) value = pending();
    pending = undefined;
    return value;
  };
}

/** Gives an object a property that is computed when first read. Spreading, cloning and JSON see it as any other. */
export function defineLazy<T extends object, K extends keyof T>(target: T, key: K, compute: () => T[K]): T {
  const replace = (value: T[K]): T => Object.defineProperty(target, key, { value, writable: true });
  return Object.defineProperty(target, key, { get: once(compute), set: replace, enumerable: true, configurable: true });
}
