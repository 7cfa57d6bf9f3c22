import { halfRadix4, plain4, plain8, radix2, radix3, radix4, radix5 } from './butterflies';
import { CELL, entry, imag, PAIR, putTimes, real } from './cell';

/** A block of up to this many bytes stays in the first-level cache through all its passes. */
const CACHED: usize = 32768;

/**
 * Forward transforms of a block of `bytes`, in place, leaving the outputs in digit-reversed order.
 * `radices` lists one for each pass, and `turns` their twiddle factors one after another. With `halfEmpty`, the first
 * radix must be 4, and the second half of the block is taken as 0.
 */
export function transform(block: usize, bytes: usize, radices: usize, turns: usize, halfEmpty: bool): void {
  for (let span = bytes; span > CELL; radices += 4) {
    const radix = entry(radices, 0);
    const gap = span / radix;
    if (halfEmpty && span === bytes) halfPass4(block, gap, turns);
    else if (radix === 4) pass4(block, block + bytes, gap, turns);
    else if (radix === 8) lastPass8(block, block + bytes);
    else if (radix === 5) pass5(block, block + bytes, gap, turns);
    else otherPass(block, block + bytes, radix, gap, turns);
    turns += (gap / CELL) * (radix - 1) * 16;
    span = gap;
    if (bytes > CACHED) {
      for (let part = block; part < block + bytes; part += gap) transform(part, gap, radices + 4, turns, false);
      return;
    }
  }
}

function halfPass4(block: usize, gap: usize, turns: usize): void {
  for (let at = block; at < block + gap; at += CELL, turns += 48) {
    for (let lanes = at; lanes <= at + PAIR; lanes += PAIR) halfRadix4(lanes, gap, turns);
  }
}

function pass4(block: usize, end: usize, gap: usize, turns: usize): void {
  for (let part = block; part < end; part += 4 * gap) {
    plain4(part, gap);
    plain4(part + PAIR, gap);
    for (let at = part + CELL, turn = turns + 48; at < part + gap; at += CELL, turn += 48) {
      radix4(at, gap, turn);
      radix4(at + PAIR, gap, turn);
    }
  }
}

function pass5(block: usize, end: usize, gap: usize, turns: usize): void {
  for (let part = block; part < end; part += 5 * gap) {
    for (let at = part, turn = turns; at < part + gap; at += CELL, turn += 64) {
      for (let lanes = at; lanes <= at + PAIR; lanes += PAIR) radix5(lanes, gap, turn);
    }
  }
}

function lastPass8(block: usize, end: usize): void {
  for (let at = block; at < end; at += 8 * CELL) {
    for (let lanes = at; lanes <= at + PAIR; lanes += PAIR) plain8(lanes);
  }
}

function otherPass(block: usize, end: usize, radix: usize, gap: usize, turns: usize): void {
  for (let part = block; part < end; part += radix * gap) {
    for (let at = part, turn = turns; at < part + gap; at += CELL, turn += (radix - 1) * 16) {
      for (let lanes = at; lanes <= at + PAIR; lanes += PAIR) {
        if (radix === 3) radix3(lanes, gap, turn);
        else radix2(lanes, gap, turn);
      }
    }
  }
}

/** Cell k of `to` becomes the cell at `from + offsets[k]` times the complex number `factors[k]`. */
export function modulate(from: usize, offsets: usize, factors: usize, count: usize, to: usize): void {
  for (let k: usize = 0; k < count; k++, to += CELL, factors += 16) {
    const at = from + entry(offsets, k);
    putTimes(to, real(at), imag(at), factors);
    putTimes(to + PAIR, real(at + PAIR), imag(at + PAIR), factors);
  }
}
