import { diffractionLimit, Mtf, Pupil } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { readCursor } from '../interaction/reading.js';
import { plot2d } from '../map/plot-2d.js';
import { plotSlices } from '../slices/plot-slices.js';
import { byClass, lensOf, ramp, scanOf, textsOf, throughFocusOf } from './figure.fixture.js';
import { DEFAULT_STRINGS } from './strings.js';
import { wordsOf } from './words.js';

/** All that a figure shows or announces, with a cursor in the middle of it. */
function wordsIn(figure): string {
  const [x, y] = [figure.plane.x, figure.plane.y].map(({ domain }) => (domain[0] + domain[1]) / 2);
  const { spoken, values, table } = readCursor(figure, { x, y });
  const named = [...(figure.legend ?? []), ...values, ...(table?.rows ?? [])].map(({ name }) => name);
  const read = [spoken, ...values.map(({ text }) => text), ...(table?.columns ?? [])];
  return [figure.summary, ...textsOf(figure.nodes), ...named, ...read].join('\n');
}

describe('in another language', () => {
  const pupil = new Pupil({ dia: 10, samples: 32 });
  const mtf = Mtf.fromPupil(pupil, { efl: 40 });
  const doubtful = ramp('', 100, { warnings: [{ code: 'noisy', message: 'It is noisy.' }] });
  const specification = [{ frequency: 30, min: 0.65, orientation: 'tangential', field: [0, 25.5] }] as const;
  const keys = { ...DEFAULT_STRINGS, 'cy/mm': '', mm: '', waves: '', noisy: '' };
  const strings = Object.fromEntries(
    Object.entries(keys).map(([key, words]) => [key, `ك ${words.match(/\{\w+\}/g)?.join(' ') ?? ''}`.trim()]),
  );

  it.each([
    ['a data sheet', plotSlices, lensOf([0, 10.5, 21]), { specification, mask: true, mtf50: true, nyquist: 41.5 }],
    ['a colour bar of fields', plotSlices, lensOf([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10.5]), {}],
    ['curves through focus', plotSlices, throughFocusOf(), { peak: true, specification }],
    ['a scan against field', plotSlices, scanOf(), { againstField: [12.5, 30] }],
    ['slices', plotSlices, [mtf, mtf], { slices: ['x', 'azavg'], diffractionLimit: true, warnings: false }],
    ['a warning', plotSlices, [doubtful, diffractionLimit({ cutoff: 200 })], { tolerance: 0.1, yscale: 'log' }],
    ['a map of an MTF', plot2d, mtf, { log: true, warnings: false }],
    ['a map of a wavefront', plot2d, pupil, { warnings: false }],
    ['a map of a scan', plot2d, scanOf(), {}],
  ])('no Latin letter or digit is left in %s', (_, plot, data, options) => {
    const words = wordsIn(plot(data, { ...options, locale: 'ar-EG', strings }));
    expect(words.match(/.*[a-z0-9].*/gi)).toBeNull();
  });

  it('the legend runs from right to left, and the axes do not', () => {
    const figure = plotSlices([ramp('א'), ramp('ב')], { locale: 'he' });
    expect(figure.direction).toBe('rtl');
    expect(figure.legend[0].box.x).toBeGreaterThan(figure.legend[1].box.x);
    expect(figure.plane.x.pixels[0]).toBeLessThan(figure.plane.x.pixels[1]);
    expect(textsOf(byClass(figure, 'mtf-legend'))).toEqual(['\u2067א\u2069', '\u2067ב\u2069']);
  });

  it('hidden and styles still name a curve by its label', () => {
    const options = { hidden: ['x'], styles: { y: { color: 'teal' } }, strings, warnings: false };
    expect(plotSlices(mtf, options).curves).toMatchObject([{ hidden: true }, { color: 'teal' }]);
  });
});

it.each(['de-DE', 'fr-FR', 'en-IN', 'ar-EG', 'de-CH'])('writes a number as Intl does in %s', (locale) => {
  expect(wordsOf({ locale }).number(12345678.25, ',.2f')).toBe(new Intl.NumberFormat(locale).format(12345678.25));
});

it('writes ticks, readings, the legend and the summary in xformat and yformat', () => {
  const specification = [{ frequency: 1500, min: 0.25 }];
  const figure = plotSlices(ramp('a', 5000), { xformat: '~s', yformat: '.0%', mtf50: true, specification });
  expect(textsOf(figure.nodes)).toEqual(expect.arrayContaining(['2k', '40%', 'a (MTF50 2.5k)']));
  expect(readCursor(figure, { x: 1000 }).spoken).toBe('1k cy/mm: a 80%');
  expect(figure.summary).toContain('25% at 1.5k cy/mm passes');
  expect(textsOf(plotSlices(ramp('a'), { xformat: (value) => `<${value}>` }).nodes)).toContain('<40>');
});

it.each([[{ xformat: 'percent' }], [{ yformat: 3 }], [{ locale: 'de_DE' }], [{ strings: { mtf: 1 } }]])(
  'refuses %j by name',
  (options) => {
    expect(() => plotSlices(ramp('a'), options as never)).toThrow(Object.keys(options)[0]);
  },
);
