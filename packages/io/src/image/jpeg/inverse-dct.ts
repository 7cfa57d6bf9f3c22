/** The row and column, as 8 · row + column, of each coefficient in the order of the file. */
function zigzag(): Uint8Array {
  const rank = (index: number): number => {
    const diagonal = (index >> 3) + (index & 7);
    return 8 * diagonal + (diagonal % 2 ? index >> 3 : index & 7);
  };
  return new Uint8Array(64).map((_, index) => index).sort((a, b) => rank(a) - rank(b));
}

/** The samples of a component that is `columns` blocks wide, from its coefficients and their quantisation `steps`. */
export function inverseDct(coefficients: Int16Array, steps: Uint16Array, columns: number): Uint8ClampedArray {
  const samples = new Uint8ClampedArray(coefficients.length);
  const places = zigzag();
  const block = new Int32Array(64);
  for (let index = 0; index < coefficients.length / 64; index++) {
    for (let k = 0; k < 64; k++) block[places[k]] = coefficients[64 * index + k] * steps[k];
    // The first pass keeps two bits of fraction, and the second also divides by the transform's 8.
    for (let column = 0; column < 8; column++) transform(block, column, 8, 11);
    for (let row = 0; row < 8; row++) transform(block, 8 * row, 1, 18);
    const corner = 64 * index - 56 * (index % columns);
    for (let k = 0; k < 64; k++) samples[corner + (k >> 3) * 8 * columns + (k & 7)] = block[k] + 128;
  }
  return samples;
}

/**
 * Transforms eight values in place. The weights are 2¹³ √2 cos(kπ / 16), each with the rounding that it gets in
 * libjpeg's accurate integer transform, so that every sample equals that library's.
 */
function transform(block: Int32Array, start: number, stride: number, shift: number): void {
  const half = 1 << (shift - 1);
  const c0 = block[start];
  const c1 = block[start + stride];
  const c2 = block[start + 2 * stride];
  const c3 = block[start + 3 * stride];
  const c4 = block[start + 4 * stride];
  const c5 = block[start + 5 * stride];
  const c6 = block[start + 6 * stride];
  const c7 = block[start + 7 * stride];
  const sum = 8192 * (c0 + c4) + half;
  const difference = 8192 * (c0 - c4) + half;
  const outer = 10703 * c2 + 4433 * c6;
  const inner = 4433 * c2 - 10704 * c6;
  const odd0 = 11363 * c1 + 9633 * c3 + 6437 * c5 + 2260 * c7;
  const odd1 = 9633 * c1 - 2259 * c3 - 11362 * c5 - 6436 * c7;
  const odd2 = 6437 * c1 - 11362 * c3 + 2261 * c5 + 9633 * c7;
  const odd3 = 2260 * c1 - 6436 * c3 + 9633 * c5 - 11363 * c7;
  block[start] = (sum + outer + odd0) >> shift;
  block[start + stride] = (difference + inner + odd1) >> shift;
  block[start + 2 * stride] = (difference - inner + odd2) >> shift;
  block[start + 3 * stride] = (sum - outer + odd3) >> shift;
  block[start + 4 * stride] = (sum - outer - odd3) >> shift;
  block[start + 5 * stride] = (difference - inner - odd2) >> shift;
  block[start + 6 * stride] = (difference + inner - odd1) >> shift;
  block[start + 7 * stride] = (sum + outer - odd0) >> shift;
}
