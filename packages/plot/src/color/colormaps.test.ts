import { interpolateInferno, interpolateMagma, interpolateViridis } from 'd3-scale-chromatic';
import { expect, it } from 'vitest';
import { colorAt, COLORMAPS } from './colormaps.js';

const rgb = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const fractions = Array.from({ length: 255 }, (_, i) => i / 254);

it.each([
  ['viridis', interpolateViridis],
  ['inferno', interpolateInferno],
  ['magma', interpolateMagma],
] as const)('keeps %s within 3% of the published map', (name, published) => {
  const errors = fractions.flatMap((at) => rgb(colorAt(name, at)).map((channel, i) => channel - rgb(published(at))[i]));
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.03 * 255);
});

it.each(COLORMAPS.filter((name) => name !== 'diverging'))('makes %s grow steadily lighter', (name) => {
  const luma = (at) =>
    rgb(colorAt(name, at)).reduce((sum, channel, i) => sum + [0.2126, 0.7152, 0.0722][i] * channel ** 2.2, 0);
  for (let step = 0; step < 20; step++) expect(luma((step + 1) / 20)).toBeGreaterThan(luma(step / 20));
});
