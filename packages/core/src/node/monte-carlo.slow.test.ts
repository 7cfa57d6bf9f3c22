// Workers load built files, so these tests take the package by its name.
import { preciseMtf, Pupil } from '@mtf-kit/core';
import { monteCarlo } from '@mtf-kit/core/node';
import { expect, test } from 'vitest';

const lens = { pupil: { dia: 25, wavelength: 0.5 }, focus: { efl: 100 } };
const defocused = (defocus: number) =>
  preciseMtf(new Pupil(lens.pupil), { efl: 100, defocus, frequencies: [100] }).values[0];

test('normal defocus gives the percentiles and the yield of the normal distribution', async () => {
  const specification = [
    { frequency: 100, min: defocused(10) },
    { frequency: 600, min: 0 },
  ];
  const result = await monteCarlo(lens, {
    tolerances: { defocus: 10 },
    trials: 2000,
    frequencies: [100],
    specification,
  });
  // The MTF falls with |defocus|, whose median is 0.6745 σ, and which passes 1.96 σ in one trial of twenty.
  expect(Math.abs(result.curves[0].values[0] - defocused(6.745))).toBeLessThan(0.004);
  expect(Math.abs(result.curves[0].band.low[0] - defocused(19.6))).toBeLessThan(0.015);
  expect(result.nominal[1].values[0]).toBeCloseTo(defocused(0), 2);
  expect(result.percentiles.map(({ label }) => label).slice(2, 4)).toEqual(['x, percentile 95', 'y, percentile 5']);
  expect(result.yield.low).toBeLessThan(0.6827);
  expect(result.yield.high).toBeGreaterThan(0.6827);
  expect(result.yield.points.map(({ fraction }) => fraction)).toEqual([result.yield.fraction, 1]);
  expect(result.warnings).toEqual([]);
});

test('a seed gives the same result on any number of workers, and another seed does not', async () => {
  const options = { tolerances: { zernikes: { terms: { 5: 0.03, 8: 0.03 } }, defocus: 4 }, trials: 50 };
  const one = await monteCarlo(lens, { ...options, workers: 1 });
  expect(await monteCarlo(lens, { ...options, workers: 3 })).toEqual(one);
  expect((await monteCarlo(lens, { ...options, workers: 1, seed: 2 })).curves).not.toEqual(one.curves);
});

test('warnings that only some trials raise are counted', async () => {
  const { warnings, curves } = await monteCarlo(lens, { tolerances: { defocus: 500 }, trials: 30, workers: 1 });
  expect(warnings[0].message).toMatch(/^In \d+ of 30 trials/);
  expect(curves[0].warnings).toEqual(warnings);
});

test.each([
  [{ tolerances: {} }, /zernikes, defocus or both/],
  [{ tolerances: { defocus: -1 } }, /tolerances.defocus must be/],
  [{ tolerances: { zernikes: { terms: { 0: 1 } } } }, /In tolerances: A Noll term/],
  [{ tolerances: { defocus: 1 }, trails: 5 }, /"trails"/],
  [{ tolerances: { defocus: 1 }, percentiles: [101] }, /percentiles\[0\]/],
  [{ tolerances: { defocus: 1 }, specification: [{ frequency: 50, min: 30 }] }, /specification\[0\].min/],
])('%j is refused', (options, message) => expect(monteCarlo(lens, options)).rejects.toThrow(message));
