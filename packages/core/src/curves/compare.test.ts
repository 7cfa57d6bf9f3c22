import { expect, test } from 'vitest';
import { compareCurves, onCommonAxis } from './compare.js';
import { curveOf } from './curve.fixture.js';

const ramp = (end, traits = {}) => curveOf([0, end], [1, 0], traits);
const pairs = (...args: Parameters<typeof compareCurves>) =>
  compareCurves(...args).map(({ label, reference }) => [label, reference]);

test('two ramps are furthest apart where the shorter ends, in any unit', () => {
  // The gap grows in a straight line to 0.5, so its RMS is 0.5 / √3.
  expect(compareCurves(ramp(200), [ramp(0.5, { unit: 'cy/px' })], { pitch: 5 })).toMatchObject([
    { largest: -0.5, at: 100, unit: 'cy/mm', rms: expect.closeTo(0.5 / Math.sqrt(3), 2) },
  ]);
  expect(compareCurves(ramp(200), ramp(100), { maxFrequency: 50 })).toMatchObject([{ largest: -0.25, at: 50 }]);
});

test('a narrow dip between the even steps is found', () => {
  const dipped = curveOf([0, 50.1, 50.2, 50.3, 100], [1, 1, 0.7, 1, 1]);
  expect(compareCurves(curveOf([0, 100], [1, 1]), dipped)).toMatchObject([
    { largest: expect.closeTo(-0.3, 12), at: 50.2 },
  ]);
});

test('a curve is set against the one with its direction and field, or against none', () => {
  const placed = (label, orientation, value, unit = 'mm') =>
    ramp(100, { label, orientation, fixed: { field: { value, unit } } });
  const design = [placed('T0', 'tangential', 0), placed('S0', 'sagittal', 0), placed('T5', 'tangential', 5)];
  const measured = [
    placed('a', 'tangential', 5000, 'um'),
    placed('b', 'sagittal', 5),
    ramp(50, { label: 'x', orientation: 'x' }),
    ramp(50, { label: 'y', orientation: 'y' }),
  ];
  expect(pairs(design, measured)).toEqual([
    ['a', 'T5'],
    ['x', 'S0'],
  ]);
});

test('a measurement is set against a model, but an ideal only against an ideal', () => {
  const design = [ramp(400, { label: 'Limit', role: 'ideal' }), ramp(200, { label: 'Design', role: 'model' })];
  expect(pairs(design, [ramp(100, { label: 'Unit 1' }), ramp(400, { label: 'Theoretical' })])).toEqual([
    ['Unit 1', 'Design'],
    ['Theoretical', 'Limit'],
  ]);
});

test('curves across the field meet at the same frequency, whatever its unit', () => {
  const across = (label, value, unit) =>
    ramp(20, { label, axis: 'field', unit: 'mm', fixed: { frequency: { value, unit } } });
  const design = [across('10', 10, 'cy/mm'), across('30', 30, 'cy/mm')];
  expect(pairs(design, [across('bench', 0.03, 'cy/um')])).toEqual([['bench', '30']]);
});

test('curves through focus meet in one unit of length, but never meet curves against frequency', () => {
  const sweep = (end, unit) => [ramp(end, { axis: 'focus', unit })];
  expect(onCommonAxis([sweep(100, 'um'), sweep(0.2, 'mm')])[1][0]).toMatchObject({
    unit: 'um',
    coords: Float64Array.of(0, 200),
  });
  expect(() => onCommonAxis([sweep(100, 'um'), [ramp(1)]], {}, ['a', 'b'])).toThrow(
    /a has MTF against focus, b has MTF against frequency/,
  );
});
