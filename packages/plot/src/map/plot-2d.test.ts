import { Mtf, Otf, Psf, Pupil } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { byClass, curveOf, findAll, gridOf, linspace, rasterOf, textOf, textsOf } from '../figure/figure.fixture.js';
import { toSvg } from '../output/to-svg.js';
import { plot2d } from './plot-2d.js';

const pupil = new Pupil({ dia: 10, wavelength: 0.5 });
const mtf = Mtf.fromPupil(pupil, { efl: 20 });
/** The palette index of the colour at a fraction of the map, and that of a blank. */
const level = (fraction: number) => Math.round(254 * fraction);
const BLANK = 255;

/** How far up the colour bar each label stands. */
function barTicks(figure) {
  const { y, height } = figure.plane.frame;
  const labels = findAll(
    byClass(figure, 'mtf-color-bar'),
    ({ tag, attributes }) => tag === 'text' && !attributes.transform,
  );
  const value = (label) => Number(textOf(label).replace('−', '-').replace('10^', '1e'));
  return labels.map((label) => [value(label), 1 - (+label.attributes.y - 0.35 * 12 - y) / height]);
}

describe('a map of an MTF', () => {
  it('spans the cutoff with a power of 1/2 by default, in one image with equal aspect', () => {
    const figure = plot2d(mtf);
    expect(toSvg(figure)).toBe(toSvg(plot2d(mtf, { xlim: 1000, power: 1 / 2 })));
    expect(figure.plane.home).toMatchObject({ x: [-1000, 1000], y: [-1000, 1000] });
    expect(figure.plane.frame.width).toBe(figure.plane.frame.height);
    expect(findAll(figure.nodes, ({ tag }) => tag === 'image')).toHaveLength(1);
    expect(findAll(figure.nodes, () => true).length).toBeLessThan(120);
  });

  it('has the colours of the closed form', () => {
    const { at } = rasterOf(plot2d(mtf));
    expect([at(0, 0), at(900, 900)]).toEqual([level(1), 0]);
    expect(Math.abs(at(500, 0) - level(Math.sqrt(0.391)))).toBeLessThanOrEqual(2);
  });

  it.each([0.25, 0.5, 1, 2])('has colour bar ticks at true values under the power %f', (power) => {
    const ticks = barTicks(plot2d(mtf, { power }));
    expect(ticks.length).toBeGreaterThan(3);
    for (const [value, height] of ticks) expect(height).toBeCloseTo(value ** power, 3);
  });

  it('has five even decades on a log scale', () => {
    const ticks = barTicks(plot2d(mtf, { log: true }));
    expect(ticks).toHaveLength(6);
    for (const [value, height] of ticks) expect(height).toBeCloseTo(1 + Math.log10(value) / 5, 3);
  });

  it('keeps a unit the same length on both axes', () => {
    const { frame } = plot2d(mtf, { xlim: [0, 800], ylim: 100 }).plane;
    expect(frame.width / frame.height).toBeCloseTo(4, 9);
  });

  it('has more than one tick on a narrow axis', () => {
    const texts = textsOf(byClass(plot2d(mtf, { xlim: 454, width: 280 }), 'mtf-axes'));
    expect(texts.slice(0, 4)).toEqual(['−400', '0', '400', 'Frequency x (cy/mm)']);
  });

  it('converts its frequencies', () => {
    expect(plot2d(mtf, { unit: 'cy/px', pitch: 2 }).plane.x).toMatchObject({
      domain: [-2, 2],
      label: 'Frequency x (cy/px)',
    });
  });
});

describe('the raster', () => {
  const corner = gridOf([0, 1], [0, 1], (x, y) => (x + 2 * y) / 3);

  it('has +x to the right and +y up', () => {
    const { levels, width } = rasterOf(plot2d(corner));
    expect([levels[0], levels[width - 1], levels.at(-width), levels.at(-1)]).toEqual([2 / 3, 1, 0, 1 / 3].map(level));
  });

  it('interpolates values when it is smooth', () => {
    expect(
      Math.abs(rasterOf(plot2d(corner, { interpolation: 'smooth' })).at(0.25, 0.25) - level(0.25)),
    ).toBeLessThanOrEqual(1);
    expect(rasterOf(plot2d(corner)).at(0.25, 0.25)).toBe(0);
  });

  it('holds values outside clim at the ends of the colour map', () => {
    const { at } = rasterOf(plot2d(corner, { clim: [0.2, 0.8] }));
    expect([at(0, 0), at(1, 0), at(1, 1)]).toEqual([0, level((1 / 3 - 0.2) / 0.6), level(1)]);
  });

  it('draws the axes 1 / linspace(−1, 1, 128) where they belong', () => {
    const axis = linspace(-1, 1, 128).map((value) => 1 / value);
    const { at } = rasterOf(
      plot2d(new Mtf(gridOf(axis, axis, (x, y) => (y > 0 ? Math.abs(x) / 127 : 0))), { power: 1 }),
    );
    // The outermost samples lie at 127, 127/3 and 127/5, so their cells meet at 84.7 and 33.9.
    expect([at(86, 50), at(83, 50), at(35, 50), at(32, 50), at(86, -50)]).toEqual(
      [1, 1 / 3, 1 / 3, 1 / 5, 0].map(level),
    );
  });

  it.each(['nearest', 'smooth'] as const)(
    'shrinks 2048² samples to what can be seen, and keeps a lone peak (%s)',
    (interpolation) => {
      const axis = linspace(-1024, 1023, 2048);
      const data = new Float64Array(2048 ** 2);
      data[2048 * 947 + 1325] = 1;
      const figure = plot2d({ kind: 'psf', data, x: axis, y: axis }, { xlim: 1024, interpolation });
      const { width, levels, at } = rasterOf(figure);
      expect(width).toBeLessThanOrEqual(figure.plane.frame.width);
      expect(at(301, -77)).toBe(level(1));
      expect(levels.filter((value) => value > 0)).toHaveLength(1);
    },
  );

  it('can be finer for print', () => {
    const figure = plot2d(mtf, { width: 280, pixelRatio: 3 });
    expect(rasterOf(figure).width).toBeGreaterThanOrEqual(254);
  });

  it('is left out where the view misses the data', () => {
    expect(findAll(plot2d(corner, { xlim: [5, 6] }).nodes, ({ tag }) => tag === 'image')).toEqual([]);
  });

  it.each([0, 7, NaN, Infinity])('bears a grid of one sample, and one that is %f all over', (value) => {
    for (const axis of [[0], [0, 1, 2]]) {
      for (const kind of ['mtf', 'psf', 'wavefront', undefined]) {
        for (const log of [false, true]) {
          const svg = toSvg(
            plot2d(
              gridOf(axis, axis, () => value, { kind }),
              { log },
            ),
          );
          expect(svg.replace(/base64[^"]*/, '')).not.toMatch(/NaN|Infinity|undefined/);
        }
      }
    }
  });
});

describe('a map of a PSF', () => {
  it('shows the first few rings of an Airy pattern, not the 128 µm that were computed', () => {
    const { x, y } = plot2d(Psf.fromPupil(pupil, { efl: 20 })).plane.home;
    expect([x[0], ...y]).toEqual([-x[1], ...x]);
    expect(x[1]).toBeGreaterThan(3.24);
    expect(x[1]).toBeLessThan(10);
  });

  it.each([0, 0.02])('finds a spot that is far off centre, in noise of %f of its peak', (noise) => {
    const axis = linspace(-200, 200, 201);
    const spot = (x, y) => Math.exp(-((x - 120) ** 2 + (y + 60) ** 2) / 32) + noise * Math.sin(1e3 * x + 77 * y * y);
    const { x, y } = plot2d(gridOf(axis, axis, spot, { kind: 'psf' })).plane.home;
    expect([(x[0] + x[1]) / 2, (y[0] + y[1]) / 2]).toEqual([expect.closeTo(120, -1), expect.closeTo(-60, -1)]);
    expect(x[1] - x[0]).toBeGreaterThan(20);
    expect(x[1] - x[0]).toBeLessThan(70);
  });
});

it('draws a wavefront with 0 in the middle of its colours, and blank outside the aperture', () => {
  const tilted = new Pupil({
    dia: 10,
    aperture: { obscuration: 0.3 },
    zernikes: { ordering: 'fringe', unit: 'waves', terms: { 2: 0.5 } },
  });
  const figure = plot2d(tilted);
  const { at } = rasterOf(figure);
  expect([at(0, 0), at(4.5, 4.5)]).toEqual([BLANK, BLANK]);
  for (const x of [-2.5, 0, 2.5]) expect(Math.abs(at(x, 3) - level(0.5 + x / 10))).toBeLessThanOrEqual(2);
  expect(textsOf(figure.nodes)).toContain('Wavefront (waves)');
  expect(plot2d(tilted.wavefront('nm')).grid.label).toBe('Wavefront (nm)');
});

describe('a map of field by focus', () => {
  const value = (field, focus) => 0.5 + field / 100 + focus / 1000;
  const throughFocus = (field, more = {}) =>
    curveOf('', [-50, 0, 50], (focus) => value(field, focus), {
      axis: 'focus',
      unit: 'um',
      fixed: { field: { value: field, unit: 'mm' } },
      ...more,
    });

  it('is the same from curves through focus as from curves against field', () => {
    const againstField = [50, -50, 0].map((focus) =>
      curveOf('', [0, 10], (field) => value(field, focus), {
        axis: 'field',
        unit: 'mm',
        fixed: { focus: { value: focus, unit: 'um' } },
      }),
    );
    for (const curves of [[throughFocus(10), throughFocus(0)], againstField]) {
      const { grid, plane } = plot2d(curves);
      expect(grid).toMatchObject(gridOf([0, 10], [-50, 0, 50], value));
      expect([plane.x.label, plane.y.label]).toEqual(['Field (mm)', 'Focus shift (µm)']);
    }
  });

  it('reads curves against frequency at the one asked for', () => {
    const curves = [0, 10].flatMap((field) =>
      [50, 0, -50].map((focus) =>
        curveOf('', [0, 40], (f) => value(field, focus) + (20 - f) / 100, {
          fixed: { field: { value: field, unit: 'mm' }, focus: { value: focus, unit: 'um' } },
        }),
      ),
    );
    const { data, label } = plot2d(curves, { frequency: 20 }).grid;
    expect([label, ...data]).toEqual([
      'MTF (20 cy/mm)',
      ...[0.45, 0.55, 0.5, 0.6, 0.55, 0.65].map((mtf) => expect.closeTo(mtf, 12)),
    ]);
    expect(() => plot2d(curves)).toThrow(/the option frequency/);
  });

  it('refuses to mix orientations', () => {
    const curves = [throughFocus(0, { orientation: 'sagittal' }), throughFocus(10, { orientation: 'tangential' })];
    expect(() => plot2d(curves)).toThrow(/"sagittal" and "tangential"/);
  });
});

it.each([
  [mtf, { cmap: 'jet' }, /Unknown option "cmap"/],
  [mtf, { colormap: 'jet' }, /colormap .*"viridis".*"jet"/],
  [mtf, { power: 0 }, /power/],
  [mtf, { clim: [1, 1] }, /clim/],
  [mtf, { clim: [-1, 1], log: true }, /clim must be positive/],
  [undefined, {}, /data must be an Mtf/],
  [[], {}, /"focus" or "field"/],
  [Otf.fromPupil(new Pupil({ samples: 16 }), { efl: 4 }), {}, /otf.phase/],
  [{ data: [1, 2], x: [1, 0], y: [0] }, {}, /data.x .* ascend/],
  [{ data: [1, 2], x: [0, 1], y: [0, 1] }, {}, /2 rows of 2/],
])('refuses bad input (%#)', (data, options, message) => {
  expect(() => plot2d(data as never, options as never)).toThrow(
    expect.objectContaining({ name: 'MtfError', message: expect.stringMatching(message) }),
  );
});

it.each([280, 480, 560])('gives two axes that are alike the same ticks, at %i px', (width) => {
  const [, across, up] = byClass(plot2d(mtf, { width }), 'mtf-axes')[0].children;
  expect(textsOf([across]).slice(0, -1)).toEqual(textsOf([up]));
});

it('keeps a colour bar that can be read, and whole labels, beside a flat strip', () => {
  const figure = plot2d(mtf, { xlim: [0, 1000], ylim: [0, 50] });
  expect(figure.plane.frame.width / figure.plane.frame.height).toBeCloseTo(20);
  expect(textsOf(byClass(figure, 'mtf-color-bar'))).toEqual(expect.arrayContaining(['0', '0.5', '1.0']));
  expect(textsOf(figure.nodes)).toContain('Frequency y (cy/mm)');
});
