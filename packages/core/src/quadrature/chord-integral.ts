import { gaussLegendre } from './gauss-legendre.js';

export interface Complex {
  re: number;
  im: number;
}

/** A phase in radians over the plane: a polynomial of at most `degree`. */
export interface Phase {
  at: (u: number, v: number) => number;
  degree: number;
}

/** The error allowed on a chord, relative to its length. */
const TOLERANCE = 1e-11;

/** The Bernstein ellipses on which the error bound is tried, as logarithms of their radii. */
const ELLIPSES = [0.004, 0.008, 0.016, 0.03, 0.06, 0.1, 0.17, 0.3, 0.5, 0.8, 1.2, 1.8, 2.7, 4, 8];

/**
 * Gives a function that integrates exp(i · phase) along the chord of constant u from v = low to high.
 *
 * Along a chord the phase is a polynomial, so a few samples give its Chebyshev series exactly. The series is cheaper to
 * evaluate than the wavefront, and bounds the integrand on each Bernstein ellipse, which bounds the error of a Gauss
 * rule: 64 M / (15 (ρ² − 1) ρ^(2n − 2)) for n nodes and a bound M on the ellipse ρ (Trefethen, Approximation Theory
 * and Approximation Practice, theorem 19.3). That gives the order of the rule.
 */
export function chordIntegrator(
  phase: Phase,
  checkOrder: (order: number) => void,
): (u: number, low: number, high: number) => Complex {
  const n = phase.degree + 1;
  const angles = Array.from({ length: n }, (_, j) => (Math.PI * (j + 0.5)) / n);
  const points = angles.map(Math.cos);
  const analysis = angles.map((_, k) => angles.map((angle) => ((k ? 2 : 1) * Math.cos(k * angle)) / n));
  const growth = ELLIPSES.map((eta) => angles.map((_, k) => Math.sinh(k * eta)));
  const margins = ELLIPSES.map((eta) => Math.log(64 / (15 * TOLERANCE * Math.expm1(2 * eta))));
  const samples = new Float64Array(n);
  const series = new Float64Array(n + (n % 2));
  const pair = { re: 0, im: 0 };

  function expand(u: number, middle: number, half: number): void {
    for (let j = 0; j < n; j++) samples[j] = phase.at(u, middle + half * points[j]);
    for (let k = 0; k < n; k++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += analysis[k][j] * samples[j];
      series[k] = sum;
    }
  }

  function orderNeeded(): number {
    let least = Infinity;
    for (let e = 0; e < ELLIPSES.length; e++) {
      let logBound = margins[e];
      for (let k = 1; k < n; k++) logBound += Math.abs(series[k]) * growth[e][k];
      const order = logBound / (2 * ELLIPSES[e]);
      if (order < least) least = order;
    }
    // Even, so that the nodes come in pairs.
    return 2 * Math.ceil((least + 1) / 2);
  }

  /** The mean of exp(i · series) at t and −t goes into `pair`. Even and odd terms each take a Clenshaw recurrence. */
  function evaluatePair(t: number): void {
    const twiceT2 = 4 * t * t - 2;
    let even = 0;
    let evenBefore = 0;
    let odd = 0;
    let oddBefore = 0;
    for (let k = series.length - 2; k >= 0; k -= 2) {
      const nextEven = series[k] + twiceT2 * even - evenBefore;
      const nextOdd = series[k + 1] + twiceT2 * odd - oddBefore;
      evenBefore = even;
      oddBefore = odd;
      even = nextEven;
      odd = nextOdd;
    }
    const evenPart = even - (twiceT2 / 2) * evenBefore;
    const size = Math.cos(t * (odd - oddBefore));
    pair.re = size * Math.cos(evenPart);
    pair.im = size * Math.sin(evenPart);
  }

  return (u, low, high) => {
    const half = (high - low) / 2;
    expand(u, low + half, half);
    const order = orderNeeded();
    checkOrder(order);
    const { nodes, weights } = gaussLegendre(order);
    let re = 0;
    let im = 0;
    for (let i = 0; i < nodes.length / 2; i++) {
      evaluatePair(nodes[i]);
      re += weights[i] * pair.re;
      im += weights[i] * pair.im;
    }
    return { re: re * (high - low), im: im * (high - low) };
  };
}
