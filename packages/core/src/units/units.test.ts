import { expect, it } from 'vitest';
import { isFrequencyUnit, unitFactor, unitRatio } from './units.js';

const SCALE = { pitch: 5, efl: 180 / Math.PI };

it.each([
  [0.05, 'cy/um', 50, 'cy/mm'],
  [254, 'cy/in', 10, 'cy/mm'],
  [2 * Math.PI, 'rad/mm', 10, 'cy/cm'],
  [500, 'cy/ph', 1000, 'lw/ph'],
  [1, 'cy/deg', 0.18 / Math.PI, 'cy/mrad'],
  // At this focal length, a degree spans one millimetre.
  [30, 'cy/deg', 30, 'lp/mm'],
  [1, 'cy/arcsec', 3.6, 'cy/µm'],
  [90, 'deg', Math.PI / 2, 'rad'],
  [0.1, 'cy/um', 0.5, 'cy/px'],
])('%d %s is %d %s, both ways', (value, from, converted, to) => {
  expect(value * unitFactor(from, to, SCALE)).toBeCloseTo(converted, 11);
  expect(converted * unitFactor(to, from, SCALE)).toBeCloseTo(value, 12);
});

it('converts the lengths that a lens may be drawn in', () => {
  expect(['in', 'cm', 'deg'].map((unit) => unitRatio(unit, 'mm'))).toEqual([25.4, 10, undefined]);
});

it('names the option that a conversion lacks', () => {
  const lacking = (option) => expect.objectContaining({ code: 'invalid-option', option });
  expect(() => unitFactor('cy/deg', 'cy/mm')).toThrow(lacking('efl'));
  expect(() => unitFactor('cy/um', 'cy/px')).toThrow(lacking('pitch'));
  expect(() => unitFactor('cy/px', 'lw/ph', { pitch: 5 })).toThrow(lacking('pictureHeight'));
  expect(() => unitFactor('mm', 'deg', SCALE)).toThrow(lacking('unit'));
});

it('takes no other text for a unit of frequency', () => {
  expect(['mm', 'cy/', 'cy/mm/s', 'cy/constructor', ''].some(isFrequencyUnit)).toBe(false);
});
