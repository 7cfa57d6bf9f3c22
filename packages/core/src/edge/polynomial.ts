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
  const powerSums = new Float64Array(2 * terms - 1);
  const moments = new Float64Array(terms);
  for (let i = 0; i < x.length; i++) {
    const t = (x[i] - middle) / half;
    for (let k = 0, power = 1; k < powerSums.length; k++, power *= t) {
      powerSums[k] += power;
      if (k < terms) moments[k] += power * y[i];
    }
  }
  const normal = bandedMatrix(terms, terms);
  for (let i = 0; i < terms; i++) {
    for (let j = 0; j <= i; j++) normal.data[i * terms + i - j] = powerSums[i + j];
  }
  const coefficients = Array.from(factorise(normal)(moments));
  const derivative = coefficients.slice(1).map((coefficient, k) => coefficient * (k + 1));
  const inside = (t: number): number => Math.max(-1, Math.min(1, t));
  return {
    at(position) {
      const t = (position - middle) / half;
      const end = inside(t);
      return horner(coefficients, end) + (t === end ? 0 : (t - end) * horner(derivative, end));
    },
    slopeAt: (position) => horner(derivative, inside((position - middle) / half)) / half,
  };
}

function horner(coefficients: number[], t: number): number {
  let value = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) value = value * t + coefficients[k];
  return value;
}
