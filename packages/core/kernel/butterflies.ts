// Decimation-in-frequency butterflies, in place, on one vector of cells that are `gap` bytes apart. `twiddles` points at
// the twiddle factors of every output but the first.
import { CELL, imag, put, putTimes, real } from './cell';
import { constant, COS_144, COS_72, HALF, ROOT_HALF, SIN_144, SIN_60, SIN_72 } from './constants';
import { add, addProduct, COMPLEX, mul, sub, subProduct } from './lanes';

function times(value: v128, name: usize): v128 {
  return mul(value, constant(name));
}

/** c + a·A + b·B, for two named constants. */
function combine(c: v128, a: v128, nameA: usize, b: v128, nameB: usize): v128 {
  return addProduct(addProduct(c, a, constant(nameA)), b, constant(nameB));
}

export function radix2(a: usize, gap: usize, twiddles: usize): void {
  const ar = real(a);
  const ai = imag(a);
  const br = real(a + gap);
  const bi = imag(a + gap);
  put(a, add(ar, br), add(ai, bi));
  putTimes(a + gap, sub(ar, br), sub(ai, bi), twiddles);
}

export function radix3(a: usize, gap: usize, twiddles: usize): void {
  const b = a + gap;
  const c = b + gap;
  const sumR = add(real(b), real(c));
  const sumI = add(imag(b), imag(c));
  const oddR = times(sub(real(b), real(c)), SIN_60);
  const oddI = times(sub(imag(b), imag(c)), SIN_60);
  const evenR = subProduct(real(a), sumR, constant(HALF));
  const evenI = subProduct(imag(a), sumI, constant(HALF));
  put(a, add(real(a), sumR), add(imag(a), sumI));
  putTimes(b, add(evenR, oddI), sub(evenI, oddR), twiddles);
  putTimes(c, sub(evenR, oddI), add(evenI, oddR), twiddles + COMPLEX);
}

export function radix4(a: usize, gap: usize, twiddles: usize): void {
  const b = a + gap;
  const c = b + gap;
  const d = c + gap;
  const evenSumR = add(real(a), real(c));
  const evenDifR = sub(real(a), real(c));
  const evenSumI = add(imag(a), imag(c));
  const evenDifI = sub(imag(a), imag(c));
  const oddSumR = add(real(b), real(d));
  const oddDifR = sub(real(b), real(d));
  const oddSumI = add(imag(b), imag(d));
  const oddDifI = sub(imag(b), imag(d));
  put(a, add(evenSumR, oddSumR), add(evenSumI, oddSumI));
  putTimes(c, sub(evenSumR, oddSumR), sub(evenSumI, oddSumI), twiddles + COMPLEX);
  putTimes(b, add(evenDifR, oddDifI), sub(evenDifI, oddDifR), twiddles);
  putTimes(d, sub(evenDifR, oddDifI), add(evenDifI, oddDifR), twiddles + 2 * COMPLEX);
}

/** The radix-4 butterfly whose last two inputs are padding, which it takes as 0 without reading. */
export function halfRadix4(a: usize, gap: usize, twiddles: usize): void {
  const b = a + gap;
  const ar = real(a);
  const ai = imag(a);
  const br = real(b);
  const bi = imag(b);
  put(a, add(ar, br), add(ai, bi));
  putTimes(b, add(ar, bi), sub(ai, br), twiddles);
  putTimes(b + gap, sub(ar, br), sub(ai, bi), twiddles + COMPLEX);
  putTimes(b + 2 * gap, sub(ar, bi), add(ai, br), twiddles + 2 * COMPLEX);
}

export function radix5(a: usize, gap: usize, twiddles: usize): void {
  const b = a + gap;
  const c = b + gap;
  const d = c + gap;
  const e = d + gap;
  const ar = real(a);
  const ai = imag(a);
  const outerSumR = add(real(b), real(e));
  const outerDifR = sub(real(b), real(e));
  const outerSumI = add(imag(b), imag(e));
  const outerDifI = sub(imag(b), imag(e));
  const innerSumR = add(real(c), real(d));
  const innerDifR = sub(real(c), real(d));
  const innerSumI = add(imag(c), imag(d));
  const innerDifI = sub(imag(c), imag(d));
  put(a, add(ar, add(outerSumR, innerSumR)), add(ai, add(outerSumI, innerSumI)));

  let evenR = combine(ar, outerSumR, COS_72, innerSumR, COS_144);
  let evenI = combine(ai, outerSumI, COS_72, innerSumI, COS_144);
  let oddR = addProduct(times(outerDifR, SIN_72), innerDifR, constant(SIN_144));
  let oddI = addProduct(times(outerDifI, SIN_72), innerDifI, constant(SIN_144));
  putTimes(b, add(evenR, oddI), sub(evenI, oddR), twiddles);
  putTimes(e, sub(evenR, oddI), add(evenI, oddR), twiddles + 3 * COMPLEX);

  evenR = combine(ar, outerSumR, COS_144, innerSumR, COS_72);
  evenI = combine(ai, outerSumI, COS_144, innerSumI, COS_72);
  oddR = subProduct(times(outerDifR, SIN_144), innerDifR, constant(SIN_72));
  oddI = subProduct(times(outerDifI, SIN_144), innerDifI, constant(SIN_72));
  putTimes(c, add(evenR, oddI), sub(evenI, oddR), twiddles + COMPLEX);
  putTimes(d, sub(evenR, oddI), add(evenI, oddR), twiddles + 2 * COMPLEX);
}

/** Stores the transform of four values, which needs no twiddle factors, in cells `gap` bytes apart. */
function putFour(
  to: usize,
  gap: usize,
  ar: v128,
  ai: v128,
  br: v128,
  bi: v128,
  cr: v128,
  ci: v128,
  dr: v128,
  di: v128,
): void {
  const evenSumR = add(ar, cr);
  const evenDifR = sub(ar, cr);
  const evenSumI = add(ai, ci);
  const evenDifI = sub(ai, ci);
  const oddSumR = add(br, dr);
  const oddDifR = sub(br, dr);
  const oddSumI = add(bi, di);
  const oddDifI = sub(bi, di);
  put(to, add(evenSumR, oddSumR), add(evenSumI, oddSumI));
  put(to + gap, add(evenDifR, oddDifI), sub(evenDifI, oddDifR));
  put(to + 2 * gap, sub(evenSumR, oddSumR), sub(evenSumI, oddSumI));
  put(to + 3 * gap, sub(evenDifR, oddDifI), add(evenDifI, oddDifR));
}

/** The radix-4 butterfly whose twiddle factors are all 1. */
export function plain4(a: usize, gap: usize): void {
  const b = a + gap;
  const c = b + gap;
  const d = c + gap;
  putFour(a, gap, real(a), imag(a), real(b), imag(b), real(c), imag(c), real(d), imag(d));
}

/** The whole transform of eight neighbouring cells. */
export function plain8(a: usize): void {
  const b = a + CELL;
  const c = a + 2 * CELL;
  const d = a + 3 * CELL;
  const e = a + 4 * CELL;
  const f = a + 5 * CELL;
  const g = a + 6 * CELL;
  const h = a + 7 * CELL;
  const ar = sub(real(a), real(e));
  const ai = sub(imag(a), imag(e));
  const br = sub(real(b), real(f));
  const bi = sub(imag(b), imag(f));
  const cr = sub(imag(c), imag(g));
  const ci = sub(real(g), real(c));
  const dr = sub(real(h), real(d));
  const di = sub(imag(h), imag(d));
  // prettier-ignore
  putFour(
    a, 2 * CELL,
    add(real(a), real(e)), add(imag(a), imag(e)),
    add(real(b), real(f)), add(imag(b), imag(f)),
    add(real(c), real(g)), add(imag(c), imag(g)),
    add(real(d), real(h)), add(imag(d), imag(h)),
  );
  // prettier-ignore
  putFour(
    b, 2 * CELL,
    ar, ai,
    times(add(br, bi), ROOT_HALF), times(sub(bi, br), ROOT_HALF),
    cr, ci,
    times(sub(dr, di), ROOT_HALF), times(add(dr, di), ROOT_HALF),
  );
}
