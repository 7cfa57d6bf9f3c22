import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { largestDifference, randomValues } from '../model/numbers.fixture.js';
import { pupilModel } from '../pupil/model/pupil-model.js';
import { sampleField } from '../pupil/model/sample-field.js';
import { fourierBackend } from './choose-backend.js';
import { portableBackend, portableComplexBackend } from './portable/portable-backend.js';
import { simdBackend, simdComplexBackend } from './simd/simd-backend.js';

function fieldOf(options, weight = 1) {
  const model = pupilModel(options);
  const field = sampleField(model, model.terms, model.lattice, model.wavelength);
  return { ...field, weight: weight / field.totalAmplitude ** 2 };
}

function directTransform(real, imag) {
  const n = real.length;
  const part = (turn) =>
    real.map((_, k) =>
      real.reduce((sum, re, j) => {
        const angle = (-2 * Math.PI * ((j * k) % n)) / n - turn;
        return sum + re * Math.cos(angle) - imag[j] * Math.sin(angle);
      }, 0),
    );
  return [part(0), part(Math.PI / 2)];
}

test('Node runs the kernel', () => {
  expect(fourierBackend()).toBe('simd');
});

test.each([
  [37, 41],
  [8, 5],
  [2, 2],
])('the kernel surveys an image of %d by %d, and finds its bends, as plain loops do', (width, height) => {
  const data = randomValues(width * height, width).map((value) => value - 0.3);
  const [ours, theirs] = [simdBackend('double'), portableBackend].map((one) => one.survey({ data, width, height }));
  for (const axis of ['x', 'y']) expect(largestDifference(ours[axis], theirs[axis])).toBeLessThan(1e-13);
  expect([ours.negative, ours.least]).toEqual([expect.closeTo(theirs.negative, 11), theirs.least]);

  const bend = (at, step) => Math.abs(data[at - step] - data[at] - data[at + step] + data[at + 2 * step]);
  const [visited, all] = [simdBackend('double'), portableBackend].map((one) => {
    const cells = [];
    one.eachBentCell({ data, width, height }, (row, column) => (cells.push(row * width + column), 1.5));
    return cells;
  });
  const bent = all.filter((at) => bend(at, 1) + bend(at, width) >= 1.5);
  expect(all).toEqual(expect.arrayContaining(visited));
  expect(visited).toEqual(expect.arrayContaining(bent));
  expect(visited.length).toBeLessThanOrEqual(2 * bent.length + 2);
});

describe.each([
  ['SIMD', simdBackend('double'), 1e-14],
  ['single-precision SIMD', simdBackend('single'), 5e-7],
  ['portable', portableBackend, 1e-14],
])('the %s back end', (_, backend, tolerance) => {
  test('gives the direct sum at every length to 70, and at longer smooth and prime ones', () => {
    for (const n of [...Array.from({ length: 70 }, (_, k) => k + 1), 128, 257, 600, 1000, 1024, 2048]) {
      // Eleven rows fill one batch of the kernel and part of another. Every other length is padded.
      const [width, height] = [n % 2 ? n : Math.ceil(n / 3), n > 70 ? 3 : 11];
      const data = randomValues(width * height, n);
      const moduli = { data: new Float64Array(n * height), width: n, height };
      backend.rowModuli({ data, width, height }, n, moduli);
      for (let row = 0; row < height; row++) {
        const padded = new Float64Array(n).map((_, k) => (k < width ? data[row * width + k] : 0));
        const [real, imag] = directTransform(padded, new Float64Array(n));
        const expected = real.map((value, k) => Math.hypot(value, imag[k]));
        expect(
          largestDifference(moduli.data.subarray(row * n, (row + 1) * n), expected) / n,
          `length ${n}`,
        ).toBeLessThan(tolerance);
      }
    }
  });
});

describe.each([
  ['double', 1e-12],
  ['single', 2e-6],
])('the kernel in %s precision agrees with fft.js to %d', (precision, tolerance) => {
  const [kernel, complexKernel] = [simdBackend(precision), simdComplexBackend(precision)];

  test('on images of any shape', () => {
    const side = fc.integer({ min: 2, max: 70 });
    const agree = (width, height, reach) => {
      const image = { data: randomValues(width * height, width), width, height };
      const [ours, theirs] = [complexKernel, portableComplexBackend].map((backend) => backend.spectrum(image));
      expect(largestDifference(ours.real, theirs.real)).toBeLessThan(tolerance);
      expect(largestDifference(ours.imag, theirs.imag)).toBeLessThan(tolerance);
      expect(largestDifference(kernel.modulus(image, reach), portableBackend.modulus(image, reach))).toBeLessThan(
        tolerance,
      );
    };
    const examples = [
      [1000, 6, Infinity],
      [5, 1031, Infinity],
      [256, 256, 127],
    ];
    fc.assert(fc.property(side, side, fc.constantFrom(Infinity, 9.5), agree), { seed: 1, numRuns: 150, examples });
  });

  test('on fields of any size, padding, aperture and number', () => {
    const axis = [-0.6, -0.2, 0.1, 0.6];
    const map = { x: axis, y: axis, data: randomValues(16, 3) };
    const pupil = fc.record(
      {
        samples: fc.integer({ min: 7, max: 45 }),
        aperture: fc.constantFrom(
          {},
          { shape: 'rectangle' },
          { shape: 'ellipse', aspect: 0.3 },
          { obscuration: 0.4, vanes: { count: 3, width: 0.05 } },
        ),
        zernikes: fc.record({
          terms: fc.dictionary(
            fc.integer({ min: 1, max: 36 }).map(String),
            fc.integer({ min: -99, max: 99 }).map((k) => k / 300),
          ),
        }),
        opd: fc.constant({ ...map, unit: 'waves' }),
        transmission: fc.constant(map),
      },
      { requiredKeys: ['samples'] },
    );
    const agree = (pupils, Q) => {
      const fields = pupils.map((options, k) => fieldOf(options, 1 / (k + 1)));
      const size = Math.ceil(Q * Math.max(...pupils.map(({ samples }) => samples)));
      const [ours, theirs] = [kernel, portableBackend].map((backend) => ({
        psf: backend.intensity(fields, size),
        mtf: backend.autocorrelation(fields, size, Infinity),
      }));
      const half = size >> 1;
      const fromOrigin = (stride) =>
        Array.from({ length: half + 1 }, (_, k) => theirs.mtf[half * (size + 1) - k * stride]);
      Object.assign(ours, kernel.axisAutocorrelation(fields, size));
      Object.assign(theirs, { x: fromOrigin(1), y: fromOrigin(size) });
      for (const key of ['psf', 'mtf', 'x', 'y'])
        expect(largestDifference(ours[key], theirs[key]), key).toBeLessThan(tolerance);
    };
    const examples = [
      [[{ samples: 128, zernikes: { terms: { 4: 3, 7: 0.5, 1800: 0.1 } } }], 2],
      [[{ samples: 300, zernikes: { terms: { 6: 1 } } }], 2],
    ];
    const padding = fc.constantFrom(1, 1.3, 1.97, 2, 2.1, 3);
    fc.assert(fc.property(fc.array(pupil, { minLength: 1, maxLength: 3 }), padding, agree), {
      seed: 2,
      numRuns: 150,
      examples,
    });
  });
});
