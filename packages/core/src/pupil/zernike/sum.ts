import type { ZernikeTerm } from './terms.js';

/** Numbers kept for each mode: three of the recurrence, then the cosine and sine coefficients. */
const STRIDE = 5;

/** Terms laid out for summing: how many modes each |m| has, and their numbers in that order. */
export interface ZernikeTable {
  readonly counts: readonly number[];
  readonly table: readonly number[];
}

/** The sum of Zernike terms as a function of x and y, in units of the pupil's radius. */
export function zernikeSum(terms: readonly ZernikeTerm[]): (x: number, y: number) => number {
  const table = zernikeTable(terms);
  return (x, y) => sumAt(table, x, y);
}

/**
 * A mode is (x + iy)^m times the Jacobi polynomial P_k^(0,m)(2ρ² − 1), with k = (n − m) / 2. Jacobi's three-term
 * recurrence keeps full precision at orders where the factorial formula has lost every digit.
 */
export function sumAt({ counts, table }: ZernikeTable, x: number, y: number): number {
  const z = 2 * (x * x + y * y) - 1;
  let sum = 0;
  let cos = 1;
  let sin = 0;
  for (let m = 0, at = 0; m < counts.length; m++) {
    let previous = 0;
    let jacobi = 1;
    for (const end = at + STRIDE * counts[m]; at < end; at += STRIDE) {
      sum += jacobi * (table[at + 3] * cos + table[at + 4] * sin);
      const next = (table[at] * z + table[at + 1]) * jacobi - table[at + 2] * previous;
      previous = jacobi;
      jacobi = next;
    }
    const turned = cos * x - sin * y;
    sin = sin * x + cos * y;
    cos = turned;
  }
  return sum;
}

export function zernikeTable(terms: readonly ZernikeTerm[]): ZernikeTable {
  const counts: number[] = [];
  for (const { n, m } of terms) {
    const order = Math.abs(m);
    while (counts.length <= order) counts.push(0);
    counts[order] = Math.max(counts[order], (n - order) / 2 + 1);
  }
  const table: number[] = [];
  const starts = counts.map((count, m) => {
    const start = table.length;
    for (let k = 1; k <= count; k++) table.push(...recurrence(k, m), 0, 0);
    return start;
  });
  for (const { n, m, peak } of terms) {
    table[starts[Math.abs(m)] + (STRIDE * (n - Math.abs(m))) / 2 + (m < 0 ? 4 : 3)] += peak;
  }
  return { counts, table };
}

/** a, b and c in P_k = (a z + b) P_(k−1) − c P_(k−2). */
function recurrence(k: number, m: number): [number, number, number] {
  if (k === 1) return [(m + 2) / 2, -m / 2, 0];
  const n = 2 * k + m;
  const divisor = 2 * k * (k + m) * (n - 2);
  return [((n - 1) * n * (n - 2)) / divisor, (-(n - 1) * m * m) / divisor, (2 * (k - 1) * (k + m - 1) * n) / divisor];
}
