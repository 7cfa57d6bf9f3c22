import { expect, it } from 'vitest';
import { wordsOf } from '../figure/words.js';
import { ticksOf } from './ticks.js';

it.each([
  [[0, 1], 'linear', 5, '0 0.2 0.4 0.6 0.8 1.0'],
  [[-1000, 1000], 'linear', 2, '−1000 0 1000'],
  [[0, 2e-6], 'linear', 2, '0 10^−6 2×10^−6'],
  [[-2e7, 0], 'linear', 2, '−2×10^7 −10^7 0'],
  [[500.001, 500.003], 'linear', 2, '500.001 500.002 500.003'],
  [[1, 100], 'log', 8, '1 2 5 10 20 50 100'],
  [[1e-6, 1], 'log', 2, '10^−6 10^−4 10^−2 10^0'],
  [[20, 40], 'log', 2, '20 30 40'],
] as const)('labels %j on a %s scale', (range, scale, count, labels) => {
  expect(
    ticksOf({ domain: range, scale }, count, wordsOf())
      .map(({ label, exponent }) => (exponent ? `${label}^${exponent}` : label))
      .join(' '),
  ).toBe(labels);
});
