import { checkFinite, checkNumbers, isList } from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';

export type Numbers = number | ArrayLike<number>;

/** A number for numbers, and otherwise an array. */
export type Broadcast<A extends Numbers, B extends Numbers = number> = A extends number
  ? B extends number
    ? number
    : Float64Array
  : Float64Array;

/** Applies a function to two arguments, each a number or an array: one pairs with many, and equal lengths pair up. */
export function broadcast<A extends Numbers, B extends Numbers>(
  names: readonly [string, string],
  first: A,
  second: B,
  valueAt: (a: number, b: number) => number,
): Broadcast<A, B> {
  const [a, b] = [first, second].map((given, k) =>
    isList(given) ? checkNumbers(names[k], given) : Float64Array.of(checkFinite(names[k], given)),
  );
  if (a.length !== b.length && a.length !== 1 && b.length !== 1) {
    throw new MtfError(
      'length-mismatch',
      `${names[0]} has ${a.length} values and ${names[1]} has ${b.length}. Give as many of each, or just one of either.`,
    );
  }
  const values = (a.length === 1 ? b : a).map((_, k) => valueAt(a[k % a.length], b[k % b.length]));
  return (isList(first) || isList(second) ? values : values[0]) as Broadcast<A, B>;
}
