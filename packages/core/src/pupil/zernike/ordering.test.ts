import { expect, test } from 'vitest';
import { zernikeMode } from './ordering.js';

const modes = (ordering, terms) => terms.map((term) => Object.values(zernikeMode(ordering, term)).join(' ')).join(', ');
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);

test("Noll's terms follow his table, with the cosine on even numbers", () => {
  expect(modes('noll', range(1, 22))).toBe(
    '0 0, 1 1, 1 -1, 2 0, 2 -2, 2 2, 3 -1, 3 1, 3 -3, 3 3, 4 0, 4 2, 4 -2, 4 4, 4 -4, 5 1, 5 -1, 5 3, 5 -3, 5 5, 5 -5, 6 0',
  );
});

test('ANSI term j is (n (n + 2) + m) / 2', () => {
  for (let n = 0; n <= 60; n++) {
    for (let m = -n; m <= n; m += 2) expect(zernikeMode('ansi', (n * (n + 2) + m) / 2)).toEqual({ n, m: m + 0 });
  }
});

test('Fringe terms follow the Arizona table, and the last is twelfth-order spherical', () => {
  expect(modes('fringe', range(1, 16))).toBe(
    '0 0, 1 1, 1 -1, 2 0, 2 2, 2 -2, 3 1, 3 -1, 4 0, 3 3, 3 -3, 4 2, 4 -2, 5 1, 5 -1, 6 0',
  );
  expect(modes('fringe', [25, 26, 27, 36, 37])).toBe('8 0, 5 5, 5 -5, 10 0, 12 0');
});

test.each([
  ['noll', 0],
  ['ansi', -1],
  ['fringe', 38],
  ['noll', 1.5],
])('there is no %s term %d', (ordering, term) => {
  expect(() => zernikeMode(ordering, term)).toThrow(`but is ${term}`);
});
