import { expect, test } from 'vitest';
import { perturber } from './perturb.js';

const lens = {
  pupil: { zernikes: { ordering: 'fringe', unit: 'nm', terms: { 9: 100 } } },
  focus: { efl: 4, defocus: 7 },
};
const draws = (options, read) => Array.from({ length: 4000 }, (_, trial) => read(perturber(lens, 0.5, options)(trial)));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const spherical = ({ pupil }) => pupil.zernikes.terms[12];

test("tolerances take the lens's convention, and scatter about its terms", () => {
  const errors = draws({ tolerances: { zernikes: { terms: { 9: 10 } } } }, spherical).map(
    (peak) => (peak - 0.1) / 0.01,
  );
  expect(mean(errors)).toBeCloseTo(0, 1);
  expect(Math.sqrt(mean(errors.map((error) => error ** 2)))).toBeCloseTo(1, 1);
});

test('a uniform tolerance in a convention of its own fills its limits', () => {
  const tolerances = { zernikes: { ordering: 'noll', unit: 'waves', terms: { 11: 0.1 } } };
  const peaks = draws({ tolerances, distribution: 'uniform' }, spherical);
  const limit = 0.05 * Math.sqrt(5);
  expect([Math.min(...peaks), Math.max(...peaks)]).toEqual([
    expect.closeTo(0.1 - limit, 3),
    expect.closeTo(0.1 + limit, 3),
  ]);
});

test('errors are independent, and one is unchanged when another is added', () => {
  const both = draws({ tolerances: { defocus: 1, zernikes: { terms: { 9: 1000 } } } }, (trial) => trial);
  expect(mean(both.map((trial) => (spherical(trial) - 0.1) * (trial.focus.defocus - 7)))).toBeCloseTo(0, 1);
  expect(draws({ tolerances: { defocus: 1 } }, ({ focus }) => focus)).toEqual(both.map(({ focus }) => focus));
});
