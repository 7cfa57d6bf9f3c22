import { CELL, IMAG, imag, LANES, put, real } from './cell';
import { constant, ONE, SINE } from './constants';
import { add, addDoubleProduct, addProduct, mul, putDoubles, REAL, SINGLE, sqrt, subProduct, VECTOR } from './lanes';

/** The bytes of a double for each lane. */
const PARAMETER: usize = 8 * LANES;

/** Terms k and k + 1 of the sine's series, over the power of t that the first has. */
function sineTerms(k: usize, t2: v128): v128 {
  return addProduct(constant(SINE + k), constant(SINE + k + 1), t2);
}

/**
 * Turns a phase t, from −½ to ½ wave in a cell's real part, and an amplitude A in its imaginary part, into
 * A exp(i 2π t). It takes the sine of a quarter of the angle, doubled twice, which needs no branch.
 */
function putPhasor(at: usize): void {
  const t = real(at);
  const t2 = mul(t, t);
  const t4 = mul(t2, t2);
  // Five terms are exact to 32 bits.
  const high = SINGLE ? constant(SINE + 4) : addProduct(sineTerms(4, t2), sineTerms(6, t2), t4);
  const low = addProduct(sineTerms(0, t2), sineTerms(2, t2), t4);
  const sin = mul(t, addProduct(low, high, mul(t4, t4)));
  const twiceSin = add(sin, sin);
  const halfSin = mul(twiceSin, sqrt(subProduct(constant(ONE), sin, sin)));
  const halfCos = subProduct(constant(ONE), twiceSin, sin);
  const amplitude = imag(at);
  const factor = mul(add(amplitude, amplitude), halfSin);
  put(at, subProduct(amplitude, factor, halfSin), mul(factor, halfCos));
}

/** A double, and the one `stride` bytes after it. */
function pairAt(at: usize, stride: usize): v128 {
  return v128.load64_lane(at + stride, v128.load64_zero(at), 1);
}

function lessWholeWaves(waves: v128): v128 {
  return f64x2.sub(waves, f64x2.nearest(waves));
}

/**
 * Evaluates a row of a field in each lane, over `count` cells, and times `scale`. `rows` holds, as a double for each
 * lane: the series' variable at the first cell, its step, and the Chebyshev coefficients. `phases` and `amplitudes`
 * are 0, or rows of doubles `stride` bytes apart that add to the phase and multiply the field.
 *
 * The phase stays in doubles until its whole waves are gone, so that single precision holds for any aberration.
 */
export function evaluateField(
  block: usize,
  count: usize,
  rows: usize,
  degree: usize,
  scale: f64,
  phases: usize,
  amplitudes: usize,
  stride: usize,
): void {
  const end = block + count * CELL;
  const gain = f64x2.splat(scale);
  const one = f64x2.splat(1);
  for (let lane: usize = 0; lane < LANES; lane += 4, rows += 2 * VECTOR) {
    const series = rows + 2 * PARAMETER;
    let column = f64x2.splat(0);
    for (let at = block + lane * REAL, map = lane * stride; at < end; at += CELL, map += 8) {
      // Clenshaw's recurrence, on two pairs of lanes.
      const t = addDoubleProduct(v128.load(rows), column, v128.load(rows + PARAMETER));
      const u = addDoubleProduct(v128.load(rows, VECTOR), column, v128.load(rows + PARAMETER + VECTOR));
      const twiceT = f64x2.add(t, t);
      const twiceU = f64x2.add(u, u);
      let nextT = f64x2.splat(0);
      let afterT = nextT;
      let nextU = nextT;
      let afterU = nextT;
      for (let term = series + PARAMETER * degree; term > series; term -= PARAMETER) {
        const clenshawT = addDoubleProduct(f64x2.sub(v128.load(term), afterT), twiceT, nextT);
        const clenshawU = addDoubleProduct(f64x2.sub(v128.load(term, VECTOR), afterU), twiceU, nextU);
        afterT = nextT;
        afterU = nextU;
        nextT = clenshawT;
        nextU = clenshawU;
      }
      let wavesT = addDoubleProduct(f64x2.sub(v128.load(series), afterT), t, nextT);
      let wavesU = addDoubleProduct(f64x2.sub(v128.load(series, VECTOR), afterU), u, nextU);
      if (phases) {
        wavesT = f64x2.add(wavesT, pairAt(phases + map, stride));
        wavesU = f64x2.add(wavesU, pairAt(phases + map + 2 * stride, stride));
      }
      putDoubles(at, lessWholeWaves(wavesT), lessWholeWaves(wavesU));
      if (amplitudes) {
        const first = f64x2.mul(gain, pairAt(amplitudes + map, stride));
        putDoubles(at + IMAG, first, f64x2.mul(gain, pairAt(amplitudes + map + 2 * stride, stride)));
      } else putDoubles(at + IMAG, gain, gain);
      column = f64x2.add(column, one);
    }
  }
  // A loop of its own keeps each chain of dependent operations short enough for the processor to overlap them.
  for (let at = block; at < end; at += CELL) {
    putPhasor(at);
    putPhasor(at + VECTOR);
  }
}
