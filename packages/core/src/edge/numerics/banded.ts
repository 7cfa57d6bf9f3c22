/** A symmetric matrix by its lower band: element (i, i − k) is `data[i * width + k]`. */
export interface BandedMatrix {
  data: Float64Array;
  size: number;
  width: number;
}

export function bandedMatrix(size: number, width: number): BandedMatrix {
  return { data: new Float64Array(size * width), size, width };
}

/**
 * Replaces a positive-definite matrix by its Cholesky factor (Golub and Van Loan, Matrix Computations, section 4.3),
 * with the diagonal inverted, and gives a function that solves with it in place.
 */
export function factorise({ data, size, width }: BandedMatrix): (values: Float64Array) => Float64Array {
  for (let i = 0; i < size; i++) {
    const first = Math.max(0, i - width + 1);
    for (let j = first; j <= i; j++) {
      let sum = data[i * width + i - j];
      for (let k = first; k < j; k++) sum -= data[i * width + i - k] * data[j * width + j - k];
      data[i * width + i - j] = j === i ? 1 / Math.sqrt(sum) : sum * data[j * width];
    }
  }
  if (width === 4) return (values) => solveNarrow(data, values);
  return (values) => {
    for (let i = 0; i < size; i++) {
      let sum = values[i];
      for (let k = 1; k < width && k <= i; k++) sum -= data[i * width + k] * values[i - k];
      values[i] = sum * data[i * width];
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = values[i];
      for (let k = 1; k < width && i + k < size; k++) sum -= data[(i + k) * width + k] * values[i + k];
      values[i] = sum * data[i * width];
    }
    return values;
  };
}

/** The same for a width of 4, which every spline has, with the last three unknowns kept at hand. */
function solveNarrow(factor: Float64Array, values: Float64Array): Float64Array {
  const size = values.length;
  for (let i = 0, a = 0, b = 0, c = 0; i < size; i++) {
    const next = (values[i] - factor[4 * i + 3] * c - factor[4 * i + 2] * b - factor[4 * i + 1] * a) * factor[4 * i];
    c = b;
    b = a;
    a = values[i] = next;
  }
  // Backward, a to c are what the unknowns found so far take from the next three.
  for (let i = size - 1, a = 0, b = 0, c = 0; i >= 0; i--) {
    const next = (values[i] = (values[i] - a) * factor[4 * i]);
    a = b + factor[4 * i + 1] * next;
    b = c + factor[4 * i + 2] * next;
    c = factor[4 * i + 3] * next;
  }
  return values;
}
