import { expect, it } from 'vitest';
import { byClass, textsOf } from '../figure/figure.fixture.js';
import { plotLayout } from './plot-layout.js';

const SQUARE = [
  [0, -5],
  [0, 5],
  [10, 5],
  [10, -5],
];
const LAYOUT = {
  kind: 'layout',
  elements: [SQUARE],
  mirrors: [],
  stops: [],
  image: [
    [50, -2],
    [50, 2],
  ],
  fields: [
    {
      label: '0°',
      rays: [
        [
          [-5, 4],
          [10, 4],
          [50, 0],
        ],
      ],
    },
    { label: '60°', rays: [] },
  ],
  warnings: [{ code: 'field-lost', message: 'No light.' }],
};

it.each([
  [640, 400],
  [300, 600],
  [900, 200],
])('draws to one scale on both axes, within %i by %i pixels', (width, height) => {
  const { d } = byClass(plotLayout(LAYOUT, { width, height }), 'mtf-element')[0].attributes;
  const [low, high, right] = [...d.matchAll(/([\d.]+),([\d.]+)/g)].map(([, x, y]) => [+x, +y]);
  expect(right[0] - high[0]).toBeCloseTo(low[1] - high[1], 1);
  expect([low[1] < height, right[0] < width, low[1] > high[1]]).toEqual([true, true, true]);
});

it('keys each field, and says which has no rays', () => {
  expect(textsOf(plotLayout(LAYOUT).nodes)).toEqual(expect.arrayContaining(['0°', '60°', 'z (mm)', 'No light.']));
});

it('refuses what is no layout', () => {
  expect(() => plotLayout({ surfaces: [] })).toThrow(/layout/);
});
