import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { mtfKit, outcomeOf, scratch, start } from '../../command.fixture.js';

const LENS = 'tolerance --dia 10 --efl 40 --wavelength 0.5 --shape rectangle --samples 64';

test('the yield is the share of focus errors that the closed form allows, and a seed repeats it', async () => {
  // A square pupil defocused by W waves at its edge has the MTF (1 − s) sinc(8 W s (1 − s)) at s of its cutoff.
  const phase = Math.PI * 8 * (20 / (8 * 4 ** 2 * 0.5)) * 0.2 * 0.8;
  const atHalfTheLimit = (0.8 * Math.sin(phase)) / phase;
  const args = `${LENS} --defocus-tolerance 40 --distribution uniform --trials 400 --min ${atHalfTheLimit}@100 --seed 3 --json`;
  const cwd = scratch();
  const first = await mtfKit(`${args} --min-yield 90% --workers 1 --out .`, { cwd });
  expect(first.status).toBe(1);
  expect(first.json[0]).toMatchObject({ pass: false, trials: 400, seed: 3 });
  // Three standard deviations of 400 trials.
  expect(Math.abs(first.json[0].yield.fraction - 0.5)).toBeLessThan(0.075);
  expect(readdirSync(cwd)).toEqual(['lens-tolerance.svg']);

  const second = await mtfKit(`${args} --workers 2`);
  expect(second.status).toBe(0);
  expect(second.json[0].curves).toEqual(first.json[0].curves);
});

test('it prints the percentiles asked for', async () => {
  const { stdout } = await mtfKit(
    `${LENS} --zernike-tolerance 4-8=0.02 --trials 20 --percentiles 10,90 --min 1%@100 --format none`,
  );
  expect(stdout).toMatch(/percentile 10 +percentile 90 +nominal/);
  expect(stdout).toMatch(/Yield +100\.0% \(20 of 20/);
});

test('with no tolerance it says which flags give one', async () => {
  expect(await mtfKit(LENS)).toMatchObject({ status: 2, stderr: expect.stringContaining('--zernike-tolerance') });
});

test('Ctrl-C ends it by that signal, and leaves nothing behind', async () => {
  const cwd = scratch();
  const child = start(`${LENS} --defocus-tolerance 10 --trials 200000 --workers 1 --html --format svg`, cwd);
  const outcome = outcomeOf(child);
  await sleep(1500);
  child.kill('SIGINT');
  expect(await outcome).toMatchObject({ signal: 'SIGINT', stdout: '', stderr: '' });
  expect(readdirSync(cwd)).toEqual([]);
});
