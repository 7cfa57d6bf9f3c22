import FFT from 'fft.js';
import { chirp, chirpFilter } from './chirp.js';

/** Transforms in place the line that starts at `start` and steps by `stride`. */
export type LineTransform = (real: Float64Array, imag: Float64Array, start: number, stride: number) => void;

/** fft.js takes powers of two only, so other lengths go through Bluestein's convolution. */
export function lineTransform(n: number): LineTransform {
  const isDirect = n > 1 && (n & (n - 1)) === 0;
  const padded = isDirect ? n : 2 ** Math.ceil(Math.log2(2 * n));
  const fft = new FFT(padded);
  const input = new Float64Array(2 * padded);
  const output = new Float64Array(2 * padded);
  const factors = isDirect ? undefined : chirp(n);
  const filter = new Float64Array(2 * padded);
  if (factors) fft.transform(filter, chirpFilter(factors, padded));

  return (real, imag, start, stride) => {
    for (let k = 0; k < n; k++) {
      input[2 * k] = real[start + k * stride];
      input[2 * k + 1] = imag[start + k * stride];
    }
    if (factors) {
      multiply(input.fill(0, 2 * n), factors);
      fft.transform(output, input);
      multiply(output, filter);
      fft.transform(input, output);
      // A forward transform read backwards is the inverse.
      for (let k = 0; k < 2 * n; k++) output[k] = input[((2 * padded - k + (k & 1)) % (2 * padded)) + (k & 1)];
      multiply(output, factors);
    } else fft.transform(output, input);
    for (let k = 0; k < n; k++) {
      real[start + k * stride] = output[2 * k];
      imag[start + k * stride] = output[2 * k + 1];
    }
  };
}

function multiply(pairs: Float64Array, factors: Float64Array): void {
  for (let k = 0; k < factors.length; k += 2) {
    const real = pairs[k] * factors[k] - pairs[k + 1] * factors[k + 1];
    pairs[k + 1] = pairs[k] * factors[k + 1] + pairs[k + 1] * factors[k];
    pairs[k] = real;
  }
}
