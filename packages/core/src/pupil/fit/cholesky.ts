/** A term is dropped when less than this share of its square is not already in the terms before it. */
const INDEPENDENT = 1e-13;

/** The lower factor of a symmetric matrix, given by its lower rows. A dependent term gets a column of zeros. */
export function cholesky(matrix: readonly Float64Array[]): Float64Array[] {
  const factor = matrix.map((row) => new Float64Array(row.length));
  factor.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i][j];
      for (let k = 0; k < j; k++) rest -= row[k] * factor[j][k];
      if (j < i) row[j] = factor[j][j] && rest / factor[j][j];
      else row[i] = rest > INDEPENDENT * matrix[i][i] ? Math.sqrt(rest) : 0;
    }
  });
  return factor;
}

/** Solves L Lᵀ x = b. The terms that the factor dropped come out as 0. */
export function solve(factor: readonly Float64Array[], b: ArrayLike<number>): Float64Array {
  const x = Float64Array.from(b);
  factor.forEach((row, i) => {
    for (let k = 0; k < i; k++) x[i] -= row[k] * x[k];
    x[i] = row[i] && x[i] / row[i];
  });
  for (let i = x.length - 1; i >= 0; i--) {
    x[i] = factor[i][i] && x[i] / factor[i][i];
    for (let k = 0; k < i; k++) x[k] -= factor[i][k] * x[i];
  }
  return x;
}
