import { valueAt } from '@mtf-kit/core';
import { expect } from 'vitest';

/** A Gaussian PSF as rows from the top, with its peak at a row and column and widths in samples. */
export function gaussianRows({ width = 32, height = 32, row = 15, column = 16, sigmaX = 1.5, sigmaY = 2.5 } = {}) {
  return Array.from({ length: height }, (_, r) =>
    Array.from({ length: width }, (_, c) =>
      Math.exp(-((c - column) ** 2 / sigmaX ** 2 + (r - row) ** 2 / sigmaY ** 2) / 2),
    ),
  );
}

/** The MTF of a Gaussian whose sigma is in µm, at a frequency in cy/mm. */
export function gaussianMtf(sigma, frequency) {
  return Math.exp(-2 * ((Math.PI * sigma * frequency) / 1000) ** 2);
}

/** Checks the x and y curves of the default Gaussian, sampled at a pitch in µm. */
export function expectGaussian({ curves }, pitch, tolerance = 1e-4) {
  const frequency = 62.5 / pitch;
  expect(curves.map(({ orientation }) => orientation)).toEqual(['x', 'y', undefined]);
  expect(Math.abs(valueAt(curves[0], frequency) - gaussianMtf(1.5 * pitch, frequency))).toBeLessThan(tolerance);
  expect(Math.abs(valueAt(curves[1], frequency) - gaussianMtf(2.5 * pitch, frequency))).toBeLessThan(tolerance);
}
