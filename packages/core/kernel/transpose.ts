import { CELL, entry, IMAG, imag, LANES, put, real } from './cell';
import { add, putDoubles, putTransposed, REAL, SINGLE, sub, VECTOR, WIDTH } from './lanes';

export function clear(block: usize, count: usize): void {
  memory.fill(block, 0, count * CELL);
}

export function copy(from: usize, count: usize, to: usize): void {
  memory.copy(to, from, count * CELL);
}

/**
 * Deals out `count` rows of doubles, times `scale`, to `groups` blocks that are `gap` bytes apart. Each block takes a
 * cell from each row: as many neighbours as fill it. The rows follow one another, each `groups` cells' worth long.
 */
export function dealRows(rows: usize, count: usize, groups: usize, scale: f64, to: usize, gap: usize): void {
  const factor = f64x2.splat(scale);
  const share: usize = 16 * LANES;
  for (const last = to + groups * gap; to < last; to += gap, rows += share) {
    for (let cell = to, row = rows; cell < to + count * CELL; cell += CELL, row += groups * share) {
      for (let at = cell, from = row; at < cell + CELL; at += 4 * REAL, from += 2 * VECTOR) {
        putDoubles(at, f64x2.mul(factor, v128.load(from)), f64x2.mul(factor, v128.load(from, VECTOR)));
      }
    }
  }
}

/**
 * Takes cells from `from + offsets[k]`, as many at a time as a cell has lanes, and exchanges their lanes and cells.
 * That makes `count` tiles of neighbouring cells, which go `stride` bytes apart.
 */
export function transpose(from: usize, offsets: usize, count: usize, to: usize, stride: usize): void {
  for (const end = to + count * stride; to < end; to += stride) {
    for (let half = to; half <= to + VECTOR; half += VECTOR, offsets += 4 * WIDTH) {
      const a = from + entry(offsets, 0);
      const b = from + entry(offsets, 1);
      const c = SINGLE ? from + entry(offsets, 2) : 0;
      const d = SINGLE ? from + entry(offsets, 3) : 0;
      putTransposed(half, CELL, a, b, c, d);
      putTransposed(half + IMAG, CELL, a + IMAG, b + IMAG, c + IMAG, d + IMAG);
      putTransposed(half + WIDTH * CELL, CELL, a + VECTOR, b + VECTOR, c + VECTOR, d + VECTOR);
      const last = IMAG + VECTOR;
      putTransposed(half + WIDTH * CELL + IMAG, CELL, a + last, b + last, c + last, d + last);
    }
  }
}

function separateVector(at: usize, first: usize, second: usize): void {
  const re = real(at);
  const im = imag(at);
  const mirrorRe = real(at + LANES * CELL);
  const mirrorIm = imag(at + LANES * CELL);
  put(first, add(re, mirrorRe), sub(im, mirrorIm));
  put(second, add(im, mirrorIm), sub(mirrorRe, re));
}

/**
 * Two real columns a and b that were transformed as a + ib have the spectra Z(k) + Z*(−k) and −i (Z(k) − Z*(−k)), each
 * twice over. This separates `groups` pairs of tiles, `stride` bytes apart, of which the first holds Z(k) and the second
 * Z(−k). `places` has the offset in `to` for each group's a columns, and then for its b columns.
 */
export function separate(from: usize, groups: usize, stride: usize, places: usize, to: usize): void {
  for (const end = from + groups * stride; from < end; from += stride, places += 4 * LANES) {
    for (let at = from; at < from + LANES * CELL; at += CELL, places += 4) {
      const first = to + entry(places, 0);
      const second = to + entry(places, LANES);
      separateVector(at, first, second);
      separateVector(at + VECTOR, first + VECTOR, second + VECTOR);
    }
  }
}
