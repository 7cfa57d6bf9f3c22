import { expect, test } from 'vitest';
import { curveOf } from '../curves/curve.fixture.js';
import { convertFrequency, FREQUENCY_UNITS } from './convert-frequency.js';

// Nyquist for 5 µm pixels, 4800 rows of them, behind a 50 mm lens.
const NYQUIST = { 'cy/mm': 100, 'cy/px': 0.5, 'lw/ph': 4800, 'cy/mrad': 5 };

test.each([
  { pitch: 5, pictureHeight: 24, efl: 50 },
  { pitch: 5, pictureRows: 4800, efl: 50 },
  { pictureRows: 4800, pictureHeight: 24, efl: 50 },
])('every unit converts to every other with %o', (scale) => {
  for (const from of FREQUENCY_UNITS) {
    for (const to of FREQUENCY_UNITS) {
      const converted = convertFrequency(curveOf([NYQUIST[from]], [0.3], { unit: from }), to, scale);
      expect(converted.coords[0] / NYQUIST[to]).toBeCloseTo(1, 14);
      expect(converted.unit).toBe(to);
    }
  }
});

test('a picture height in pixels needs no pitch', () => {
  expect(convertFrequency(curveOf([0.5], [1], { unit: 'cy/px' }), 'lw/ph', { pictureRows: 1080 }).coords[0]).toBe(1080);
});

test('band and warnings come along, and no array is shared', () => {
  const band = { low: Float64Array.of(0.2), high: Float64Array.of(0.4) };
  const curve = curveOf([100], [0.3], { band, orientation: 'y', warnings: [{ code: 'a', message: 'b' }] });
  const converted = convertFrequency(curve, 'cy/mm');
  expect(converted).toEqual(curve);
  expect(converted.values).not.toBe(curve.values);
  expect(converted.band?.low).not.toBe(band.low);
});

test('a through-focus curve has its fixed frequency converted', () => {
  const fixed = { frequency: { value: 100, unit: 'cy/mm' } };
  const converted = convertFrequency(curveOf([7], [1], { axis: 'focus', unit: 'um', fixed }), 'cy/px', { pitch: 5 });
  expect([converted.coords[0], converted.unit, converted.fixed?.frequency]).toEqual([
    7,
    'um',
    { value: 0.5, unit: 'cy/px' },
  ]);
});

test('a missing scale is named', () => {
  expect(() => convertFrequency(curveOf([1], [1]), 'cy/px')).toThrow(/pitch must be the pixel pitch in µm/);
  expect(() => convertFrequency(curveOf([1], [1]), 'cy/mrad', { efl: 0 })).toThrow(/efl must be a positive/);
});
