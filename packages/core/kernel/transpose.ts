import { add, CELL, entry, firsts, IMAG, imag, PAIR, put, real, seconds, sub } from './cell';

export function clear(block: usize, count: usize): void {
  const zero = f64x2.splat(0);
  for (let at = block; at < block + count * CELL; at += CELL) {
    put(at, zero, zero);
    put(at + PAIR, zero, zero);
  }
}

/** Cell k of `to` becomes the cell at `from + offsets[k]`. */
export function gather(from: usize, offsets: usize, count: usize, to: usize): void {
  for (let k: usize = 0; k < count; k++, to += CELL) {
    const at = from + entry(offsets, k);
    put(to, real(at), imag(at));
    put(to + PAIR, real(at + PAIR), imag(at + PAIR));
  }
}

/** Two lanes of two cells, with lanes and cells exchanged. */
function putTransposed(to: usize, gap: usize, ar: v128, ai: v128, br: v128, bi: v128): void {
  put(to, firsts(ar, br), firsts(ai, bi));
  put(to + gap, seconds(ar, br), seconds(ai, bi));
}

function transposePair(from: usize, to: usize): void {
  putTransposed(to, CELL, real(from), imag(from), real(from + CELL), imag(from + CELL));
}

/** Turns four neighbouring columns of `blocks` row blocks, `stride` bytes apart, into one block. */
export function gatherColumns(from: usize, stride: usize, blocks: usize, to: usize): void {
  for (const end = to + 4 * CELL * blocks; to < end; from += stride, to += 4 * CELL) {
    transposePair(from, to);
    transposePair(from + PAIR, to + 2 * CELL);
    transposePair(from + 2 * CELL, to + PAIR);
    transposePair(from + 2 * CELL + PAIR, to + 2 * CELL + PAIR);
  }
}

/**
 * Separates the spectra of eight real columns that were transformed as four complex ones, by their Hermitian
 * symmetry, and writes twice their first 4 · `blocks` samples into row blocks. `pairs` has the offsets of samples k
 * and −k. The columns go `gap` bytes apart, and the row blocks `stride`.
 */
export function scatterRealColumns(
  from: usize,
  pairs: usize,
  blocks: usize,
  to: usize,
  gap: usize,
  stride: usize,
): void {
  for (let k: usize = 0; k < 2 * blocks; k++, pairs += 16) {
    const rows = to + (k >> 1) * stride + (k & 1) * PAIR;
    for (let lanes: usize = 0; lanes < IMAG; lanes += PAIR) {
      const a = from + lanes + entry(pairs, 0);
      const aMirror = from + lanes + entry(pairs, 1);
      const b = from + lanes + entry(pairs, 2);
      const bMirror = from + lanes + entry(pairs, 3);
      const column = rows + (lanes >> 3) * gap;
      const ar = real(a);
      const ai = imag(a);
      const amr = real(aMirror);
      const ami = imag(aMirror);
      const br = real(b);
      const bi = imag(b);
      const bmr = real(bMirror);
      const bmi = imag(bMirror);
      putTransposed(column, gap, add(ar, amr), sub(ai, ami), add(br, bmr), sub(bi, bmi));
      putTransposed(column + 4 * gap, gap, add(ai, ami), sub(amr, ar), add(bi, bmi), sub(bmr, br));
    }
  }
}
