import { expect, test } from 'vitest';
import { airy, axisOf, gaussian, gridOf, squarePsf } from './psf.fixture.js';
import { truePeak } from './true-peak.js';

test.each([64, 65])('a peak between Nyquist samples is found at its full height on a grid of %i', (n) => {
  const peak = truePeak(squarePsf(32, n, 4.4, -7.5));
  expect(peak.value).toBeCloseTo(1, 4);
  expect(peak.x).toBeCloseTo(4.4, 2);
  expect(peak.y).toBeCloseTo(-7.5, 2);
});

test('an Airy pattern peaks at 1 wherever it lies', () => {
  expect(truePeak(airy(64, 0.3, 0.5)).value).toBeCloseTo(1, 5);
  expect(truePeak(airy(64))).toEqual({ x: 0, y: 0, value: expect.closeTo(1, 12) });
});

test('unequal pitches are honoured', () => {
  expect(truePeak(gaussian(3, 2))).toEqual({
    x: expect.closeTo(1.3, 3),
    y: expect.closeTo(-2.1, 3),
    value: expect.closeTo(3, 6),
  });
});

test('the highest peak wins although another holds the largest sample', () => {
  const spot = (x: number, y: number) => Math.exp(-(x * x + y * y) / 3);
  const peak = truePeak(gridOf(axisOf(48, 1), axisOf(48, 1), (x, y) => 0.95 * spot(x + 8, y) + spot(x - 8.5, y - 0.5)));
  expect(peak).toEqual({ x: expect.closeTo(8.5, 3), y: expect.closeTo(0.5, 3), value: expect.closeTo(1, 3) });
});
