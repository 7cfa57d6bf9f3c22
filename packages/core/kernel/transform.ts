import { halfRadix4, plain4, plain8, radix2, radix3, radix4, radix5 } from './butterflies';
import { CELL, entry, imag, putTimes, real } from './cell';
import { COMPLEX, VECTOR } from './lanes';

/** A block of up to this many bytes stays in the first-level cache through all its passes. */
const CACHED: usize = 32768;

/**
 * Forward transforms of a block of `bytes`, in place, leaving the outputs in digit-reversed order.
 * `radices` lists one for each pass, and `twiddles` their twiddle factors one after another. With `halfEmpty`, the first
 * radix must be 4, and the second half of the block is taken as 0.
 */
export function transform(block: usize, bytes: usize, radices: usize, twiddles: usize, halfEmpty: bool): void {
  for (let span = bytes; span > CELL; radices += 4) {
    const radix = entry(radices, 0);
    const gap = span / radix;
    if (halfEmpty && span === bytes) halfPass4(block, gap, twiddles);
    else if (radix === 4) pass4(block, block + bytes, gap, twiddles);
    else if (radix === 8) lastPass8(block, block + bytes);
    else if (radix === 5) pass5(block, block + bytes, gap, twiddles);
    else otherPass(block, block + bytes, radix, gap, twiddles);
    twiddles += (gap / CELL) * (radix - 1) * COMPLEX;
    span = gap;
    if (bytes > CACHED) {
      for (let part = block; part < block + bytes; part += gap) transform(part, gap, radices + 4, twiddles, false);
      return;
    }
  }
}

function halfPass4(block: usize, gap: usize, twiddles: usize): void {
  for (let at = block; at < block + gap; at += CELL, twiddles += 3 * COMPLEX) {
    for (let lanes = at; lanes <= at + VECTOR; lanes += VECTOR) halfRadix4(lanes, gap, twiddles);
  }
}

function pass4(block: usize, end: usize, gap: usize, twiddles: usize): void {
  for (let part = block; part < end; part += 4 * gap) {
    plain4(part, gap);
    plain4(part + VECTOR, gap);
    for (let at = part + CELL, twiddle = twiddles + 3 * COMPLEX; at < part + gap; at += CELL, twiddle += 3 * COMPLEX) {
      radix4(at, gap, twiddle);
      radix4(at + VECTOR, gap, twiddle);
    }
  }
}

function pass5(block: usize, end: usize, gap: usize, twiddles: usize): void {
  for (let part = block; part < end; part += 5 * gap) {
    for (let at = part, twiddle = twiddles; at < part + gap; at += CELL, twiddle += 4 * COMPLEX) {
      for (let lanes = at; lanes <= at + VECTOR; lanes += VECTOR) radix5(lanes, gap, twiddle);
    }
  }
}

function lastPass8(block: usize, end: usize): void {
  for (let at = block; at < end; at += 8 * CELL) {
    for (let lanes = at; lanes <= at + VECTOR; lanes += VECTOR) plain8(lanes);
  }
}

function otherPass(block: usize, end: usize, radix: usize, gap: usize, twiddles: usize): void {
  for (let part = block; part < end; part += radix * gap) {
    for (let at = part, twiddle = twiddles; at < part + gap; at += CELL, twiddle += (radix - 1) * COMPLEX) {
      for (let lanes = at; lanes <= at + VECTOR; lanes += VECTOR) {
        if (radix === 3) radix3(lanes, gap, twiddle);
        else radix2(lanes, gap, twiddle);
      }
    }
  }
}

/** Cell k of `to` becomes the cell at `from + offsets[k]` times the complex number `factors[k]`. */
export function modulate(from: usize, offsets: usize, factors: usize, count: usize, to: usize): void {
  for (let k: usize = 0; k < count; k++, to += CELL, factors += COMPLEX) {
    const at = from + entry(offsets, k);
    putTimes(to, real(at), imag(at), factors);
    putTimes(to + VECTOR, real(at + VECTOR), imag(at + VECTOR), factors);
  }
}
