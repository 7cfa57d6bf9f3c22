/** A glass by its dispersion formula, with the wavelength w in µm. */
export interface Dispersion {
  name?: string;
  /**
   * With `coefficients` as [c, a₁, b₁, a₂, b₂, …]: `sellmeier` is n² = c + Σ a w² / (w² − b), `power` is
   * n² = c + Σ a wᵇ, and `cauchy` is n = c + Σ a wᵇ. With them as [A, B, …]: `handbook` is
   * n² = A + B / (w² − C) − D w², and `herzberger` is n = A + B L + C L² + D w² + E w⁴ + F w⁶, where L = 1 / (w² − 0.028).
   */
  formula: keyof typeof FORMULAS;
  coefficients: readonly number[];
  /** The wavelengths, in µm, between which the formula holds. */
  range?: readonly [number, number];
}

/** A glass by its index at the d line and its Abbe number, as a patent gives it. */
export interface ModelGlass {
  nd: number;
  /** 0 means no dispersion. */
  vd: number;
  /** How far the partial dispersion P(g,F) lies from the normal line. Default 0. */
  dPgF?: number;
}

type Formula = (coefficients: readonly number[], w: number) => number;

function series(coefficients: readonly number[], term: (a: number, b: number) => number): number {
  let sum = coefficients[0];
  for (let i = 1; i + 1 < coefficients.length; i += 2) sum += term(coefficients[i], coefficients[i + 1]);
  return sum;
}

export const FORMULAS = {
  sellmeier: (c, w) => Math.sqrt(series(c, (a, b) => (a * w * w) / (w * w - b))),
  power: (c, w) => Math.sqrt(series(c, (a, b) => a * w ** b)),
  cauchy: (c, w) => series(c, (a, b) => a * w ** b),
  handbook: ([A, B, C, D], w) => Math.sqrt(A + B / (w * w - C) - D * w * w),
  herzberger([A, B, C, D, E, F], w): number {
    const L = 1 / (w * w - 0.028);
    return A + B * L + C * L * L + D * w ** 2 + E * w ** 4 + F * w ** 6;
  },
} satisfies Record<string, Formula>;

/** The index relative to air at a wavelength in µm. Far outside the formula's range it may be NaN. */
export function indexOf({ formula, coefficients }: Dispersion, wavelength: number): number {
  return FORMULAS[formula](coefficients, wavelength);
}

/** Fraunhofer's lines, in µm. */
const LINES = { i: 0.3650146, g: 0.4358343, F: 0.4861327, e: 0.546074, d: 0.5875618, C: 0.6562725, t: 1.01398 };
const POWERS = [-2, -4, -6, 2];

/**
 * Four terms that give a model glass its nF − nC, and the partial dispersions P(g,F), P(F,e) and P(C,t) of a normal
 * glass of its Abbe number (Schott, TIE-29: Refractive Index and Dispersion).
 */
export function modelDispersion({ nd, vd, dPgF = 0 }: ModelGlass): Dispersion {
  if (vd === 0) return { formula: 'cauchy', coefficients: [nd] };
  const { i, g, F, e, d, C, t } = LINES;
  const equation = (from: number, to: number, partial: number): number[] => [
    ...POWERS.map((power) => from ** power - to ** power),
    (partial * (nd - 1)) / vd,
  ];
  // Among the Schott and Ohara glasses, P(F,e) leaves its normal line by a quarter as much as P(g,F) does.
  const terms = solve([
    equation(F, C, 1),
    equation(g, F, 0.6438 - 0.001682 * vd + dPgF),
    equation(F, e, 0.4884 - 0.000526 * vd + dPgF / 4),
    equation(C, t, 0.545 + 0.004743 * vd),
  ]);
  const constant = terms.reduce((rest, term, k) => rest - term * d ** POWERS[k], nd);
  return {
    name: `the model glass ${nd}/${vd}`,
    formula: 'cauchy',
    coefficients: [constant, ...terms.flatMap((term, k) => [term, POWERS[k]])],
    range: [i, t],
  };
}

/** Gauss–Jordan elimination on rows that end in their right-hand side. These rows need no pivoting. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, k) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[k] / pivot[k];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  });
  return rows.map((row, k) => row[rows.length] / row[k]);
}
