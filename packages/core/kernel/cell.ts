// The kernel, in AssemblyScript, works on several transforms at once: four in double precision, and eight in single. A
// cell is one sample of them all: their real parts, then their imaginary parts, in one 64-byte cache line. A block is a
// run of cells. With the parts apart and each transform in a lane of its own, a butterfly needs no shuffles.
import { addProduct, mul, REAL, splatAt, subProduct, WIDTH } from './lanes';

export const CELL: usize = 64;
/** From a cell's real parts to its imaginary parts. */
export const IMAG: usize = 32;
/** The transforms in a cell. Each part is two vectors. */
export const LANES: usize = 2 * WIDTH;

export function real(at: usize): v128 {
  return v128.load(at);
}

export function imag(at: usize): v128 {
  return v128.load(at, IMAG);
}

export function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, IMAG);
}

/** Stores (re + i·im) times the complex number at `factor`. */
export function putTimes(at: usize, re: v128, im: v128, factor: usize): void {
  const cos = splatAt(factor);
  const sin = splatAt(factor + REAL);
  put(at, subProduct(mul(re, cos), im, sin), addProduct(mul(re, sin), im, cos));
}

export function power(re: v128, im: v128): v128 {
  return addProduct(mul(re, re), im, im);
}

/** Entry k of a table of byte offsets. */
export function entry(table: usize, k: usize): usize {
  return <usize>load<u32>(table + (k << 2));
}
