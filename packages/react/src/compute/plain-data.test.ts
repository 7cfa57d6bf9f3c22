import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isSameData, snapshot } from './plain-data.js';

it('finds any data the same as its snapshot and as its clone', () => {
  const data = fc.anything({ maxDepth: 8, withTypedArray: true, withMap: true, withSparseArray: true });
  fc.assert(
    fc.property(data, (value) => isSameData(value, snapshot(value)) && isSameData(value, structuredClone(value))),
    { seed: 1 },
  );
});

it.each([
  [{ terms: { 4: 0.1 } }, { terms: { 4: 0.1, 5: 0.1 } }],
  [{ terms: { 4: undefined } }, { terms: { 5: undefined } }],
  [Float64Array.of(1, NaN), Float64Array.of(1, 2)],
  [[1], [1, 2]],
  [{ efl: 20 }, { efl: '20' }],
  [{ efl: null }, { efl: {} }],
  [{ pupil: { opd: { data: [[1, 2]] } } }, { pupil: { opd: { data: [[1, 3]] } } }],
  [{ pupil: { opd: { data: [Float32Array.of(1)] } } }, { pupil: { opd: { data: [Float32Array.of(2)] } } }],
])('tells %j from %j', (a, b) => {
  expect([isSameData(a, b), isSameData(b, a)]).toEqual([false, false]);
});
