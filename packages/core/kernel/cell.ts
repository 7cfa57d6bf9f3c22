// The kernel, in AssemblyScript, works on four transforms at once. A cell is one sample of all four: their real parts,
// then their imaginary parts, in one 64-byte cache line. A block is a run of cells. With the parts apart and each
// transform in a lane of its own, a butterfly needs no shuffles.

export const CELL: usize = 64;
/** From a cell's real parts to its imaginary parts. */
export const IMAG: usize = 32;
/** From a cell's first two lanes to its last two. */
export const PAIR: usize = 16;

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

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
  const cos = v128.load64_splat(factor);
  const sin = v128.load64_splat(factor, 8);
  put(at, sub(mul(re, cos), mul(im, sin)), add(mul(re, sin), mul(im, cos)));
}

export function power(re: v128, im: v128): v128 {
  return add(mul(re, re), mul(im, im));
}

/** The first lanes of two vectors. */
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** The second lanes of two vectors. */
export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** Entry k of a table of byte offsets. */
export function entry(table: usize, k: usize): usize {
  return <usize>load<u32>(table + (k << 2));
}
