import { expect, test } from 'vitest';
import { fwhm } from './fwhm.js';
import { airy, axisOf, gaussian, gridOf } from './psf.fixture.js';

test.each([0, 0.27, 0.5])('an Airy pattern %d samples off centre is 1.02899 λN wide', (offset) => {
  expect(fwhm(airy(64, offset, -offset))).toEqual({ x: expect.closeTo(2.05799, 3), y: expect.closeTo(2.05799, 3) });
});

test('a Gaussian is 2.3548 σ wide along each axis', () => {
  const width = Math.sqrt(8 * Math.LN2);
  expect(fwhm(gaussian(3, 2))).toEqual({ x: expect.closeTo(3 * width, 5), y: expect.closeTo(2 * width, 5) });
});

test('a PSF that does not fall to half on its grid has no width', () => {
  expect(fwhm(gaussian(40, 2)).x).toBeNaN();
});

test('a ring is as wide as its outer half-height circle, wherever on it the peak falls', () => {
  const ring = gridOf(axisOf(64, 1), axisOf(64, 1), (x, y) => Math.exp(-((Math.hypot(x - 0.3, y) - 12.2) ** 2) / 8));
  const diameter = expect.closeTo(24.4 + 2 * Math.sqrt(8 * Math.LN2), 3);
  expect(fwhm(ring)).toEqual({ x: diameter, y: diameter });
});
