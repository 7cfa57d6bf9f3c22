import { expect, test } from 'vitest';
import { scatterOf } from './perturb.js';
import { trialErrors } from './trial-errors.js';

const pupil = { zernikes: { ordering: 'fringe', unit: 'nm', terms: { 9: 100 } } };
function draws(options, read) {
  const scatter = scatterOf(pupil, 0.5, options);
  return Array.from({ length: 4000 }, (_, trial) => read(trialErrors(scatter, trial)));
}
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const spherical = ({ terms }) => terms.find(({ n, m }) => n === 4 && m === 0).peak;

test("tolerances take the lens's convention", () => {
  const errors = draws({ tolerances: { zernikes: { terms: { 9: 10 } } } }, spherical).map((peak) => peak / 0.01);
  expect(mean(errors)).toBeCloseTo(0, 1);
  expect(Math.sqrt(mean(errors.map((error) => error ** 2)))).toBeCloseTo(1, 1);
});

test('a uniform tolerance in a convention of its own fills its limits', () => {
  const tolerances = { zernikes: { ordering: 'noll', unit: 'waves', terms: { 11: 0.1 } } };
  const peaks = draws({ tolerances, distribution: 'uniform' }, spherical);
  const limit = 0.05 * Math.sqrt(5);
  expect([Math.min(...peaks), Math.max(...peaks)]).toEqual([expect.closeTo(-limit, 3), expect.closeTo(limit, 3)]);
});

test('errors are independent, and one is unchanged when another is added', () => {
  const both = draws({ tolerances: { defocus: 1, zernikes: { terms: { 9: 1000 } } } }, (trial) => trial);
  expect(mean(both.map((trial) => spherical(trial) * trial.defocus))).toBeCloseTo(0, 1);
  expect(draws({ tolerances: { defocus: 1 } }, ({ defocus }) => defocus)).toEqual(both.map(({ defocus }) => defocus));
});
