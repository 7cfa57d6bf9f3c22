import { expect, test } from 'vitest';
import { yieldOf } from './yield.js';

test("81 passes in 263 give Wilson's interval, 0.2553 to 0.3662", () => {
  const values = Float64Array.from({ length: 263 }, (_, trial) => (trial < 81 ? 0.5 : 0.4));
  expect(yieldOf([{ frequency: 50, min: 0.5 }], [values])).toMatchObject({
    passed: 81,
    low: expect.closeTo(0.2553, 4),
    high: expect.closeTo(0.3662, 4),
  });
});

test('a trial must meet every point', () => {
  const specification = [10, 20].map((frequency) => ({ frequency, min: 0.5 }));
  const result = yieldOf(specification, [Float64Array.of(1, 0, 1, 1), Float64Array.of(0, 1, 1, 0)]);
  expect([result.fraction, ...result.points.map(({ fraction }) => fraction)]).toEqual([0.25, 0.75, 0.5]);
});
