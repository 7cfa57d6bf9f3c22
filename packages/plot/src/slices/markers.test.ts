import { Mtf, Pupil } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { byClass, curveOf, findAll, fractionsOf, ramp, textsOf } from '../figure/figure.fixture.js';
import { plotSlices } from './plot-slices.js';

const verdicts = (figure) =>
  findAll(
    figure.nodes,
    ({ attributes }) => /mtf-(pass|fail)/.test(`${attributes.class}`) && attributes.transform !== 'translate(0,0)',
  ).map(({ attributes }) => attributes.class);

it('marks MTF50 where a curve crosses 0.5, and not on one that never does', () => {
  const figure = plotSlices([ramp('a', 80), curveOf('b', [0, 80], () => 0.9)], { mtf50: true });
  expect(textsOf(byClass(figure, 'mtf-legend'))).toEqual(['a (MTF50 40)', 'b']);
  expect(byClass(figure, 'mtf-landmark')).toHaveLength(1);
});

it('marks the best focus between samples', () => {
  const curve = curveOf('a', [-20, 0, 5, 15, 20], (z) => 0.8 - (z - 7) ** 2 / 1000, { axis: 'focus', unit: 'um' });
  expect(textsOf(byClass(plotSlices(curve, { peak: true }), 'mtf-legend'))).toEqual(['a (peak at 7 µm)']);
});

it.each([
  [{ nyquist: true, pitch: 10 }, 0.5],
  [{ nyquist: true, pitch: 10, unit: 'cy/px' }, 0.5],
  [{ nyquist: 25, pictureHeight: 24, unit: 'lw/ph' }, 0.25],
  [{ nyquist: 400 }, 1],
])('puts the Nyquist line for %j at %f of the axis', (options, fraction) => {
  const figure = plotSlices(ramp('a'), options);
  expect(fractionsOf(figure, byClass(figure, 'mtf-nyquist')[0].attributes.d)[0][0]).toBeCloseTo(fraction, 4);
});

it('draws the diffraction limit of the cutoff, and says what it assumed', () => {
  const mtf = Mtf.fromPupil(new Pupil({ dia: 10, wavelength: 0.5, samples: 32 }), { efl: 20 });
  const { curve } = plotSlices(mtf, { diffractionLimit: true }).curves[2];
  expect(curve.label).toBe('Diffraction limit, clear circle');
  expect(curve.values[curve.coords.indexOf(500)]).toBeCloseTo(2 / 3 - Math.sqrt(3) / (2 * Math.PI), 9);
  expect(plotSlices(ramp('a'), { diffractionLimit: { cutoff: 450 } }).plane.x.domain).toEqual([0, 100]);
  expect(() => plotSlices(ramp('a'), { diffractionLimit: true })).toThrow(/no cutoff/);
});

it('shades a tolerance around a curve, or a fixed one', () => {
  const shaded = (figure) =>
    fractionsOf(
      figure,
      findAll(figure.nodes, ({ tag, attributes }) => tag === 'path' && attributes.opacity === 0.18)[0].attributes.d,
    );
  const level = curveOf('a', [0, 100], () => 0.5);
  const heights = (tolerance) => shaded(plotSlices(level, { tolerance })).map(([, y]) => +y.toFixed(3));
  expect(heights(0.1)).toEqual([0.6, 0.6, 0.4, 0.4]);
  expect(heights({ coords: [0, 100], low: [0.3, 0.1], high: [0.9, 0.7] })).toEqual([0.9, 0.7, 0.1, 0.3]);
});

describe('a specification', () => {
  const curves = [ramp('good', 200), ramp('poor')];
  const specification = [
    { frequency: 20, min: 0.75 },
    { frequency: 50, min: 0.6 },
    { frequency: 150, min: 0 },
  ];

  it('passes a point only when every curve reaches it', () => {
    const figure = plotSlices(curves, { specification });
    expect(verdicts(figure)).toEqual(['mtf-pass', 'mtf-fail', 'mtf-fail']);
    expect(figure.summary).toContain('0.6 at 50 cy/mm fails, 0 at 150 cy/mm fails, 0.75 at 20 cy/mm passes');
  });

  it('keeps its verdicts when a curve is hidden or the unit changes', () => {
    const figure = plotSlices(curves, { specification, hidden: ['poor'], unit: 'cy/px', pitch: 4 });
    expect(verdicts(figure)).toEqual(['mtf-pass', 'mtf-fail', 'mtf-fail']);
  });
});

describe('against field', () => {
  const at = (value, cutoff, orientation) => ramp('', cutoff, { orientation, fixed: { field: { value, unit: 'mm' } } });
  const curves = [at(10, 50, 'tangential'), at(10, 80, 'sagittal'), at(0, 100, 'tangential'), at(0, 100, 'sagittal')];

  it('reads each field point at each frequency, and leaves a gap past the end of a curve', () => {
    const drawn = plotSlices(curves, { againstField: [20, 60] }).curves.map(({ curve }) => curve);
    expect(drawn.map(({ label, values }) => [label, ...values.map((value) => +value.toFixed(9))])).toEqual([
      ['20 cy/mm, tangential', 0.8, 0.6],
      ['20 cy/mm, sagittal', 0.8, 0.75],
      ['60 cy/mm, tangential', 0.4, NaN],
      ['60 cy/mm, sagittal', 0.4, 0.25],
    ]);
  });

  it('holds the whole field to a specification, and fails a field point that has no value', () => {
    const specification = [
      { frequency: 20, min: 0.55 },
      { frequency: 20, min: 0.7 },
      { frequency: 60, min: 0.1 },
    ];
    expect(verdicts(plotSlices(curves, { againstField: [20, 60], specification }))).toEqual([
      'mtf-pass',
      'mtf-fail',
      'mtf-fail',
    ]);
  });

  it('refuses curves with no field, or two at one field', () => {
    expect(() => plotSlices(ramp('a'), { againstField: [10] })).toThrow(/fixed.field of the curve "a"/);
    expect(() => plotSlices([curves[0], curves[0]], { againstField: [10] })).toThrow(/both at the field 10 mm/);
  });
});
