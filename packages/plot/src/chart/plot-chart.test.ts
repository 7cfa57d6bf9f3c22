import { chartSfr } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { byClass, findAll, textOf, textsOf } from '../figure/figure.fixture.js';
import { colorAt } from '../color/colormaps.js';
import { plotChartContrast } from './plot-chart-contrast.js';
import { plotChartField } from './plot-chart-field.js';
import { plotChart } from './plot-chart.js';

/** A square to the left of the centre, turned 5° anticlockwise, whose upright sides are softer than the others. */
function photograph() {
  const [width, height] = [400, 200];
  const [cos, sin] = [Math.cos(Math.PI / 36), Math.sin(Math.PI / 36)];
  const inside = (distance, scale) => 1 / (1 + Math.exp((Math.abs(distance) - 50) / scale));
  const data = new Float64Array(width * height).map((_, i) => {
    const [x, y] = [(i % width) + 0.5 - 100, 100 - Math.floor(i / width) - 0.5];
    return 0.8 - 0.6 * inside(x * cos + y * sin, 0.8) * inside(y * cos - x * sin, 0.4);
  });
  return { data, width, height };
}

const chart = chartSfr(photograph());

describe('plotChart', () => {
  it('lays a bar along each edge, coloured and labelled by its MTF50', () => {
    const figure = plotChart(chart);
    const [{ attributes: picture }] = findAll(figure.nodes, ({ tag }) => tag === 'image');
    const marks = byClass(figure, 'mtf-edge').map(({ children }) => {
      const { d, stroke } = children[2].attributes;
      const [x1, y1, x2, y2] = d.match(/[\d.]+/g).map(Number);
      const place = (a, b, start) => Math.round((((a + b) / 2 - start) * 400) / picture.width);
      const slope = Math.round((Math.atan((y1 - y2) / (x2 - x1)) * 180) / Math.PI);
      return [place(x1, x2, picture.x), place(y1, y2, picture.y), slope, textOf(children[4]), stroke];
    });
    // A logistic edge of scale s has the MTF u / sinh u with u = 2π² s f, which is 0.5 at f = 0.1103 / s.
    expect(marks[0]).toEqual([150, 96, -85, '0.14', colorAt('viridis', 0)]);
    expect(marks).toContainEqual([96, 50, 5, '0.28', colorAt('viridis', 1)]);
    expect(marks).toHaveLength(4);
    expect(textsOf(figure.nodes)).toContain('MTF50 (cy/px)');
  });

  it('leaves the values out where they would collide', () => {
    const figure = plotChart(chart, { width: 180, fontSize: 12 });
    expect(byClass(figure, 'mtf-edge').flatMap(({ children }) => textsOf(children))).toEqual([]);
  });

  it('refuses what is not a chart, and a misspelt option', () => {
    expect(() => plotChart(chart.edges[0])).toThrow('chart must be a result of chartSfr');
    expect(() => plotChart(chart, { climit: [0, 1] })).toThrow('Unknown option "climit"');
    expect(() => plotChart(chart, { clim: [1, 0] })).toThrow('clim must be');
  });
});

describe('plotChartField', () => {
  it('draws tangential and sagittal MTF50 against the distance from the centre', () => {
    const figure = plotChartField(chartSfr(photograph(), { pitch: 10 }));
    const [tangential, sagittal] = figure.curves.map(({ curve }) => curve);
    expect([...tangential.coords].map((mm) => mm.toFixed(1))).toEqual(['0.5', '1.5']);
    for (const value of tangential.values) expect(value).toBeCloseTo(11.03 / 0.8, 1);
    for (const value of sagittal.values) expect(value).toBeCloseTo(11.03 / 0.4, 1);
    expect(textsOf(figure.nodes)).toEqual(expect.arrayContaining(['Distance from the centre (mm)', 'MTF50 (cy/mm)']));
  });
});

describe('plotChartContrast', () => {
  it('draws each frequency in one colour against image height, with sagittal dashed', () => {
    const { curves } = plotChartContrast(chart, { frequencies: [0.1, 0.2] });
    const logistic = (scale, f) => (2 * Math.PI ** 2 * scale * f) / Math.sinh(2 * Math.PI ** 2 * scale * f);
    const expected = [logistic(0.8, 0.1), logistic(0.4, 0.1), logistic(0.8, 0.2), logistic(0.4, 0.2)];
    curves.forEach(({ curve }, i) => curve.values.forEach((value) => expect(value).toBeCloseTo(expected[i], 2)));
    expect(curves.map(({ color, dash }) => [color === curves[0].color, dash !== ''].join())).toEqual([
      'true,false',
      'true,true',
      'false,false',
      'false,true',
    ]);
  });

  it('hides the dots of a hidden curve', () => {
    const figure = plotChartContrast(chart, { frequencies: [0.1], hidden: ['0.1 cy/px, sagittal'] });
    expect(byClass(figure, 'mtf-edges')).toHaveLength(1);
  });

  it.each([[[]], [[-1]], ['0.1']])('refuses the frequencies %j', (frequencies) => {
    expect(() => plotChartContrast(chart, { frequencies })).toThrow(/frequencies/);
  });
});

describe('an edge with a warning', () => {
  const warnings = [{ code: 'clipped', message: 'Clipped.' }];
  const doubted = { ...chart, warnings, edges: chart.edges.map((edge, i) => (i === 0 ? { ...edge, warnings } : edge)) };

  it.each([plotChart, plotChartField, plotChartContrast])('gets a caution sign in %o', (plot) => {
    const signs = (data) => byClass(plot(data, { warnings: false }), 'mtf-caution').length;
    expect(signs(chart)).toBe(0);
    expect(signs(doubted)).toBeGreaterThan(0);
  });

  it('is counted in the summary of the map, as is a place that could not be measured', () => {
    const figure = plotChart({ ...doubted, unmeasured: [{ target: 'square', position: { x: 300, y: 100 } }] });
    expect(byClass(figure, 'mtf-unmeasured')).toHaveLength(1);
    expect(figure.summary).toMatch(/Doubtful edges: 1\. Places that could not be measured: 1\./);
  });
});
