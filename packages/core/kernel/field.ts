import { add, CELL, imag, mul, PAIR, put, real, sub } from './cell';

// Taylor's series of sin(π t / 2) over t, in t², highest power first; then 1.
const SINE = memory.data<f64>([
  -6.688035109811464e-10, 5.692172921967924e-8, -3.598843235212084e-6, 1.6044118478735975e-4, -4.681754135318687e-3,
  7.969262624616703e-2, -0.6459640975062462, 1.5707963267948966, 1,
]);

function constant(k: i32): v128 {
  return v128.load64_splat(SINE + 8 * k);
}

/** Stores exp(i 2π waves), from the sine of a quarter of the angle, doubled twice, which needs no branch. */
function putPhasor(at: usize, waves: v128): void {
  const t = sub(waves, f64x2.nearest(waves));
  const t2 = mul(t, t);
  const t4 = mul(t2, t2);
  const high = add(mul(add(mul(constant(0), t2), constant(1)), t4), add(mul(constant(2), t2), constant(3)));
  const low = add(mul(add(mul(constant(4), t2), constant(5)), t4), add(mul(constant(6), t2), constant(7)));
  const sin = mul(t, add(mul(high, mul(t4, t4)), low));
  const one = constant(8);
  const sinSquared = mul(sin, sin);
  const halfSin = mul(add(sin, sin), f64x2.sqrt(sub(one, sinSquared)));
  const halfCos = sub(one, add(sinSquared, sinSquared));
  const twice = add(halfSin, halfSin);
  put(at, sub(one, mul(twice, halfSin)), mul(twice, halfCos));
}

/**
 * Evaluates four rows of a field over `count` cells. `rows` holds, for four lanes each: the series' variable at the
 * first cell, its step, and the Chebyshev coefficients. With `mapped`, each cell comes holding more phase in its real
 * part and the amplitude in its imaginary part.
 */
export function evaluateField(block: usize, count: usize, rows: usize, degree: usize, mapped: bool): void {
  const end = block + count * CELL;
  const series = rows + 64;
  let column = f64x2.splat(0);
  for (let at = block; at < end; at += CELL, column = add(column, constant(8))) {
    const t = add(v128.load(rows), mul(column, v128.load(rows, 32)));
    const u = add(v128.load(rows, PAIR), mul(column, v128.load(rows, 32 + PAIR)));
    let nextT = f64x2.splat(0);
    let afterT = nextT;
    let nextU = nextT;
    let afterU = nextT;
    for (let term = series + 32 * degree; term > series; term -= 32) {
      const clenshawT = add(sub(v128.load(term), afterT), mul(add(t, t), nextT));
      const clenshawU = add(sub(v128.load(term, PAIR), afterU), mul(add(u, u), nextU));
      afterT = nextT;
      afterU = nextU;
      nextT = clenshawT;
      nextU = clenshawU;
    }
    const wavesT = add(sub(v128.load(series), afterT), mul(t, nextT));
    const wavesU = add(sub(v128.load(series, PAIR), afterU), mul(u, nextU));
    v128.store(at, mapped ? add(wavesT, real(at)) : wavesT);
    v128.store(at, mapped ? add(wavesU, real(at + PAIR)) : wavesU, PAIR);
  }
  // A loop of its own keeps each chain of dependent operations short enough for the processor to overlap them.
  for (let cell = block; cell < end; cell += CELL) {
    for (let at = cell; at <= cell + PAIR; at += PAIR) {
      const amplitude = imag(at);
      putPhasor(at, real(at));
      if (mapped) put(at, mul(real(at), amplitude), mul(imag(at), amplitude));
    }
  }
}
