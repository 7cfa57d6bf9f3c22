import { describe, expect, test } from 'vitest';
import { checkReport } from './verdict.js';
import { MIN_FLAG } from '../flags/specification.js';

function curve(coords, values, traits = {}) {
  return {
    label: 'lens',
    coords: Float64Array.from(coords),
    values: Float64Array.from(values),
    axis: 'frequency',
    unit: 'cy/mm',
    ...traits,
  };
}
const ramp = (traits?) => curve([0, 100], [1, 0], traits);
const at = (value) => ({ fixed: { frequency: { value, unit: 'cy/mm' } } });

function check(curves, min, flags = {}, warnings = []) {
  return checkReport({ title: '', curves, warnings, tables: [], drawings: [] }, MIN_FLAG.parse(min, '--min'), flags);
}
const valuesOf = (report) => report.data.checks.map(({ value }) => value);

describe('a curve against frequency', () => {
  test('passes at the limit itself, and fails just under it with the digits to show that', () => {
    expect(check([ramp()], '0.5@50').pass).toBe(true);
    expect(check([ramp()], '0.5@50.001').tables[0].rows[0].slice(0, 3)).toEqual(['FAIL', 'lens', '0.49999']);
  });

  test('fails at a frequency that it does not reach, at either end', () => {
    const report = check([curve([10, 40], [0.9, 0.8])], '0@50,0@5');
    expect(report.data.checks).toMatchObject([
      { pass: false, value: null },
      { pass: false, value: null },
    ]);
  });

  test('is converted from another unit, or refused', () => {
    const pixels = curve([0, 1], [1, 0], { unit: 'cy/px' });
    expect(valuesOf(check([pixels], '0.3@50', { pitch: 5 }))).toEqual([0.75]);
    expect(valuesOf(check([ramp()], '0.3@0.1cy/px', { pitch: 5 }))).toEqual([0.8]);
    expect(() => check([pixels], '0.3@50')).toThrow(expect.objectContaining({ option: 'pitch' }));
    expect(() => check([curve([0, 2000], [1, 0], { unit: 'lw/ph' })], '0.3@50')).toThrow(
      expect.objectContaining({ option: 'pictureHeight' }),
    );
  });

  test('takes a bare frequency below 1 only when it is in cy/px', () => {
    expect(valuesOf(check([curve([0, 1], [1, 0], { unit: 'cy/px' })], '0.3@0.25'))).toEqual([0.75]);
    expect(() => check([ramp()], '0.3@0.25', { pitch: 5 })).toThrow(/0\.25cy\/px or/);
  });

  test('is called marginal when its band holds the limit', () => {
    const band = { low: Float64Array.of(0.9, -0.1), high: Float64Array.of(1.1, 0.1) };
    expect(check([ramp({ band })], '0.45@50').data.checks[0].note).toBe('marginal: its band spans 0.400 to 0.600');
  });
});

describe('curves that are not the lens', () => {
  const others = [
    ramp({ label: 'Diffraction limit, sagittal' }),
    ramp({ label: 'Theoretical' }),
    ramp({ quantity: 'ptf' }),
  ];

  test('are skipped', () => {
    const report = check([...others, curve([0, 100], [1, 0.9])], '0.9@50');
    expect([report.pass, report.data.skipped.length]).toEqual([true, 3]);
  });

  test('do not include a lens whose label only mentions the ideal', () => {
    expect(check([ramp({ label: 'Unit 3, near diffraction limit' }), curve([0, 100], [1, 0.9])], '0.9@50').pass).toBe(
      false,
    );
  });

  test('cannot make a pass on their own', () => {
    expect(() => check(others, '0.1@50')).toThrow(/nothing to check/);
    expect(() => check(others, '0.1@50', { only: ['sagittal'] })).toThrow(/nothing to check/);
    expect(() => check([], '0.1@50')).toThrow(/nothing to check/);
  });
});

describe('curves at a fixed frequency', () => {
  const field = [50, 100].map((frequency) =>
    curve([0, 10, 20], [0.9, 20 / frequency, 0.8], { axis: 'field', unit: 'mm', ...at(frequency) }),
  );
  const focus = curve([-0.1, 0, 0.1], [0.2, 0.4, 0.9], { axis: 'focus', unit: 'mm', ...at(50) });

  test('across the field are as good as their lowest point, at their own frequency alone', () => {
    expect(check(field, '0.3@50').data.checks).toMatchObject([{ pass: true, value: 0.4 }]);
    expect(check(field, '0.3@50,0.3@100').pass).toBe(false);
  });

  test('fail a demand at a frequency that none of them has', () => {
    expect(check(field, '0.3@50,0@75').data.checks).toMatchObject([{ pass: true }, { pass: false, label: null }]);
  });

  test('through focus are read in the image plane, not at their peak', () => {
    expect(valuesOf(check([focus], '0.5@50'))).toEqual([0.4]);
    expect(valuesOf(check([focus], '0.5@50', { focus: 100 }))).toEqual([0.9]);
    expect(check([focus], '0@50', { focus: 200 }).pass).toBe(false);
  });
});

test('--focus picks one plane of a scan', () => {
  const scan = [3.2, 3.3].map((value) =>
    curve([0, 100], [1, value - 3.2], { fixed: { focus: { value, unit: 'mm' } } }),
  );
  expect(check(scan, '0.52@50').pass).toBe(false);
  expect(check(scan, '0.52@50', { focus: 3300 }).pass).toBe(true);
  expect(() => check(scan, '0.52@50', { focus: 0 })).toThrow(/another focus/);
  expect(() => check([ramp()], '0.1@50', { focus: 20 })).toThrow(/no focus stated/);
});

test('a warning is named in the verdict, and fails it under --strict', () => {
  const warnings = [{ code: 'clipped', message: 'Clipped.' }];
  expect(check([ramp()], '0.3@50', {}, warnings).facts).toEqual([['Verdict', 'PASS: 1 check passed, with 1 warning']]);
  expect(check([ramp()], '0.3@50', { strict: true }, warnings).pass).toBe(false);
});
