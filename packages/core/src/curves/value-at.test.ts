import { expect, test } from 'vitest';
import { curveOf } from './curve.fixture.js';
import { valueAt } from './value-at.js';

test('a value is linear between points that come in any order', () => {
  expect(valueAt(curveOf([20, 0, 10], [0.2, 1, 0.8]), 15)).toBeCloseTo(0.5, 14);
});

test('nothing is extrapolated, but rounding does not lose an end point', () => {
  const curve = curveOf([0.1 + 0.2, 0.7 + 0.1], [0.9, 0.4]);
  expect([0.29, 0.3, 0.8, 0.81].map((coord) => valueAt(curve, coord))).toEqual([undefined, 0.9, 0.4, undefined]);
});

test('missing points are passed over', () => {
  expect(valueAt(curveOf([0, 10, 20, 30], [1, NaN, 0.5, NaN]), 10)).toBe(0.75);
  expect(valueAt(curveOf([0, 10, 20, 30], [1, NaN, 0.5, NaN]), 25)).toBeUndefined();
});

test('what is not a curve is refused by name', () => {
  expect(() => valueAt(curveOf([0, 1], [1]), 0)).toThrow(/each of the 2 coords, but holds 1/);
  expect(() => valueAt({ data: [] } as never, 0)).toThrow(/mtf\.slices\(\)\.x/);
  expect(() => valueAt(curveOf([0], [1]), NaN)).toThrow(/coord must be a finite number/);
});
