export const DEGREE = 8;

/** The `DEGREE` + 1 coefficients of a polynomial on −1 to +1, by ascending power. */
export type Polynomial = readonly number[];

export function evaluate(c: Polynomial, t: number): number {
  return c[0] + t * (c[1] + t * (c[2] + t * (c[3] + t * (c[4] + t * (c[5] + t * (c[6] + t * (c[7] + t * c[8])))))));
}

/** The polynomial through up to `DEGREE` + 1 points, by Björck and Pereyra's algorithm (Math. Comp. 24, 893, 1970). */
export function polynomialThrough(nodes: readonly number[], values: readonly number[]): number[] {
  const last = nodes.length - 1;
  const c = values.slice();
  for (let k = 1; k <= last; k++) {
    for (let j = last; j >= k; j--) c[j] = (c[j] - c[j - 1]) / (nodes[j] - nodes[j - k]);
  }
  for (let k = last - 1; k >= 0; k--) {
    for (let j = k; j < last; j++) c[j] -= nodes[k] * c[j + 1];
  }
  while (c.length <= DEGREE) c.push(0);
  return c;
}

/** The derivative, times a factor. */
export function derivative(c: Polynomial, factor = 1): number[] {
  const result: number[] = [];
  for (let k = 1; k <= DEGREE; k++) result.push(factor * k * c[k]);
  result.push(0);
  return result;
}

/** The size of the last two terms as a Chebyshev series, which is about the error of an interpolation. */
export function tailOf(c: Polynomial): number {
  // Chebyshev's polynomial of degree n leads with 2ⁿ⁻¹.
  return Math.abs(c[DEGREE]) / 2 ** (DEGREE - 1) + Math.abs(c[DEGREE - 1]) / 2 ** (DEGREE - 2);
}

/** Chebyshev's extrema, ascending. */
export const NODES = /* @__PURE__ */ Array.from({ length: DEGREE + 1 }, (_, j) => -Math.cos((Math.PI * j) / DEGREE));

/** `start` + ∫ y dx from the first of `NODES` to each, where x and y are given at all of them. */
export function runningIntegral(y: readonly number[], x: readonly number[], start: number): number[] {
  const slope = derivative(polynomialThrough(NODES, x));
  const terms: number[] = [];
  for (let j = 0; j <= DEGREE; j++) terms.push(y[j] * evaluate(slope, NODES[j]));
  const overT = polynomialThrough(NODES, terms);
  for (let k = 1; k <= DEGREE; k++) overT[k] /= k + 1;
  const first = start + evaluate(overT, -1);
  for (let j = 0; j <= DEGREE; j++) terms[j] = first + NODES[j] * evaluate(overT, NODES[j]);
  return terms;
}
