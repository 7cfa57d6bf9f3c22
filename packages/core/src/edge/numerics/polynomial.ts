import { bandedMatrix, factorise } from './banded.js';

/** A fitted polynomial. Outside the range of its points it runs straight on, since a high order would swing wildly. */
export interface Polynomial {
  at(x: number): number;
  slopeAt(x: number): number;
}

/** The least-squares polynomial through points whose `x` ascend. Its order drops where the points are too few. */
export function fitPolynomial(x: readonly number[], y: readonly number[], order: number): Polynomial {
  const terms = Math.min(order + 1, x.length);
  const middle = (x[0] + x[x.length - 1]) / 2;
  const half = middle - x[0] || 1;
  const powerSums = weightedPowerSums(x, undefined, middle, half, 2 * terms - 1);
  const moments = weightedPowerSums(x, y, middle, half, terms);
  const normal = bandedMatrix(terms, terms);
  for (let i = 0; i < terms; i++) {
    for (let j = 0; j <= i; j++) normal.data[i * terms + i - j] = powerSums[i + j];
  }
  return new ScaledPolynomial(factorise(normal)(moments), middle, half);
}

/** The coefficients that best give `values` from the rows of `design`, by the normal equations. */
export function leastSquares(design: readonly number[][], values: readonly number[]): Float64Array {
  const terms = design[0].length;
  const [normal, moments] = [bandedMatrix(terms, terms), new Float64Array(terms)];
  for (const [k, row] of design.entries()) {
    for (let i = 0; i < terms; i++) {
      moments[i] += row[i] * values[k];
      for (let j = 0; j <= i; j++) normal.data[i * terms + i - j] += row[i] * row[j];
    }
  }
  return factorise(normal)(moments);
}

/** For k from 0, the sum of weight · tᵏ, where t runs from −1 to 1 over the points. */
function weightedPowerSums(
  x: readonly number[],
  weights: readonly number[] | undefined,
  middle: number,
  half: number,
  count: number,
): Float64Array {
  const sums = new Float64Array(count);
  for (let i = 0; i < x.length; i++) {
    const t = (x[i] - middle) / half;
    for (let k = 0, term = weights ? weights[i] : 1; k < count; k++, term *= t) sums[k] += term;
  }
  return sums;
}

class ScaledPolynomial implements Polynomial {
  readonly coefficients: Float64Array;
  readonly middle: number;
  readonly half: number;

  constructor(coefficients: Float64Array, middle: number, half: number) {
    this.coefficients = coefficients;
    this.middle = middle;
    this.half = half;
  }

  at(x: number): number {
    const t = (x - this.middle) / this.half;
    const end = t < -1 ? -1 : t > 1 ? 1 : t;
    let value = 0;
    for (let k = this.coefficients.length - 1; k >= 0; k--) value = value * end + this.coefficients[k];
    return t === end ? value : value + (t - end) * this.half * this.slopeAt(x);
  }

  slopeAt(x: number): number {
    const t = Math.max(-1, Math.min(1, (x - this.middle) / this.half));
    let slope = 0;
    for (let k = this.coefficients.length - 1; k > 0; k--) slope = slope * t + k * this.coefficients[k];
    return slope / this.half;
  }
}
