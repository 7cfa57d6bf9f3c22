import { add, CELL, entry, firsts, imag, mul, PAIR, power, put, real, seconds } from './cell';

function powerAt(at: usize): v128 {
  return power(real(at), imag(at));
}

/** The squared moduli of two blocks, taken in the order of `offsets`, as the real and imaginary parts of one. */
export function packPowers(first: usize, second: usize, offsets: usize, count: usize, to: usize): void {
  for (let k: usize = 0; k < count; k++, to += CELL) {
    const at = entry(offsets, k);
    put(to, powerAt(first + at), powerAt(second + at));
    put(to + PAIR, powerAt(first + at + PAIR), powerAt(second + at + PAIR));
  }
}

/** Adds `weight` times one block to another. */
export function accumulate(from: usize, count: usize, weight: f64, to: usize): void {
  const factor = f64x2.splat(weight);
  for (const end = to + count * CELL; to < end; from += PAIR, to += PAIR) {
    v128.store(to, add(v128.load(to), mul(factor, v128.load(from))));
  }
}

/** Adds `weight` times each cell's squared moduli to a pair of sums. */
export function sumPowers(from: usize, count: usize, weight: f64, sums: usize): void {
  const factor = f64x2.splat(weight);
  for (const end = from + count * CELL; from < end; from += CELL, sums += PAIR) {
    v128.store(sums, add(v128.load(sums), mul(factor, add(powerAt(from), powerAt(from + PAIR)))));
  }
}

/**
 * Writes `scale` times the moduli of an even `count` of cells, taken in the order of `offsets`, as four rows that
 * are `stride` bytes apart, and again backwards as the next four.
 */
export function modulusRows(from: usize, offsets: usize, count: usize, scale: f64, rows: usize, stride: usize): void {
  const factor = f64x2.splat(scale);
  for (let lanes: usize = 0; lanes < 2; lanes++, from += PAIR, rows += 2 * stride) {
    let backwards = rows + 4 * stride + 8 * count - PAIR;
    for (let k: usize = 0, forwards = rows; k < count; k += 2, forwards += PAIR, backwards -= PAIR) {
      const left = from + entry(offsets, k);
      const right = from + entry(offsets, k + 1);
      const a = f64x2.sqrt(power(mul(factor, real(left)), mul(factor, imag(left))));
      const b = f64x2.sqrt(power(mul(factor, real(right)), mul(factor, imag(right))));
      v128.store(forwards, firsts(a, b));
      v128.store(forwards + stride, seconds(a, b));
      v128.store(backwards, firsts(b, a));
      v128.store(backwards + stride, seconds(b, a));
    }
  }
}
