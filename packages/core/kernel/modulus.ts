import { CELL, entry, imag, LANES, power, put, real } from './cell';
import { add, doublesOf, firsts, mul, seconds, SINGLE, splat, sqrt, VECTOR, WIDTH } from './lanes';

function powerAt(at: usize): v128 {
  return power(real(at), imag(at));
}

/** The squared moduli of two blocks, taken in the order of `offsets`, as the real and imaginary parts of one. */
export function packPowers(first: usize, second: usize, offsets: usize, count: usize, to: usize): void {
  for (let k: usize = 0; k < count; k++, to += CELL) {
    const at = entry(offsets, k);
    put(to, powerAt(first + at), powerAt(second + at));
    put(to + VECTOR, powerAt(first + at + VECTOR), powerAt(second + at + VECTOR));
  }
}

/** Adds one block to another. */
export function accumulate(from: usize, count: usize, to: usize): void {
  for (const end = to + count * CELL; to < end; from += VECTOR, to += VECTOR) {
    v128.store(to, add(v128.load(to), v128.load(from)));
  }
}

/** Adds each cell's squared moduli to a vector of sums. */
export function sumPowers(from: usize, count: usize, sums: usize): void {
  for (const end = from + count * CELL; from < end; from += CELL, sums += VECTOR) {
    v128.store(sums, add(v128.load(sums), add(powerAt(from), powerAt(from + VECTOR))));
  }
}

/** Stores two neighbouring columns of two rows, and again the other way round. */
function putColumns(forwards: usize, backwards: usize, stride: usize, left: v128, right: v128): void {
  v128.store(forwards, firsts(left, right));
  v128.store(forwards + stride, seconds(left, right));
  v128.store(backwards, firsts(right, left));
  v128.store(backwards + stride, seconds(right, left));
}

/**
 * Writes `scale` times the moduli of an even `count` of cells, taken in the order of `offsets`, as a row of doubles for
 * each lane, `stride` bytes apart, and again backwards as that many more.
 */
export function modulusRows(from: usize, offsets: usize, count: usize, scale: f64, rows: usize, stride: usize): void {
  const factor = splat(scale);
  for (const end = from + 2 * VECTOR; from < end; from += VECTOR, rows += WIDTH * stride) {
    let backwards = rows + LANES * stride + 8 * count - VECTOR;
    for (let k: usize = 0, forwards = rows; k < count; k += 2, forwards += VECTOR, backwards -= VECTOR) {
      const left = from + entry(offsets, k);
      const right = from + entry(offsets, k + 1);
      const a = sqrt(power(mul(factor, real(left)), mul(factor, imag(left))));
      const b = sqrt(power(mul(factor, real(right)), mul(factor, imag(right))));
      putColumns(forwards, backwards, stride, doublesOf(a, 0), doublesOf(b, 0));
      if (SINGLE) putColumns(forwards + 2 * stride, backwards + 2 * stride, stride, doublesOf(a, 1), doublesOf(b, 1));
    }
  }
}
