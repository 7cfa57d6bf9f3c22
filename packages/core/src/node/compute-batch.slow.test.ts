// Workers load built files, so these tests take the package by its name.
import { Mtf, MtfError, Pupil } from '@mtf-kit/core';
import { computeBatch } from '@mtf-kit/core/node';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Worker } from 'node:worker_threads';
import { afterEach, beforeEach, expect, test } from 'vitest';

const lens = (i: number, samples = 32) => ({
  pupil: { dia: 25, wavelength: 0.5, samples, zernikes: { terms: { 6: 0.001 * i, 7: 0.02 } } },
  focus: { efl: 100 },
});
const lenses = (count: number) => Array.from({ length: count }, (_, i) => lens(i));
const direct = ({ pupil, focus }) => Mtf.fromPupil(new Pupil(pupil), focus);
// Slices read off the whole grid and slices computed alone differ by rounding.
const gap = (a, b) => Math.max(...b.values.map((value, i) => Math.abs(value - a.values[i])));

async function collect(stream, into = []) {
  for await (const result of stream) into.push(result);
  return into;
}

let started: Worker[];
const record = (worker: Worker) => started.push(worker);
const running = () => started.filter((worker) => worker.threadId !== -1);
beforeEach(() => {
  started = [];
  process.on('worker', record);
});
afterEach(() => {
  process.off('worker', record);
  expect(running()).toEqual([]);
});

test('results come in order and equal those of one thread, although some lenses take longer', async () => {
  const batch = Array.from({ length: 40 }, (_, i) => ({ ...lens(i, i % 7 ? 32 : 256), name: `lens ${i}` }));
  const progress = [];
  const results = await collect(computeBatch(batch, { workers: 2, onProgress: (step) => progress.push(step) }));
  expect(started).toHaveLength(2);
  expect(results.map(({ index, name }) => [index, name])).toEqual(batch.map(({ name }, i) => [i, name]));
  results.forEach(({ curves }, i) => expect(gap(curves[1], direct(batch[i]).slices().y)).toBeLessThan(1e-13));
  expect(progress).toEqual(batch.map((_, i) => ({ done: i + 1, total: 40 })));
});

test('other slices, the whole grid and warnings can be had, also from a Pupil', async () => {
  const aliased = { pupil: lens(3).pupil, focus: { efl: 100, Q: 1 } };
  const [result] = await collect(
    computeBatch([{ ...aliased, pupil: new Pupil(aliased.pupil) }], { slices: ['azavg'], grid: true }),
  );
  const mtf = direct(aliased);
  expect(result.curves).toEqual([mtf.slices().azavg]);
  expect(new Mtf(result.grid).data).toEqual(mtf.data);
  expect(result.warnings).toEqual(mtf.warnings);
  expect(result.warnings).not.toEqual([]);
});

test('an endless generator that reuses one object is read only a little ahead, and is closed', async () => {
  let [read, closed] = [0, false];
  function* endless() {
    const reused = lens(0);
    try {
      for (; ; read++) yield Object.assign(reused, lens(read));
    } finally {
      closed = true;
    }
  }
  for await (const { index, curves } of computeBatch(endless(), { workers: 1 })) {
    expect(gap(curves[0], direct(lens(index)).slices().x)).toBeLessThan(1e-13);
    if (index < 2) continue;
    await new Promise((resolve) => setTimeout(resolve, 200));
    break;
  }
  expect(read).toBeLessThan(100);
  await expect.poll(() => closed).toBe(true);
});

test('a source may wait for each result before it gives the next lens', async () => {
  let release;
  async function* stepwise() {
    for (let i = 0; i < 3; i++) {
      const taken = new Promise((resolve) => (release = resolve));
      yield lens(i);
      await taken;
    }
  }
  expect(await collect(computeBatch(stepwise(), { workers: 1, onProgress: () => release() }))).toHaveLength(3);
});

test.each([
  [{ pupil: { dia: 0 }, focus: { efl: 4 } }, /^lenses\[21\] \("odd one"\): dia must be/],
  [{ pupil: { dia: () => 1 }, focus: { efl: 4 } }, /^lenses\[21\] \("odd one"\): A lens must be plain data/],
  [{ pupil: {} }, /^lenses\[21\] \("odd one"\): focus/],
])('a bad lens is named, after the results before it', async (bad, message) => {
  const batch = lenses(60).with(21, { ...bad, name: 'odd one' });
  const results = [];
  const error = await collect(computeBatch(batch, { workers: 2 }), results).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(MtfError);
  expect(error).toMatchObject({ code: 'invalid-option', message: expect.stringMatching(message) });
  expect(results).toHaveLength(21);
});

test('an abort ends the workers even while nobody is reading, and the loop throws its reason', async () => {
  const controller = new AbortController();
  const stream = computeBatch(lenses(500), { workers: 2, signal: controller.signal });
  await stream.next();
  controller.abort(new Error('enough'));
  await expect.poll(running, { timeout: 30_000 }).toEqual([]);
  await expect(stream.next()).rejects.toThrow('enough');
});

test('an abort does not wait for a source that has stalled', async () => {
  const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  await expect(collect(computeBatch(stalled, { workers: 1, signal: AbortSignal.timeout(20) }))).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('no worker starts for an empty batch, an aborted one or bad options', async () => {
  expect(await collect(computeBatch([]))).toEqual([]);
  await expect(collect(computeBatch(lenses(2), { signal: AbortSignal.abort() }))).rejects.toMatchObject({
    name: 'AbortError',
  });
  expect(() => computeBatch(lenses(2), { workers: 0 })).toThrow(/workers must be/);
  expect(() => computeBatch(lenses(2), { slices: ['z'] })).toThrow(/slices\[0\] must be/);
  expect(() => computeBatch(lens(1))).toThrow(/lenses must be/);
  expect(started).toEqual([]);
});

test.each([
  ['module', "import { computeBatch } from '@mtf-kit/core/node';"],
  ['commonjs', "const { computeBatch } = require('@mtf-kit/core/node');"],
])('a %s program that drops the stream half read still ends', (type, load) => {
  const program = `${load} computeBatch(${JSON.stringify(lenses(30))}).next().then(({ value }) => console.log(value.curves[0].values[0]));`;
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  expect(
    execFileSync(process.execPath, [`--input-type=${type}`, '-e', program], { cwd, timeout: 60_000, encoding: 'utf8' }),
  ).toBe('1\n');
});
