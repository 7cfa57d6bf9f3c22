import { allocate } from '../../model/allocate.js';
import {
  halfWidthWithin,
  wrap,
  type Backend,
  type ComplexBackend,
  type Plane,
  type Survey,
} from '../contract/backend.js';
import { phaseOfRow, type Field, type WeightedField } from '../contract/field.js';
import { lineTransform } from './line-transform.js';

/** The transforms on fft.js, written for plainness: they run where WebAssembly cannot, and check the kernel. */
export const portableBackend: Backend = {
  intensity,
  modulus,
  rowModuli,
  survey,
  eachBentCell({ width, height }, take) {
    for (let row = height - 3; row > 0; row--) for (let column = 1; column < width - 2; column++) take(row, column);
  },
  autocorrelation: (fields, size, reach) =>
    modulus({ data: intensity(fields, size), width: size, height: size }, reach),
};

export const portableComplexBackend: ComplexBackend = {
  rowAutocorrelation,
  spectrum,
};

function intensity(fields: readonly WeightedField[], size: number): Float64Array {
  const sum = allocate(size * size);
  const real = allocate(size * size);
  const imag = allocate(size * size);
  const transform = lineTransform(size);
  for (const field of fields) {
    const { samples, weight } = field;
    real.fill(0);
    imag.fill(0);
    for (let row = 0; row < samples; row++) {
      writeRow(field, row, real.subarray(row * size), imag.subarray(row * size));
      transform(real, imag, row * size, 1);
    }
    for (let column = 0; column < size; column++) transform(real, imag, column, size);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        const from = wrap(row - (size >> 1), size) * size + wrap(column - (size >> 1), size);
        sum[row * size + column] += weight * (real[from] ** 2 + imag[from] ** 2);
      }
    }
  }
  return sum;
}

/** Writes A · exp(i 2π φ) where a row of a field passes light. */
function writeRow(field: Field, row: number, real: Float64Array, imag: Float64Array): void {
  const { samples, amplitude } = field;
  const waves = new Float64Array(samples);
  phaseOfRow(field, row, waves);
  waves.forEach((phase, column) => {
    if (Number.isNaN(phase)) return;
    const magnitude = amplitude ? amplitude[row * samples + column] : 1;
    real[column] = magnitude * Math.cos(2 * Math.PI * phase);
    imag[column] = magnitude * Math.sin(2 * Math.PI * phase);
  });
}

function rowAutocorrelation(field: Field): { real: Float64Array; imag: Float64Array } {
  const size = 2 * field.samples;
  const transform = lineTransform(size);
  const [real, imag, spread] = [0, 1, 2].map(() => allocate(size));
  field.runs.forEach((_, row) => {
    writeRow(field, row, real.fill(0), imag.fill(0));
    transform(real, imag, 0, 1);
    for (let k = 0; k < size; k++) spread[k] += (real[k] ** 2 + imag[k] ** 2) / size;
  });
  transform(spread, imag.fill(0), 0, 1);
  return { real: spread.slice(0, field.samples), imag: imag.slice(0, field.samples) };
}

function rowModuli({ data, width, height }: Plane, size: number, moduli: Plane): void {
  const transform = lineTransform(size);
  const [real, imag] = [allocate(size), allocate(size)];
  for (let row = 0; row < height; row++) {
    real.fill(0).set(data.subarray(row * width, (row + 1) * width));
    transform(real, imag.fill(0), 0, 1);
    for (let k = 0; k < moduli.width; k++) moduli.data[row * moduli.width + k] = Math.hypot(real[k], imag[k]);
  }
}

function spectrum({ data, width, height }: Plane): { real: Float64Array; imag: Float64Array } {
  const [re, im, real, imag] = [0, 1, 2, 3].map(() => allocate(data.length));
  re.set(data);
  const alongRow = lineTransform(width);
  const alongColumn = lineTransform(height);
  for (let row = 0; row < height; row++) alongRow(re, im, row * width, 1);
  for (let column = 0; column <= width >> 1; column++) alongColumn(re, im, column, width);

  // The image is real, so negative frequencies are the conjugates of positive ones.
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const sign = column < width >> 1 ? -1 : 1;
      const from = wrap(sign * (row - (height >> 1)), height) * width + sign * (column - (width >> 1));
      real[row * width + column] = re[from] / re[0];
      imag[row * width + column] = (sign * im[from]) / re[0];
    }
  }
  return { real, imag };
}

function modulus(image: Plane, reach: number): Float64Array {
  const { width, height } = image;
  const { real, imag } = spectrum(image);
  for (let row = 0; row < height; row++) {
    const half = halfWidthWithin(reach, row - (height >> 1));
    for (let column = 0, i = row * width; column < width; column++, i++) {
      real[i] = Math.abs(column - (width >> 1)) <= half ? Math.sqrt(real[i] ** 2 + imag[i] ** 2) : 0;
    }
  }
  real[(height >> 1) * width + (width >> 1)] = 1;
  return real;
}

function survey({ data, width, height }: Plane): Survey {
  const found = { x: new Float64Array(width), y: new Float64Array(height), negative: 0, least: 0 };
  data.forEach((value, i) => {
    found.x[i % width] += value;
    found.y[Math.floor(i / width)] += value;
    found.negative += Math.min(value, 0);
    found.least = Math.min(value, found.least);
  });
  return found;
}
