import { expect, test } from 'vitest';
import { Mtf } from '../imaging/mtf.js';
import { curveOf } from '../curves/curve.fixture.js';
import { diffractionLimit } from '../curves/diffraction-limit.js';
import { valueAt } from '../curves/value-at.js';
import { Pupil } from '../pupil/pupil.js';
import { cascade, cascadeMtf } from './cascade.js';

const lens = (focus = {}) => Mtf.fromPupil(new Pupil({ dia: 25, wavelength: 0.5 }), { efl: 100, ...focus });
const pixel = { type: 'pixel', pitch: 5 } as const;
const smearY = { type: 'smear', length: 5, direction: Math.PI / 2 } as const;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test('an f/4 lens and a 5 µm pixel give 0.4756 at Nyquist, and the total is the product of the parts', () => {
  const { total, parts } = cascade(lens(), [pixel, { type: 'jitter', sigma: 0, label: 'Tripod' }]);
  expect(Math.abs(valueAt(total, 100) - 0.4756)).toBeLessThan(0.001);
  expect(parts.map(({ label }) => label)).toEqual(['Lens', 'Pixel', 'Tripod']);
  total.values.forEach((value, i) => expect(value).toBeCloseTo(parts[0].values[i] * parts[1].values[i], 14));
  expect(total).toMatchObject({ orientation: 'x', warnings: [] });
});

test('an Mtf is cut along any azimuth', () => {
  const { total } = cascade(lens(), [pixel], { azimuth: Math.PI / 4 });
  const limit = diffractionLimit({ cutoff: 500, frequencies: [100 * Math.SQRT2] }).values[0];
  expect(Math.abs(valueAt(total, 100 * Math.SQRT2) - (limit * 4) / Math.PI ** 2)).toBeLessThan(0.001);
  expect(total.coords.at(-1)).toBeCloseTo(500, 6);
});

test("a curve's orientation sets the direction", () => {
  const totals = (['x', 'sagittal', 'y', 'tangential'] as const).map(
    (orientation) => cascade(curveOf([100], [1], { orientation }), [smearY]).total.values[0],
  );
  expect(totals).toEqual([1, 1, 2 / Math.PI, 2 / Math.PI].map((value) => expect.closeTo(value, 14)));
  expect(() => cascade(curveOf([100], [1], { orientation: 'x' }), [smearY], { azimuth: 1 })).toThrow(/runs along x/);
});

test('a curve with no orientation warns only under a blur that has one', () => {
  expect(codes(cascade(curveOf([100], [1]), [smearY]).total)).toEqual(['unknown-azimuth']);
  expect(codes(cascade(curveOf([100], [1]), [pixel]).total)).toEqual([]);
});

test("a curve's unit is kept, and its band and warnings come along", () => {
  const band = { low: Float64Array.of(0.4), high: Float64Array.of(0.6) };
  const measured = curveOf([0.5], [0.5], {
    unit: 'cy/px',
    band,
    warnings: [{ code: 'clipped', message: 'Expose less.' }],
  });
  const { total, parts } = cascade(measured, [pixel]);
  expect([total.values[0], total.band.low[0]]).toEqual([
    expect.closeTo(1 / Math.PI, 14),
    expect.closeTo(0.8 / Math.PI, 14),
  ]);
  expect([total.unit, codes(total), parts[1].band]).toEqual(['cy/px', ['clipped'], undefined]);
  expect(() => cascade(measured, [{ type: 'jitter', sigma: 1 }])).toThrow(/pitch must be/);
});

test('a through-focus curve is blurred at its fixed frequency', () => {
  const fixed = { frequency: { value: 100, unit: 'cy/mm' } };
  const { total } = cascade(curveOf([-9, 9], [0.5, 1], { axis: 'focus', unit: 'um', fixed }), [pixel]);
  expect([...total.values]).toEqual([expect.closeTo(1 / Math.PI, 14), expect.closeTo(2 / Math.PI, 14)]);
});

test('a blur that falls within a few steps warns, and closer frequencies cure it', () => {
  const blurs = [{ type: 'jitter', sigma: 30 }] as const;
  expect(codes(cascade(lens(), blurs).total)).toEqual(['coarse-blur-step']);
  expect(codes(cascadeMtf(lens(), blurs))).toEqual(['coarse-blur-step']);
  const frequencies = Array.from({ length: 100 }, (_, i) => i / 5);
  expect(codes(cascade(lens(), blurs, { frequencies }).total)).toEqual([]);
});

test('more samples cure it in two dimensions', () => {
  const blurs = [{ type: 'jitter', sigma: 12 }] as const;
  const finer = Mtf.fromPupil(new Pupil({ dia: 25, wavelength: 0.5, samples: 256 }), { efl: 100 });
  expect(cascadeMtf(lens(), blurs).warnings[0].message).toMatch(/Raise the pupil's samples/);
  expect(codes(cascadeMtf(finer, blurs))).toEqual([]);
});

test('the two-dimensional cascade is an Mtf with the same cutoff and warnings', () => {
  const camera = cascadeMtf(lens(), [smearY]);
  expect(camera.exactY(100) / camera.exactX(100)).toBeCloseTo(2 / Math.PI, 3);
  expect([camera.cutoff, camera.exactX(0)]).toEqual([500, 1]);
  expect(cascadeMtf(lens({ Q: 1 }), [pixel]).warnings).toEqual(lens({ Q: 1 }).warnings);
});

test('what is not an MTF, or not a list of blurs, is refused', () => {
  expect(() => cascade(new Pupil(), [pixel])).toThrow(/an Mtf or a Curve/);
  expect(() => cascade(lens(), pixel)).toThrow(/blurs must be a list/);
  expect(() => cascade(curveOf([0, 50], [1, 0.5]), [pixel], { frequencies: [60] })).toThrow(/frequencies\[0\]/);
});

test('an MTF given in one quadrant is cut along its opposite too, and not across the others', () => {
  const quadrant = new Mtf({ data: [1, 0.5, 0.4, 0.2], x: [0, 100], y: [0, 100] });
  expect(cascade(quadrant, [], { azimuth: -0.75 * Math.PI }).total.values.at(-1)).toBeCloseTo(0.2, 9);
  expect(() => cascade(quadrant, [], { azimuth: 2 })).toThrow(/a direction that the MTF's grid covers/);
});
