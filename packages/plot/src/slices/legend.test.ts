import { expect, it } from 'vitest';
import { byClass, ramp, textsOf } from '../figure/figure.fixture.js';
import { plotSlices } from './plot-slices.js';

const many = Array.from({ length: 45 }, (_, i) => ramp(`${'a long folder name/'.repeat(8)}unit ${i}.csv`));
const toggles = (figure) => figure.legend.filter(({ action }) => action === 'toggle').map(({ label }) => label);

it.each([280, 640, 1600])('grows a figure %i wide to hold every entry, and leaves the frame its size', (width) => {
  const figure = plotSlices(many, { width });
  expect(toggles(figure)).toHaveLength(45);
  expect(figure.plane.frame).toEqual(plotSlices(many[0], { width }).plane.frame);
  for (const { box } of figure.legend) {
    expect(box.x >= 0 && box.x + box.width <= width && box.y + box.height <= figure.height).toBe(true);
  }
});

it('shortens long labels in the middle, so that they still differ', () => {
  const texts = textsOf(byClass(plotSlices(many), 'mtf-legend'));
  expect(texts[44]).toMatch(/^a long.*….*unit 44.csv$/);
  expect(new Set(texts).size).toBe(45);
});

it('shows the entries a page at a time in a given height, and says how many it left out', () => {
  const page = (legendPage) => plotSlices(many, { height: 360, legendPage });
  const size = toggles(page(0)).length;
  expect(page(0).legend.at(-1).label).toBe(`+${45 - size} more`);
  expect(page(0).plane.frame.height).toBeGreaterThan(150);
  const pages = Array.from({ length: Math.ceil(45 / size) }, (_, i) => toggles(page(i)));
  expect(pages.flat()).toEqual(many.map(({ label }) => label));
  expect(toggles(page(pages.length))).toEqual(pages[0]);
});

it('is laid out alike when the natural height is given', () => {
  const natural = plotSlices(many, { width: 300 });
  expect(plotSlices(many, { width: 300, height: natural.naturalHeight })).toEqual(natural);
});

it('writes T and S where that saves a column', () => {
  const curves = ['0 mm', '14 mm'].flatMap((field) => [ramp(`${field}, tangential`), ramp(`${field}, sagittal`)]);
  const texts = (width) => textsOf(byClass(plotSlices(curves, { width }), 'mtf-legend'));
  expect([texts(640)[3], texts(280)[3]]).toEqual(['14 mm, sagittal', '14 mm, S']);
});

it('can be left out', () => {
  expect(plotSlices(many, { legend: false }).legend).toEqual([]);
});
