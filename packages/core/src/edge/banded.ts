/** A symmetric matrix by its lower band: element (i, i − k) is `data[i * width + k]`. */
export interface BandedMatrix {
  data: Float64Array;
  size: number;
  width: number;
}

export function bandedMatrix(size: number, width: number): BandedMatrix {
  return { data: new Float64Array(size * width), size, width };
}

/** Adds `weight · v vᵀ`, where v is `values` from index `start` on and 0 elsewhere. */
export function addOuterProduct(matrix: BandedMatrix, start: number, values: Float64Array, weight: number): void {
  const { data, width } = matrix;
  for (let i = 0; i < values.length; i++) {
    for (let j = 0; j <= i; j++) data[(start + i) * width + i - j] += weight * values[i] * values[j];
  }
}

/** Replaces a positive-definite matrix by its Cholesky factor, and gives a function that solves with it in place. */
export function factorise({ data, size, width }: BandedMatrix): (values: Float64Array) => Float64Array {
  for (let i = 0; i < size; i++) {
    const first = Math.max(0, i - width + 1);
    for (let j = first; j <= i; j++) {
      let sum = data[i * width + i - j];
      for (let k = first; k < j; k++) sum -= data[i * width + i - k] * data[j * width + j - k];
      data[i * width + i - j] = j === i ? Math.sqrt(sum) : sum / data[j * width];
    }
  }
  return (values) => {
    for (let i = 0; i < size; i++) {
      let sum = values[i];
      for (let k = 1; k < width && k <= i; k++) sum -= data[i * width + k] * values[i - k];
      values[i] = sum / data[i * width];
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = values[i];
      for (let k = 1; k < width && i + k < size; k++) sum -= data[(i + k) * width + k] * values[i + k];
      values[i] = sum / data[i * width];
    }
    return values;
  };
}
