import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { ROOT } from '../build/projects.js';

const SCRIPT = `
  import('mtf-kit/core').then(({ fourierBackend, Mtf, Pupil }) => {
    const lens = (samples) => new Pupil({ dia: 10, samples, zernikes: { terms: { 7: 0.1 } } });
    const mtfs = [16, 32, 37].map((samples) => Mtf.fromPupil(lens(samples), { efl: 20 }));
    const values = mtfs.flatMap((mtf) => [...mtf.data, ...mtf.slices().azavg.values, ...mtf.slices().azmin.values]);
    console.log(JSON.stringify({ backend: fourierBackend(), values }));
  });`;

const run = (first) =>
  JSON.parse(execFileSync(process.execPath, ['-e', first + SCRIPT], { cwd: ROOT, encoding: 'utf8', timeout: 60_000 }));

it('the built package gives the same grids and rings without WebAssembly', () => {
  const [simd, portable] = ['', 'delete globalThis.WebAssembly;'].map(run);
  expect([simd.backend, portable.backend]).toEqual(['simd', 'portable']);
  expect(Math.max(...simd.values.map((value, i) => Math.abs(value - portable.values[i])))).toBeLessThan(1e-12);
});
