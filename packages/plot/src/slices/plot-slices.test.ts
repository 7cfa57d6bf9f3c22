import { Mtf, Psf, Pupil, SLICE_NAMES } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import {
  byClass,
  curveOf,
  findAll,
  fractionsOf,
  gridOf,
  linesOf,
  linspace,
  ramp,
  textsOf,
} from '../figure/figure.fixture.js';
import { toSvg } from '../output/to-svg.js';
import { plotSlices } from './plot-slices.js';

const pupil = new Pupil({ dia: 10, wavelength: 0.5 });
const mtf = Mtf.fromPupil(pupil, { efl: 20 });
const labelsOf = (figure) => figure.curves.map(({ curve }) => curve.label);
const pointsOf = (figure, i = 0) => fractionsOf(figure, linesOf(figure)[i].d);
const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 4)));

describe('the slices of a result', () => {
  it('are by default x and y, from 0 to the cutoff and from 0 to 1', () => {
    const figure = plotSlices(mtf);
    expect(toSvg(figure)).toBe(toSvg(plotSlices(mtf, { slices: ['x', 'y'], xlim: [0, 1000], ylim: [0, 1] })));
    expect(textsOf(figure.nodes)).toEqual(
      expect.arrayContaining(['Spatial frequency (cy/mm)', 'MTF', 'x', 'y', '1000']),
    );
  });

  it('lie on the closed form', () => {
    for (const [f, value] of pointsOf(plotSlices(mtf)).filter(([f]) => f < 1)) {
      expect(Math.abs(value - (2 / Math.PI) * (Math.acos(f) - f * Math.sqrt(1 - f * f)))).toBeLessThan(0.002);
    }
  });

  it('can be any of the nine', () => {
    expect(linesOf(plotSlices(mtf, { slices: SLICE_NAMES }))).toHaveLength(9);
    expect(plotSlices(mtf, { slices: ['azstd'] }).plane.y.domain[1]).toBeLessThan(0.01);
  });

  it('are read only when they are drawn, and the grid never', () => {
    const read = new Set();
    const watch = (target) => new Proxy({}, { get: (_, key) => (read.add(key), target[key]) });
    const slices = watch({ x: ramp('x'), y: ramp('y') });
    plotSlices(watch({ kind: 'mtf', slices: () => slices }) as never, { slices: ['y'], warnings: false });
    expect([...read].sort()).toEqual(['cutoff', 'kind', 'slices', 'y']);
  });

  it('are named after their lens when there are several', () => {
    expect(labelsOf(plotSlices([mtf, mtf]))).toEqual(['MTF 1, x', 'MTF 1, y', 'MTF 2, x', 'MTF 2, y']);
    expect(labelsOf(plotSlices([mtf, ramp('')], { slices: ['x'], labels: ['Design', 'Bench'] }))).toEqual([
      'Design',
      'Bench',
    ]);
  });

  it('span both sides when they are two-sided', () => {
    expect(plotSlices(mtf, { twosided: true }).plane.x.domain).toEqual([-1000, 1000]);
    expect(plotSlices(mtf, { twosided: true, xlim: 300 }).plane.x.domain).toEqual([-300, 300]);
  });

  it('of a Psf show its first few rings, whose radii are near 1.22, 2.23 and 3.24 µm at f/2', () => {
    const { x, y } = plotSlices(Psf.fromPupil(pupil, { efl: 20 })).plane;
    expect(x.domain[0]).toBe(-x.domain[1]);
    expect(x.domain[1]).toBeGreaterThan(3.24);
    expect(x.domain[1]).toBeLessThan(10);
    expect([x.label, y.label]).toEqual(['Position (µm)', 'Intensity']);
  });

  it('can lie on the axes 1 / linspace(−1, 1, 128)', () => {
    const axis = linspace(-1, 1, 128).map((value) => 1 / value);
    const figure = plotSlices(new Mtf(gridOf(axis, axis, (x, y) => Math.abs(Math.sin(x * y)))), {
      slices: SLICE_NAMES,
    });
    expect(figure.plane.x.domain).toEqual([0, expect.closeTo(127, 9)]);
    expect(toSvg(figure)).not.toMatch(/NaN|Infinity/);
  });
});

describe('axes', () => {
  const decades = curveOf('a', [0, 1, 10, 100], (f) => (f === 100 ? 0.01 : 1 / Math.max(1, f)));

  it('place points by xlim and ylim, and can be inverted', () => {
    const line = curveOf('a', [10, 20], (f) => f / 40);
    expect(pointsOf(plotSlices(line, { xlim: 40, ylim: [0, 0.5] }))).toEqual(
      near([
        [0.25, 0.5],
        [0.5, 1],
      ]),
    );
    expect(pointsOf(plotSlices(line, { xlim: 40, invertX: true }))).toEqual(
      near([
        [0.75, 0.25],
        [0.5, 0.5],
      ]),
    );
  });

  it('space decades evenly on a log scale, and leave out zeros', () => {
    const figure = plotSlices(decades, { xscale: 'log', yscale: 'log' });
    expect(pointsOf(figure)).toEqual(
      near([
        [0, 1],
        [0.5, 0.5],
        [1, 0],
      ]),
    );
    expect(plotSlices(decades, { xscale: 'log', xlim: [0, 50] }).plane.x.domain).toEqual([1, 50]);
  });

  it('do not follow rounding noise down a log scale', () => {
    const figure = plotSlices(
      curveOf('a', [0, 1], (f) => (f ? 1e-17 : 1)),
      { yscale: 'log' },
    );
    expect(figure.plane.y.domain).toEqual([1e-6, 1]);
  });

  it('widen to hold values above 1 and below 0', () => {
    expect(plotSlices(curveOf('a', [0, 1], (f) => (f ? -0.15 : 1.17))).plane.y.domain).toEqual([-0.2, 1.2]);
  });

  it.each([
    ['lsf', 'Line spread'],
    ['esf', 'Edge spread'],
    ['ptf', 'Phase'],
    ['mtf50', 'MTF50'],
    ['encircled-energy', 'Encircled energy'],
  ])('label the quantity %s as %s', (quantity, label) => {
    expect(plotSlices(ramp('a', 100, { quantity })).plane.y.label).toBe(label);
  });
});

describe('a curve', () => {
  it('breaks at NaN, and marks a point that stands alone', () => {
    const figure = plotSlices(curveOf('a', [0, 1, 2, 3, 4, 5, 6], (f) => (f === 2 || f === 4 ? NaN : 0.5)));
    const [line, dots] = findAll(byClass(figure, 'mtf-curve'), ({ tag }) => tag === 'path');
    expect(String(line.attributes.d).match(/M/g)).toHaveLength(3);
    expect(String(dots.attributes.d).match(/M/g)).toHaveLength(1);
  });

  it('is drawn ascending, from plain arrays too, and is left as it was', () => {
    const given = Object.freeze({
      ...ramp('a'),
      coords: Object.freeze([2, 0, 1]),
      values: Object.freeze([0.2, 1, null]),
    });
    expect([...plotSlices(given as never).curves[0].curve.values]).toEqual([1, NaN, 0.2]);
  });

  it.each([[[]], [[0]], [[5]], [[5, 5]], [[NaN]]])('with the coords %j still gives a figure', (coords) => {
    for (const scale of ['linear', 'log'] as const) {
      const svg = toSvg(
        plotSlices(
          curveOf('a', coords, () => 0),
          { xscale: scale, yscale: scale, mtf50: true, peak: true },
        ),
      );
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    }
  });

  it('of 200,000 points is thinned without losing a spike', () => {
    const points = pointsOf(plotSlices(curveOf('a', linspace(0, 199_999, 200_000), (f) => (f === 77_777 ? 1 : 0.1))));
    expect(points.length).toBeLessThan(4 * 640);
    expect(Math.max(...points.map(([, y]) => y))).toBeCloseTo(1, 4);
  });

  it('takes a width, an opacity, and points instead of a line', () => {
    const figure = plotSlices([ramp('a'), ramp('b')], {
      lineWidth: 3,
      opacity: 0.4,
      styles: { b: { line: false, color: 'red' } },
    });
    const [line, dots] = linesOf(figure);
    expect([line['stroke-width'], byClass(figure, 'mtf-curve')[0].attributes.opacity]).toEqual([3, 0.4]);
    expect([dots.fill, String(dots.d).match(/M/g).length]).toEqual(['red', 11]);
  });

  it('that is hidden keeps its colour and moves no axis', () => {
    const curves = [ramp('a', 200), ramp('b')];
    const [all, some] = [plotSlices(curves), plotSlices(curves, { hidden: ['a'] })];
    expect(linesOf(some)).toEqual([linesOf(all)[1]]);
  });
});

describe('conventions', () => {
  const at = (value, orientation) => ramp('MTF', 100, { orientation, fixed: { field: { value, unit: 'deg' } } });

  it('are tangential solid, sagittal dashed, and a colour for each field point', () => {
    const figure = plotSlices([at(0, 'tangential'), at(0, 'sagittal'), at(14, 'tangential'), at(14, 'sagittal')]);
    const [t0, t14, s0, s14] = linesOf(figure);
    expect([t0, t14, s0, s14].map((line) => 'stroke-dasharray' in line)).toEqual([false, false, true, true]);
    expect([s0.stroke, s14.stroke]).toEqual([t0.stroke, t14.stroke]);
    expect(t0.stroke).not.toBe(t14.stroke);
    expect(labelsOf(figure)[3]).toBe('MTF, 14 deg, sagittal');
  });

  it('keep two measurements of one field point apart', () => {
    const figure = plotSlices([at(0, 'tangential'), at(0, 'tangential')]);
    expect(new Set(linesOf(figure).map(({ stroke }) => stroke)).size).toBe(2);
    expect(labelsOf(figure)).toEqual(['MTF', 'MTF (2)']);
  });

  it('give each of 40 curves a colour of its own', () => {
    const figure = plotSlices(Array.from({ length: 40 }, (_, i) => ramp(`No. ${i}`)));
    expect(new Set(figure.curves.map(({ color }) => color)).size).toBe(40);
  });

  it('never draw the red channel in blue', () => {
    const { curves } = plotSlices(['Luminance', 'Red', 'Green', 'Blue'].map((label) => ramp(label)));
    expect(curves.map(({ color }) => /, (.*)\)/.exec(color)[1])).toEqual([
      'currentColor',
      '#d55e00',
      '#009e73',
      '#0072b2',
    ]);
  });
});

describe('mixed curves', () => {
  const perPixel = ramp('camera', 0.5, { unit: 'cy/px' });

  it('are converted where the options allow', () => {
    expect(plotSlices([ramp('lens'), perPixel], { pitch: 2 }).curves[1].curve.coords[10]).toBeCloseTo(250, 9);
    expect(plotSlices(mtf, { unit: 'cy/mrad', efl: 20 }).plane.x.domain[1]).toBeCloseTo(20, 9);
    const focus = [ramp('a', 50, { axis: 'focus', unit: 'um' }), ramp('b', 0.1, { axis: 'focus', unit: 'mm' })];
    expect(plotSlices(focus, { unit: 'cy/px' }).plane.x).toMatchObject({ unit: 'um', domain: [0, 100] });
  });

  it.each([
    [perPixel, /"lens" has the unit "cy\/mm" and "camera" has "cy\/px".*pitch/],
    [ramp('focus', 1, { axis: 'focus' }), /axis "frequency".*"focus"/],
    [ramp('phase', 1, { quantity: 'ptf' }), /quantity "mtf".*"ptf".*ylabel/],
  ])('are otherwise refused (%#)', (other, message) => {
    expect(() => plotSlices([ramp('lens'), other])).toThrow(
      expect.objectContaining({ code: 'mixed-curves', message: expect.stringMatching(message) }),
    );
  });
});

it.each([
  [{ xLim: 5 }, /Unknown option "xLim"/],
  [{ xlim: [5, 1] }, /xlim .* \[5, 1\]/],
  [{ ylim: NaN }, /ylim .* NaN/],
  [{ xlim: [-1, 5], xscale: 'log' }, /xlim must be positive on a log scale/],
  [{ slices: ['z'] }, /slices\[0\] .* "z"/],
  [{ slices: [] }, /slices/],
  [{ width: 0 }, /width/],
  [{ opacity: 2 }, /opacity/],
  [{ labels: ['a', 'b'] }, /labels must be 1 long/],
  [{ styles: { x: { colour: 'red' } } }, /"colour"/],
  [{ unit: 'cy/px' }, /pitch/],
  [{ unit: 'um' }, /"cy\/mm" to "um"/],
  [{ nyquist: true }, /pitch/],
  [{ tolerance: { coords: [1, 2], low: [1], high: [1, 2] } }, /tolerance.low/],
  [{ specification: [{ frequency: 50, min: 30 }] }, /min .* 30/],
])('refuses the options %j', (options, message) => {
  expect(() => plotSlices(mtf, options as never)).toThrow(
    expect.objectContaining({ name: 'MtfError', message: expect.stringMatching(message) }),
  );
});

it.each([[null], [[]], [[undefined]], [{}], [pupil], [{ ...ramp('a'), values: [1] }], [{ ...ramp('a'), unit: 5 }]])(
  'refuses data that is no curve (%#)',
  (data) => {
    expect(() => plotSlices(data as never)).toThrow(
      expect.objectContaining({ code: 'invalid-option', message: expect.stringMatching(/^data/) }),
    );
  },
);

it('gives each of the nine slices a colour of its own from the theme', () => {
  const mtf = Mtf.fromPupil(new Pupil({ samples: 16 }), { efl: 20 });
  const colors = plotSlices(mtf, { slices: SLICE_NAMES }).curves.map(({ color }) => color);
  expect(new Set(colors.filter((color) => color.startsWith('var(--mtf-'))).size).toBe(9);
});

it('says in the legend that a curve has no values', () => {
  expect(textsOf(plotSlices(curveOf('Bench', [0, 1], () => NaN)).nodes)).toContain('Bench (no values)');
});

it('says how to mend a curve whose typed arrays went through JSON', () => {
  expect(() => plotSlices(JSON.parse(JSON.stringify(ramp('Bench'))))).toThrow(/data\.coords must be .*Array\.from/);
});

it('does not let curves with colours of their own push the others off the palette', () => {
  const [measured, models] = ['Unit', 'Model'].map((name) => [1, 2, 3, 4, 5, 6].map((n) => ramp(`${name} ${n}`)));
  const styles = Object.fromEntries(models.map(({ label }) => [label, { color: 'grey' }]));
  const colorsOf = (data) => plotSlices(data, { styles }).curves.map(({ color }) => color);
  expect(colorsOf([...models, ...measured])).toEqual([...models.map(() => 'grey'), ...colorsOf(measured)]);
});

it('summarises a flat curve by its value', () => {
  expect(plotSlices(curveOf('a', [0, 10], () => 0.7)).summary).toContain('a: 0.7.');
});

it('colours a channel by what the curve says it is, whatever its label', () => {
  const named = plotSlices(['Red', 'Green', 'Blue'].map((label) => ramp(label))).curves;
  const stated = plotSlices(['red', 'green', 'blue'].map((channel, i) => ramp(`${i}`, 100, { channel }))).curves;
  expect(stated.map(({ color }) => color)).toEqual(named.map(({ color }) => color));
});
