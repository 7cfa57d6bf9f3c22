// These files pin how the figures look. After `vitest -u`, open each one that changed and look at it.
import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { gridOf, lensOf, linspace, ramp, scanOf, throughFocusOf } from '../figure/figure.fixture.js';
import { plot2d } from '../map/plot-2d.js';
import { plotSlices } from '../slices/plot-slices.js';
import { toSvg } from './to-svg.js';

const CARD = { width: 380, height: 300 };
const specification = [
  { frequency: 10, min: 0.8 },
  { frequency: 30, min: 0.5 },
];
const marks = [
  { type: 'rule', y: 0.3, label: 'Grenze' },
  { type: 'area', x: [60, 80], label: 'Sensor' },
  { type: 'text', x: 35, y: 0.9, label: 'Los 7' },
  { type: 'point', x: 30, y: 0.5 },
] as const;
const german = { locale: 'de-DE', yformat: '.0%', strings: { frequency: 'Ortsfrequenz', 'cy/mm': 'Lp/mm' } };
const hebrew = { frequency: 'תדר מרחבי', field: 'שדה', tangential: 'משיקי', sagittal: 'סגיטלי' };
const warnings = [{ code: 'noisy', message: 'Noise may move this curve by 0.05.' }];

function mapOf(kind: string, reach: number, value: (x: number, y: number) => number, more = {}) {
  const axis = linspace(-reach, reach, 41);
  return plot2d(gridOf(axis, axis, value, { kind, ...more }), CARD);
}

const FIGURES = {
  'data-sheet': () => plotSlices(lensOf(), CARD),
  'failing-mask-dark': () => plotSlices(lensOf(), { ...CARD, specification, mask: true, title: 'Unit 12' }),
  'many-fields': () => plotSlices(lensOf(range(0, 23, 2)), { ...CARD, specification }),
  'against-field': () =>
    plotSlices(lensOf(range(0, 22, 3)).slice(2), { ...CARD, againstField: [10, 30], specification }),
  'through-focus': () => plotSlices(throughFocusOf(), { ...CARD, peak: true, specification: specification.slice(1) }),
  'marks-german': () => plotSlices(ramp('Prüfling'), { ...CARD, ...german, marks, mtf50: true }),
  'right-to-left': () => plotSlices(lensOf([0, 21]).slice(2), { ...CARD, locale: 'he', strings: hebrew }),
  doubtful: () => plotSlices([ramp('Centre'), ramp('Corner', 60, { warnings })], { ...CARD, nyquist: 80 }),
  'field-by-focus': () => plot2d(scanOf(), { ...CARD, frequency: 30 }),
  'mtf-map': () => mapOf('mtf', 100, (x, y) => Math.exp(-((x / 60) ** 2) - (y / 30) ** 2)),
  'psf-map-dark': () => mapOf('psf', 10, (x, y) => Math.exp(-(x ** 2) / 8 - (y - x / 2) ** 2 / 2)),
  'wavefront-map': () => mapOf('wavefront', 5, (x, y) => (Math.hypot(x, y) > 5 ? NaN : 4 * x * y), { unit: 'nm' }),
};

it.each(Object.keys(FIGURES))('%s looks as it did', async (name) => {
  const svg = toSvg(FIGURES[name](), { theme: name.endsWith('dark') ? 'dark' : 'light' });
  // A line for each element keeps a difference short enough to read.
  await expect(svg.replace(/><(?!tspan|\/text)/g, '>\n<')).toMatchFileSnapshot(`snapshots/${name}.svg`);
});
