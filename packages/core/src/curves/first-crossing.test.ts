import { expect, test } from 'vitest';
import { curveOf } from './curve.fixture.js';
import { diffractionLimit } from './diffraction-limit.js';
import { firstCrossing, mtf50 } from './first-crossing.js';

test('a perfect lens has its MTF50 at 0.40397 of the cutoff', () => {
  expect(mtf50(diffractionLimit({ cutoff: 500 }))).toBeCloseTo(201.986, 2);
});

test('the first of several crossings is found, in whatever order the points come', () => {
  expect(mtf50(curveOf([30, 20, 10, 0], [0, 0.8, 0, 1]))).toBe(5);
});

test('a two-sided curve is followed from the origin', () => {
  expect(mtf50(curveOf([-10, 0, 10], [0.2, 1, 0]))).toBe(5);
});

test('a curve that never crosses, or crossed before its first point, has no MTF50', () => {
  expect(mtf50(curveOf([0, 10], [1, 0.6]))).toBeUndefined();
  expect(mtf50(curveOf([10, 20, 30], [0.4, 0.6, 0.1]))).toBeUndefined();
  expect(mtf50(curveOf([], []))).toBeUndefined();
});

test('a point that only touches the level counts', () => {
  expect(mtf50(curveOf([0, 10, 20], [1, 0.5, 0.7]))).toBe(10);
  expect(firstCrossing(curveOf([0, 10, 20], [1, 0, 0]), 0)).toBe(10);
});

test('a rising curve crosses too', () => {
  const edge = curveOf([-2, 0, 2], [0, 0.4, 1], { axis: 'position', quantity: 'esf' });
  expect(firstCrossing(edge, 0.1)).toBeCloseTo(-1.5, 14);
  expect(() => mtf50(edge)).toThrow(/curve.axis must be "frequency"/);
});
