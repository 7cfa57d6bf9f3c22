import { CELL } from './kernel.js';

/** What the kernel needs to transform one length. */
export interface Passes {
  /** Each pass's twiddle factors, as (real, imaginary) pairs. */
  readonly twiddles: Float64Array;
  /** The byte offset at which the passes leave each output. */
  readonly order: Uint32Array;
}

/** The radices whose product is n, or undefined if n has a prime factor above 5. */
export function radicesOf(n: number): number[] | undefined {
  const radices: number[] = [];
  for (const radix of [5, 3]) for (; n % radix === 0; n /= radix) radices.push(radix);
  if ((n & (n - 1)) !== 0) return undefined;
  for (; n > 8; n /= 4) radices.push(4);
  return n > 1 ? [...radices, n] : radices;
}

/** A length of at least n that transforms quickly. */
export function fastLength(n: number): number {
  let length = 4 * Math.ceil(n / 4);
  while (!radicesOf(length)) length += 4;
  return length;
}

export function passesOf(n: number, radices: number[]): Passes {
  const twiddles: number[] = [];
  const order = new Uint32Array(n);
  let span = n;
  for (const radix of radices) {
    for (let j = 0; j < span / radix; j++) {
      for (let output = 1; output < radix; output++) {
        const angle = (-2 * Math.PI * j * output) / span;
        twiddles.push(Math.cos(angle), Math.sin(angle));
      }
    }
    for (let k = 0; k < n; k++) order[k] += (Math.floor((k * span) / n) % radix) * (span / radix) * CELL;
    span /= radix;
  }
  return { twiddles: Float64Array.from(twiddles), order };
}
