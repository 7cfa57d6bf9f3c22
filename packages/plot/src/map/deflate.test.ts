import fc from 'fast-check';
import { inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { deflate } from './deflate.js';

const survives = (bytes: Uint8Array) => inflateSync(deflate(bytes)).equals(bytes);

it('gives zlib back any bytes', () => {
  const run = fc.tuple(fc.nat(255), fc.oneof(fc.nat(6), fc.nat(600)));
  const runs = fc.array(run).map((list) => Uint8Array.from(list.flatMap(([byte, count]) => Array(count).fill(byte))));
  fc.assert(fc.property(fc.oneof(runs, fc.uint8Array({ size: 'large' })), survives), { seed: 1, numRuns: 300 });
});

it('codes a run of every length, and sums the largest bytes without overflow', () => {
  for (const length of [...Array(530).keys(), 100_000]) expect(survives(new Uint8Array(length).fill(255))).toBe(true);
});

it('shrinks a blank image a hundredfold', () => {
  expect(deflate(new Uint8Array(100_000)).length).toBeLessThan(1000);
});
