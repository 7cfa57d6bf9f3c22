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

const PENDING = /* @__PURE__ */ Symbol('lazy');

type Holder = { [PENDING]: Record<PropertyKey, () => unknown> };

/**
 * One pair of accessors for each key. V8 keeps accessors with its long-lived objects, so a pair that closed over a
 * result would hold its memory until the next full collection.
 */
const accessors: Record<PropertyKey, PropertyDescriptor> = {};

/** Gives an object a property that is computed when first read. Spreading, cloning and JSON see it as any other. */
export function defineLazy<T extends object, K extends keyof T>(target: T, key: K, compute: () => T[K]): T {
  if (!(PENDING in target)) Object.defineProperty(target, PENDING, { value: {} });
  (target as Holder)[PENDING][key] = once(compute);
  return Object.defineProperty(target, key, (accessors[key] ??= accessorsOf(key)));
}

function accessorsOf(key: PropertyKey): PropertyDescriptor {
  return {
    get(this: Holder) {
      return this[PENDING][key]();
    },
    set(value) {
      Object.defineProperty(this, key, { value, writable: true });
    },
    enumerable: true,
    configurable: true,
  };
}
