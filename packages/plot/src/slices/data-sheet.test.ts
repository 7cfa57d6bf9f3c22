import { judgeCurves, Mtf, Pupil } from '@mtf-kit/core';
import { range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import {
  byClass,
  fractionsOf,
  lensMtf,
  lensOf,
  ramp,
  scanOf,
  textsOf,
  throughFocusOf,
} from '../figure/figure.fixture.js';
import { QUIET } from '../figure/theme.js';
import { interpretGesture } from '../interaction/gesture.js';
import { readCursor } from '../interaction/reading.js';
import { plot2d } from '../map/plot-2d.js';
import { plotSlices } from './plot-slices.js';

const specification = [{ frequency: 30, min: 0.5 }];
const legendOf = (figure) => textsOf(byClass(figure, 'mtf-legend'));

describe('the legend of a lens', () => {
  it('has a colour for each field and a dash for each orientation', () => {
    const figure = plotSlices(lensOf());
    expect(legendOf(figure).join('|')).toBe('Field|0 mm|7 mm|14 mm|21 mm|Diffraction limit|Tangential|Sagittal');
    expect(figure.legend[1].labels).toEqual(['Field 7 mm, tangential', 'Field 7 mm, sagittal']);
    expect(figure.legend.at(-1).labels).toHaveLength(5);
  });

  // A toolbar leaves a figure 276 of the card's 300 pixels.
  it.each([4, 6, 9, 12])('shows all of %i fields in a card, and leaves the axes 55%% of it', (count) => {
    const curves = lensOf(range(count).map((i) => (21 * i) / (count - 1)));
    const figure = plotSlices(curves, { width: 380, height: 276, specification });
    expect(figure.plane.frame.height).toBeGreaterThanOrEqual(0.55 * 300);
    expect(legendOf(figure).join()).not.toMatch(/more|…/);
    for (const { box } of figure.legend)
      expect([box.x + box.width <= 380, box.y + box.height <= 276]).toEqual([true, true]);
  });

  it('gives way to a colour bar when the fields are many', () => {
    const figure = plotSlices(lensOf(range(12)));
    expect(textsOf(byClass(figure, 'mtf-color-bar')).at(-1)).toBe('Field (mm)');
    expect(legendOf(figure)).toEqual(['Diffraction limit', 'Tangential', 'Sagittal']);
  });
});

it('draws an ideal curve in grey, and gives the first colour to the lens', () => {
  const [ideal, own] = plotSlices([ramp('Design', 200, { role: 'ideal' }), ramp('Bench')]).curves;
  expect([ideal.color, own.color]).toEqual([QUIET, plotSlices(ramp('Bench')).curves[0].color]);
});

it('reads a cursor as a table of field by T and S', () => {
  const { table } = readCursor(plotSlices(lensOf([0, 21])), { x: 30 });
  expect(table.columns).toEqual(['T', 'S']);
  const { name, cells } = table.rows.at(-1);
  expect([name, ...cells.map(({ text }) => text)]).toEqual(['21 mm', '0.384', '0.542']);
});

describe('a specification', () => {
  const figure = plotSlices(lensOf(), { specification, mask: true });
  const failing = 'Field 21 mm, tangential';

  it("has core's verdict, in which a short ideal curve takes no part", () => {
    expect(figure.verdict).toEqual(judgeCurves(lensOf(), specification));
    expect(plotSlices([ramp('Measured'), ramp('Theoretical', 20)], { specification }).verdict.pass).toBe(true);
  });

  it('puts the failing curve first in the legend, the summary, a reading and the keys', () => {
    expect(figure.curves.filter((each) => each.failing).map(({ name }) => name)).toEqual([failing]);
    expect(figure.legend[0].name).toBe('21 mm (fails)');
    expect(figure.summary).toMatch(new RegExp(`^Spec failed. Failing: ${failing}\\.`));
    expect(readCursor(figure, { x: 10 }).table.rows[0]).toMatchObject({ name: '21 mm', failing: true });
    expect(interpretGesture(figure, { type: 'key', key: 'ArrowRight', cursor: null }).cursor.curve).toBe(failing);
  });

  it('rings the place where a curve falls short, and shades what lies under the limit', () => {
    const [[ring], [mask]] = ['mtf-shortfall', 'mtf-mask'].map((name) => byClass(figure, name));
    expect(fractionsOf(figure, ring.attributes.d)[0][1]).toBeCloseTo(lensMtf(30, 21), 3);
    const { x, y, width, height } = figure.plane.frame;
    const corners = String(mask.attributes.d)
      .match(/[\d.]+/g)
      .slice(0, 4)
      .map(Number);
    expect(corners).toEqual([x, y + height / 2, x + 0.6 * width, y + height].map((at) => expect.closeTo(at, 1)));
  });

  it('is judged through focus at 0, or in the plane that is asked for', () => {
    const judged = (judge?) => plotSlices(throughFocusOf(), { specification: [{ frequency: 30, min: 0.65 }], judge });
    expect(judged().curves.map((each) => each.failing)).toEqual([false, false, true, true]);
    expect(judged({ focus: 12 }).verdict.pass).toBe(true);
  });
});

it('gives a peak through focus with its unit', () => {
  expect(legendOf(plotSlices(throughFocusOf(), { peak: true }))).toContain('14 mm (peak at 0.012 mm)');
});

describe('a scan through field and focus', () => {
  it('gives MTF against field in its best plane, and says which', () => {
    const figure = plotSlices(scanOf(), { againstField: [30] });
    const { coords, values } = figure.curves[0].curve;
    expect([...values]).toEqual(
      [...coords].map((field) => expect.closeTo(Math.exp(-30 * (0.01 + 5e-6 * field ** 2)), 9)),
    );
    expect(legendOf(figure)).toContain('At best focus, 0.02 mm');
  });

  it('has a line on its map that follows the tilt of best focus', () => {
    const figure = plot2d(scanOf(), { frequency: 30 });
    const points = fractionsOf(figure, byClass(figure, 'mtf-best-focus')[0].children[0].attributes.d);
    expect(points).toHaveLength(9);
    for (const [across, up] of points) expect(-0.08 + 0.2 * up).toBeCloseTo(0.04 * across, 3);
    expect(byClass(plot2d(scanOf(), { bestFocus: false }), 'mtf-best-focus')).toEqual([]);
  });
});

it('draws plain coords and values against frequency, with no unit unless one is given', () => {
  const plain = { coords: [0, 10], values: [1, 0.5] };
  expect(plotSlices(plain).plane.x.label).toBe('Spatial frequency');
  for (const figure of [plotSlices({ ...plain, unit: 'cy/px' }), plotSlices(plain, { unit: 'cy/px' })]) {
    expect([figure.plane.x.label, figure.plane.x.domain]).toEqual(['Spatial frequency (cy/px)', [0, 10]]);
  }
});

it('styles and hides all the slices of an Mtf by the label that it was given', () => {
  const mtf = Mtf.fromPupil(new Pupil({ dia: 10, samples: 32 }), { efl: 40 });
  const options = { labels: ['A', 'B'], styles: { A: { color: 'teal' } }, hidden: ['B'], warnings: false };
  const { curves } = plotSlices([mtf, mtf], options);
  expect(curves.map(({ color, hidden }) => [color === 'teal', hidden].join())).toEqual([
    'true,false',
    'true,false',
    'false,true',
    'false,true',
  ]);
});
