// A Monte Carlo study of an obscured lens at 128 samples, on one worker, against a loop over whole MTFs with their
// warnings. Starting the pool counts.
import { Mtf, Pupil, type Lens } from '@mtf-kit/core';
import { monteCarlo, type MonteCarloOptions } from '@mtf-kit/core/node';
import { figure, median, printTable } from '../report.js';
import { nextWavefronts } from '../speed/wavefronts.js';

const TRIALS = 5000;
const LOOPED = 1000;
const ROUNDS = 3;

const LENS: Lens = { pupil: { dia: 25, wavelength: 0.5, aperture: { obscuration: 0.2 } }, focus: { efl: 100 } };
const termsOf = (sizes: number[]): Record<number, number> => Object.fromEntries(sizes.map((size, k) => [k + 4, size]));

function loop(): number {
  const lenses = nextWavefronts(LOOPED).map((sizes) => ({ ...LENS.pupil, zernikes: { terms: termsOf(sizes) } }));
  return lenses.map((pupil) => Mtf.fromPupil(new Pupil(pupil), LENS.focus).warnings).length;
}

function study(lens: Lens, options: Partial<MonteCarloOptions>): () => Promise<number> {
  const tolerances = { zernikes: { terms: termsOf(Array<number>(8).fill(0.1)) } };
  return async () =>
    (await monteCarlo(lens, { tolerances, distribution: 'uniform', trials: TRIALS, workers: 1, ...options })).trials;
}

/** Each gives the number of lenses that it computed. */
const CONTENDERS: Record<string, () => Promise<number> | number> = {
  'a loop over whole MTFs': loop,
  'whole curves': study(LENS, {}),
  'one frequency': study(LENS, { frequencies: [50] }),
  'whole curves, single precision': study({ ...LENS, focus: { ...LENS.focus, precision: 'single' } }, {}),
};

export async function run(): Promise<void> {
  const names = Object.keys(CONTENDERS);
  const rates = names.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [k, name] of names.entries()) {
      const start = performance.now();
      const count = await CONTENDERS[name]();
      rates[k].push((1000 * count) / (performance.now() - start));
    }
  }
  const medians = rates.map(median);
  printTable([
    ['Study', 'trials a second', 'times the loop'],
    ...names.map((name, k) => [name, figure(medians[k]), figure(medians[k] / medians[0])]),
  ]);
}
