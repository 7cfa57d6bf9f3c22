import { expect, it } from 'vitest';
import { firstLoad, gzippedBundle } from './gzipped-bundle.js';

/** Words that only the code for each task holds. */
const MARKS = {
  startsWorkers: ['new Worker'],
  computes: ['WebAssembly'],
  measures: ['no edge in the region'],
  reads: ['The JPEG is damaged', 'Trioptics'],
};
const tasksIn = (code) => Object.keys(MARKS).filter((task) => MARKS[task].some((mark) => code.includes(mark)));

// The aim for MtfPlot is 60 kB, and 100 kB with useMtf. Where a limit here is higher, it only keeps a miss from growing.
it.each([
  ['MtfPlot', 'react', 74_000],
  ['MtfPlot, useMtf', 'react', 158_000],
  ['Pupil, Psf, Mtf', 'core', 40_000],
])('all that { %s } from %s can load is under %d bytes, gzipped', async (names, entry, limit) => {
  expect((await gzippedBundle(names, entry)).bytes).toBeLessThan(limit);
});

it.each([
  ['MtfPlot', 66_000],
  ['MtfPlot, useMtf', 100_000],
])('what a page with { %s } loads before it is shown is under %d bytes, gzipped', async (names, limit) => {
  const { bytes } = await firstLoad('rolldown', { 'page.js': `export { ${names} } from 'mtf-kit/react';` });
  expect(bytes).toBeLessThan(limit);
});

it.each([
  ['MtfPlot, SpecificationTable, ChartPlot', []],
  ['useMtf', ['startsWorkers', 'computes']],
  ['SlantedEdge', ['startsWorkers', 'computes', 'measures', 'reads']],
])('a page with %s gets the code for %j alone', async (names, tasks) => {
  expect(tasksIn((await gzippedBundle(names, 'react')).code)).toEqual(tasks);
});

it.each([
  ['esbuild', 'SlantedEdge'],
  ['rolldown', 'SlantedEdge'],
  ['rolldown', 'MtfViewer'],
])(
  'under %s, a page that plots loads nothing that computes, measures or reads for a lazy %s',
  async (bundler, name) => {
    const { code } = await firstLoad(bundler, {
      'page.js': `export { MtfPlot } from 'mtf-kit/react'; export const load = () => import('./later.js');`,
      'later.js': `export { ${name} as default } from 'mtf-kit/react';`,
    });
    // esbuild gives the page a lazy component's own few files, since they come through the package's index.
    expect(tasksIn(code)).toEqual(bundler === 'esbuild' ? ['startsWorkers'] : []);
  },
);
