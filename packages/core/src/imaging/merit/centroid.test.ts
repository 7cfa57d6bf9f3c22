import { expect, test } from 'vitest';
import { centroid } from './centroid.js';
import { gaussian, squarePsf } from './psf.fixture.js';

test('a Gaussian has its centroid at its centre', () => {
  expect(centroid(gaussian(3, 2))).toEqual({ x: expect.closeTo(1.3, 9), y: expect.closeTo(-2.1, 9) });
});

test('tails that wrap round do not bias a periodic PSF', () => {
  expect(centroid(squarePsf(32, 64, 20.4, 0), true)).toEqual({ x: expect.closeTo(20.4, 10), y: expect.closeTo(0, 10) });
});
