/**
 * Bluestein's chirp, exp(−i π k² / n), as (real, imaginary) pairs. Since kj = (k² + j² − (k − j)²) / 2, it turns a
 * transform of any length into a convolution, which can be padded to a convenient one.
 */
export function chirp(n: number): Float64Array {
  const pairs = new Float64Array(2 * n);
  for (let k = 0; k < n; k++) {
    const angle = (-Math.PI * ((k * k) % (2 * n))) / n;
    pairs[2 * k] = Math.cos(angle);
    pairs[2 * k + 1] = Math.sin(angle);
  }
  return pairs;
}

/** The other side of that convolution: the chirp's conjugate over `padded`, laid both ways round that many pairs. */
export function chirpFilter(pairs: Float64Array, padded: number): Float64Array {
  const filter = new Float64Array(2 * padded);
  for (let k = 0; k < pairs.length; k += 2) {
    const mirror = (2 * padded - k) % (2 * padded);
    filter[k] = filter[mirror] = pairs[k] / padded;
    filter[k + 1] = filter[mirror + 1] = -pairs[k + 1] / padded;
  }
  return filter;
}
