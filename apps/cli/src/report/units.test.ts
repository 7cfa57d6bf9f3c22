import { expect, it } from 'vitest';
import { convertValue, lengthFactor } from './units.js';

it.each([
  [0.05, 'cy/um', 50, 'cy/mm'],
  [254, 'cy/in', 10, 'cy/mm'],
  [2 * Math.PI, 'rad/mm', 10, 'cy/cm'],
  [500, 'cy/ph', 1000, 'lw/ph'],
  [1, 'cy/deg', 0.18 / Math.PI, 'cy/mrad'],
  [0.1, 'cy/um', 0.5, 'cy/px'],
])('%d %s is %d %s, both ways', (value, from, converted, to) => {
  expect(convertValue(value, from, to, { pitch: 5 })).toBeCloseTo(converted, 12);
  expect(convertValue(converted, to, from, { pitch: 5 })).toBeCloseTo(value, 12);
});

it('converts the lengths that a lens may be drawn in', () => {
  expect(['in', 'cm', 'deg'].map((unit) => lengthFactor(unit, 'mm'))).toEqual([25.4, 10, NaN]);
});
