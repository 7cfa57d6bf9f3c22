import { expect, test } from 'vitest';
import { gaussLegendre } from './gauss-legendre.js';

test.each([1, 2, 7, 33, 1000])('a rule of order %i is exact for the highest even power it should be', (order) => {
  const { nodes, weights } = gaussLegendre(order);
  const power = 2 * order - 2;
  expect(nodes.reduce((sum, x, i) => sum + weights[i] * x ** power, 0)).toBeCloseTo(2 / (power + 1), 14);
});
