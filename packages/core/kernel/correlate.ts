import { CELL, entry, IMAG, imag, real } from './cell';
import { add, addProduct, splat, sub, VECTOR } from './lanes';

/**
 * For each of `shiftCount` byte offsets in `shifts`, adds Σ P(x) P*(x + shift) over a block of `count` cells to a cell
 * of `sums`. The four products have a sum each, so that no addition waits for another.
 */
export function correlate(block: usize, count: usize, shifts: usize, shiftCount: usize, sums: usize): void {
  const end = block + count * CELL;
  for (let k: usize = 0; k < shiftCount; k++, sums += CELL) {
    const shift = entry(shifts, k);
    for (let half: usize = 0; half < IMAG; half += VECTOR) {
      let reRe = real(sums + half);
      let imRe = imag(sums + half);
      let imIm = splat(0);
      let reIm = imIm;
      for (let at = block + half, shifted = at + shift; shifted < end; at += CELL, shifted += CELL) {
        reRe = addProduct(reRe, real(at), real(shifted));
        imIm = addProduct(imIm, imag(at), imag(shifted));
        imRe = addProduct(imRe, imag(at), real(shifted));
        reIm = addProduct(reIm, real(at), imag(shifted));
      }
      v128.store(sums + half, add(reRe, imIm));
      v128.store(sums + half, sub(imRe, reIm), IMAG);
    }
  }
}
