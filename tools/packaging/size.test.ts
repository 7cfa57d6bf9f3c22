import { expect, it } from 'vitest';
import { gzippedBundle } from './gzipped-bundle.js';

it.each([
  ['MtfPlot', 'react', 35_000],
  ['Pupil, Psf, Mtf', 'core', 25_000],
])('{ %s } from %s is under %d bytes, gzipped', async (names, entry, budget) => {
  expect((await gzippedBundle(names, entry)).bytes).toBeLessThan(budget);
});

it('only a page that computes gets the worker and the kernel', async () => {
  const [plots, computes] = await Promise.all(['MtfPlot', 'useMtf'].map((name) => gzippedBundle(name, 'react')));
  for (const mark of ['new Worker', 'WebAssembly']) {
    expect([plots, computes].map(({ code }) => code.includes(mark))).toEqual([false, true]);
  }
});
