import { describe, expect, test } from 'vitest';
import { againstField } from './against-field.js';
import { curveOf } from './curve.fixture.js';
import { judgeCurves } from './judge.js';

const ramp = (end, traits = {}) => curveOf([0, end], [1, 0], traits);
const at = (value) => ({ fixed: { frequency: { value, unit: 'cy/mm' } } });
const valuesOf = (...args: Parameters<typeof judgeCurves>) => judgeCurves(...args).checks.map(({ value }) => value);
const labelsOf = (...args: Parameters<typeof judgeCurves>) => judgeCurves(...args).checks.map(({ label }) => label);

describe('ideal and model curves', () => {
  const curves = [
    ramp(100, { label: 'Measured, field 1', orientation: 'sagittal' }),
    curveOf([0, 20], [1, 0.95], { label: 'Theoretical, field 1', orientation: 'sagittal' }),
    ramp(60, { label: 'Design, field 1', role: 'model' }),
  ];
  const specification = [{ frequency: 50, min: 0.5 }];

  test('are skipped, even where they would fail', () => {
    expect(judgeCurves(curves, specification)).toMatchObject({
      pass: true,
      checks: [{ curveIndex: 0, pointIndex: 0, value: 0.5, at: 50, unit: 'cy/mm' }],
      skipped: [
        { curveIndex: 1, code: 'ideal' },
        { curveIndex: 2, code: 'model' },
      ],
    });
  });

  test.each([
    [{ only: ['theoretical'] }, [1]],
    [{ only: ['design', 'measured'] }, [0, 2]],
    [{ only: ['model'] }, [2]],
    [{ only: ['sagittal'] }, [0]],
    [{ only: ['field 1'] }, [0]],
    [{ include: ['ideal'] }, [0, 1]],
  ])('with %j, the curves judged are %j', (options, judged) => {
    expect(labelsOf(curves, specification, options)).toEqual(judged.map((i) => curves[i].label));
  });

  test('cannot make a pass on their own, and nor can no curve at all', () => {
    for (const given of [curves.slice(1), []]) {
      expect(judgeCurves(given, [{ frequency: 1, min: 0 }])).toMatchObject({ pass: false, checks: [{ label: null }] });
    }
  });
});

describe('a limited point', () => {
  // The MTF at 50 cy/mm is 0.8 on the axis, and falls by 0.02 a mm if tangential and by 0.01 if sagittal.
  const lens = [-20, 0, 10].flatMap((value) =>
    [0.02, 0.01].map((fall, i) =>
      curveOf([0, 50], [1, 0.8 - fall * Math.abs(value)], {
        label: `${'TS'[i]}${value}`,
        orientation: i === 0 ? 'tangential' : 'sagittal',
        fixed: { field: { value, unit: 'mm' } },
      }),
    ),
  );
  const point = (limits) => [{ frequency: 50, min: 0.55, ...limits }];

  test('holds only its orientation, under either name, and its field on both sides of the axis', () => {
    expect(labelsOf(lens, point({ orientation: 'x' }))).toEqual(['S-20', 'S0', 'S10']);
    expect(labelsOf(lens, point({ orientation: 'tangential', field: [10, Infinity] }))).toEqual(['T-20', 'T10']);
  });

  test.each([
    [{}, false],
    [{ field: [0, 10] }, true],
    [{ field: [10, 20] }, false],
    [{ orientation: 'sagittal' }, true],
    [{ field: [25, 30] }, false],
  ])('%j gives the same verdict against frequency and against field', (limits, pass) => {
    expect([lens, againstField(lens, [50])].map((curves) => judgeCurves(curves, point(limits)).pass)).toEqual([
      pass,
      pass,
    ]);
  });

  test('reads a curve across the field up to the very end of its range', () => {
    const [check] = judgeCurves(againstField(lens, [50]), point({ orientation: 'y', field: [0, 15] })).checks;
    expect(check).toMatchObject({ value: expect.closeTo(0.5, 12), at: -15, pass: false });
  });

  test('fails where no curve states an orientation or a field', () => {
    for (const [limits, code] of [
      [{ orientation: 'x' }, 'no-orientation'],
      [{ field: [0, 5] }, 'no-field'],
    ]) {
      expect(judgeCurves([ramp(1000)], point(limits))).toMatchObject({ pass: false, skipped: [{ code }] });
    }
  });

  test.each([
    { field: [5, 1] },
    { field: [-5, 5] },
    { field: 5 },
    { field: [0, NaN] },
    { orientation: 'radial' },
    { fields: [0, 1] },
  ])('%j is refused', (limits) => expect(() => judgeCurves(lens, point(limits))).toThrow(/specification\[0\]/));
});

test('a frequency is in its own unit, or else in that of the first MTF', () => {
  const curves = [ramp(1, { quantity: 'ptf', unit: 'cy/px' }), ramp(100), ramp(0.2, { unit: 'cy/um' })];
  expect(valuesOf(curves, [{ frequency: 50, min: 0 }])).toEqual([0.5, 0.75]);
  expect(valuesOf(curves, [{ frequency: 0.25, unit: 'cy/px', min: 0 }], { pitch: 5 })).toEqual([0.5, 0.75]);
});

describe('a curve through focus', () => {
  const sweep = (values, unit = 'mm') => curveOf([-0.1, 0, 0.1], values, { axis: 'focus', unit, ...at(50) });
  const specification = [{ frequency: 50, min: 0.5 }];

  test('is read in the image plane or at the focus given, never at its peak', () => {
    expect(valuesOf([sweep([0.2, 0.4, 0.9]), sweep([0.2, 0.6, 0.9], 'D')], specification)).toEqual([0.4, 0.6]);
    expect(valuesOf([sweep([0.2, 0.5, 1])], specification, { focus: 50 })).toEqual([0.75]);
  });

  test('fails in a gap, and at another frequency', () => {
    expect(judgeCurves([sweep([0.9, NaN, 0.9])], specification).checks).toMatchObject([{ pass: false, value: null }]);
    expect(judgeCurves([sweep([1, 1, 1])], [{ frequency: 30, min: 0 }])).toMatchObject({
      pass: false,
      skipped: [{ code: 'other-frequency' }],
    });
  });
});

test('the verdict carries the warnings of the curves that were judged', () => {
  const warned = (code, traits = {}) => ramp(100, { warnings: [{ code, message: code }], ...traits });
  const { warnings } = judgeCurves([warned('a'), warned('b', { role: 'ideal' })], [{ frequency: 1, min: 0 }]);
  expect(warnings.map(({ code }) => code)).toEqual(['a']);
});
