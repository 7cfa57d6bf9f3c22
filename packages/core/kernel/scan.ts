// Passes over rows of doubles, which are several times quicker here than in JavaScript. They are for double precision
// only, and take two samples at a time.
import { add, seconds, splat, sub, VECTOR } from './lanes';

/**
 * Gives the sum of a row of `bytes`, and adds each sample to that of its column. `negatives` has a vector of sums of
 * the samples below 0, and then one of the lowest.
 */
export function surveyRow(row: usize, bytes: usize, columns: usize, negatives: usize): f64 {
  const zero = splat(0);
  let sum = zero;
  let negative = v128.load(negatives);
  let least = v128.load(negatives, VECTOR);
  for (const end = row + bytes; row < end; row += VECTOR, columns += VECTOR) {
    const values = v128.load(row);
    v128.store(columns, add(v128.load(columns), values));
    sum = add(sum, values);
    negative = add(negative, f64x2.pmin(values, zero));
    least = f64x2.pmin(least, values);
  }
  v128.store(negatives, negative);
  v128.store(negatives, least, VECTOR);
  return f64x2.extract_lane(add(sum, seconds(sum, sum)), 0);
}

/** The sum of the second differences at two neighbouring samples, the first of them at `at`. */
function bend(at: usize, step: usize): v128 {
  const outer = add(v128.load(at - step), v128.load(at + 2 * step));
  return f64x2.abs(sub(outer, add(v128.load(at), v128.load(at + step))));
}

/**
 * The address of the first pair of samples, from `at` on, of which either has bends along and across its row that sum to
 * `least` or more. If there is none, it is `end` or past it. Rows are `stride` bytes apart.
 */
export function nextBend(at: usize, end: usize, stride: usize, least: f64): usize {
  const threshold = splat(least);
  while (at < end && !v128.any_true(f64x2.ge(add(bend(at, 8), bend(at, stride)), threshold))) at += VECTOR;
  return at;
}
