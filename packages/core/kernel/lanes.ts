// All that depends on the kernel's build: the lane type, and whether multiply-adds are fused. The compiler folds each
// of these conditions away.

export const SINGLE: bool = ASC_SINGLE === 1;
/** The bytes of one lane, of a complex number, and of a vector. */
export const REAL: usize = SINGLE ? 4 : 8;
export const COMPLEX: usize = 2 * REAL;
export const VECTOR: usize = 16;
/** The lanes of a vector. */
export const WIDTH: usize = VECTOR / REAL;

export function add(a: v128, b: v128): v128 {
  return SINGLE ? f32x4.add(a, b) : f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return SINGLE ? f32x4.sub(a, b) : f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return SINGLE ? f32x4.mul(a, b) : f64x2.mul(a, b);
}

export function sqrt(a: v128): v128 {
  return SINGLE ? f32x4.sqrt(a) : f64x2.sqrt(a);
}

/** c + a·b. */
export function addProduct(c: v128, a: v128, b: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return SINGLE ? f32x4.relaxed_madd(a, b, c) : f64x2.relaxed_madd(a, b, c);
  return add(c, mul(a, b));
}

/** c − a·b. */
export function subProduct(c: v128, a: v128, b: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return SINGLE ? f32x4.relaxed_nmadd(a, b, c) : f64x2.relaxed_nmadd(a, b, c);
  return sub(c, mul(a, b));
}

/** c + a·b, in doubles whatever the lane type. */
export function addDoubleProduct(c: v128, a: v128, b: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, c);
  return f64x2.add(c, f64x2.mul(a, b));
}

export function splat(value: f64): v128 {
  return SINGLE ? f32x4.splat(<f32>value) : f64x2.splat(value);
}

/** The number at an address, in every lane. */
export function splatAt(at: usize): v128 {
  return SINGLE ? v128.load32_splat(at) : v128.load64_splat(at);
}

/** The first halves of two vectors. */
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** The second halves of two vectors. */
export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** Stores two pairs of doubles as four lanes. */
export function putDoubles(at: usize, first: v128, second: v128): void {
  if (SINGLE) {
    v128.store(at, firsts(f32x4.demote_f64x2_zero(first), f32x4.demote_f64x2_zero(second)));
  } else {
    v128.store(at, first);
    v128.store(at, second, VECTOR);
  }
}

/** A vector's first two lanes, or with `pair` 1 its third and fourth, as doubles. */
export function doublesOf(lanes: v128, pair: usize): v128 {
  return SINGLE ? f64x2.promote_low_f32x4(pair ? seconds(lanes, lanes) : lanes) : lanes;
}

/** Stores the vectors at `WIDTH` addresses as as many others, `gap` bytes apart, with lanes and vectors exchanged. */
export function putTransposed(to: usize, gap: usize, a: usize, b: usize, c: usize, d: usize): void {
  const first = v128.load(a);
  const second = v128.load(b);
  if (SINGLE) {
    const third = v128.load(c);
    const fourth = v128.load(d);
    const upperLeft = v128.shuffle<f32>(first, second, 0, 4, 1, 5);
    const upperRight = v128.shuffle<f32>(first, second, 2, 6, 3, 7);
    const lowerLeft = v128.shuffle<f32>(third, fourth, 0, 4, 1, 5);
    const lowerRight = v128.shuffle<f32>(third, fourth, 2, 6, 3, 7);
    v128.store(to, firsts(upperLeft, lowerLeft));
    v128.store(to + gap, seconds(upperLeft, lowerLeft));
    v128.store(to + 2 * gap, firsts(upperRight, lowerRight));
    v128.store(to + 3 * gap, seconds(upperRight, lowerRight));
  } else {
    v128.store(to, firsts(first, second));
    v128.store(to + gap, seconds(first, second));
  }
}
