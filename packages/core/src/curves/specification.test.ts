import { expect, test } from 'vitest';
import { checkSpecification } from './specification.js';
import { curveOf } from './curve.fixture.js';

const curve = curveOf([0, 100], [1, 0.5], { warnings: [{ code: 'aliased', message: 'Raise Q.' }] });

test('each point gets a verdict, and the whole keeps the warnings', () => {
  const result = checkSpecification(curve, [
    { frequency: 50, min: 0.75 },
    { frequency: 100, min: 0.6 },
  ]);
  expect(result.points.map(({ value, pass }) => [value, pass])).toEqual([
    [0.75, true],
    [0.5, false],
  ]);
  expect(result).toMatchObject({ pass: false, warnings: curve.warnings });
});

test('a point outside the curve fails, however little it asks', () => {
  expect(checkSpecification(curve, [{ frequency: 101, min: 0 }]).points[0]).toMatchObject({
    value: undefined,
    pass: false,
  });
});

test('a demand inside the band is marginal', () => {
  const banded = { ...curve, band: { low: Float64Array.of(1, 0.4), high: Float64Array.of(1, 0.6) } };
  const specification = [0.3, 0.45, 0.55, 0.7].map((min) => ({ frequency: 100, min }));
  expect(checkSpecification(banded, specification).points.map((p) => p.marginal)).toEqual([false, true, true, false]);
});

test('a curve across the field is judged by its worst point, at its own frequency only', () => {
  const fixed = { frequency: { value: 30, unit: 'cy/mm' } };
  const field = curveOf([0, 5, 10], [0.8, 0.4, 0.6], { axis: 'field', unit: 'mm', fixed });
  const specification = [30, 5].map((frequency) => ({ frequency, min: 0.3 }));
  expect(checkSpecification(field, specification).points.map((p) => p.value)).toEqual([0.4, undefined]);
});

test('an empty specification, a minimum in per cent and a phase curve are refused', () => {
  expect(() => checkSpecification(curve, [])).toThrow(/at least one/);
  expect(() => checkSpecification(curve, [{ frequency: 5, min: 30 }])).toThrow(/specification\[0\].min .* 0 to 1/);
  expect(() => checkSpecification({ ...curve, quantity: 'ptf' }, [{ frequency: 5, min: 0 }])).toThrow(/"ptf"/);
});

test('a point that rests on a missing value fails', () => {
  const gapped = curveOf([0, 10, 20, 30], [1, 0.9, NaN, 0.7]);
  const specification = [10, 15, 20, 30].map((frequency) => ({ frequency, min: 0.1 }));
  expect(checkSpecification(gapped, specification).points.map(({ pass }) => pass)).toEqual([true, false, false, true]);
  const field = { ...gapped, axis: 'field', fixed: { frequency: { value: 10, unit: 'cy/mm' } } } as const;
  expect(checkSpecification(field, specification.slice(0, 1)).pass).toBe(false);
});
