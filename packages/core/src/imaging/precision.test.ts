import { expect, test } from 'vitest';
import { Mtf, Otf, Psf } from '../index.js';
import { gridOf, largestDifference, linspace } from '../model/numbers.fixture.js';
import { axisOf, f4, FOCUS, gaussian, gaussianMtf } from './lens.fixture.js';

const SINGLE = { precision: 'single' };
const across = linspace(-12.5, 12.5, 33);
const mapOf = (value) => ({ data: gridOf(across, across, value).data, x: across, y: across });

test.each([
  ['a mild lens', f4({ 7: 0.2 }, { aperture: { obscuration: 0.2 } }), {}],
  ['10,000 waves of piston and 300 of defocus', f4({ 1: 1e4, 4: 300, 9: 40 }), {}],
  ['a map of 100,000 waves', f4({}, { opd: { ...mapOf((x, y) => 1e5 + (x * y) / 200), unit: 'waves' } }), {}],
  ['a faint amplitude', f4({ 5: 0.3 }, { transmission: mapOf((x) => 1e-30 * (20 + x)) }), {}],
  [
    'two lines on a prime grid',
    f4({ 8: 1 }, { samples: 67 }),
    { Q: 1, spectrum: [{ wavelength: 0.5 }, { wavelength: 0.7 }] },
  ],
])('single precision is within 1e-5 of double for %s', (_, pupil, options) => {
  const [double, single] = [{}, SINGLE].map((precision) => {
    const focus = { ...FOCUS, ...options, ...precision };
    const mtf = Mtf.fromPupil(pupil, focus);
    const { x, y } = mtf.slices();
    return [x.values, y.values, mtf.data, Psf.fromPupil(pupil, focus).data, Otf.fromPupil(pupil, focus).imag.data];
  });
  single.forEach((values, k) => {
    expect(values).toBeInstanceOf(Float64Array);
    expect(largestDifference(values, double[k])).toBeLessThan(1e-5);
  });
  // It would agree exactly if the option were lost.
  expect(largestDifference(single[2], double[2])).toBeGreaterThan(1e-10);
});

test.each([1e-200, 1, 1e200])('a given PSF on a scale of %d gives the closed form in single precision', (scale) => {
  const axis = axisOf(60, 0.5);
  const { data } = gaussian(axis, axis);
  const mtf = Mtf.fromPsf(new Psf({ data: data.map((value) => scale * value), x: axis, y: axis }), SINGLE);
  const { coords, values } = mtf.slices().x;
  const exact = coords.map((frequency) => gaussianMtf(frequency));
  expect(largestDifference(values, exact)).toBeLessThan(1e-6);
});

test('past the cutoff, the phase of an OTF is 0 and not that of rounding error', () => {
  const { phase, x } = Otf.fromPupil(f4({ 7: 0.2 }), { ...FOCUS, ...SINGLE });
  expect(phase.data.subarray(0, x.length).every((angle) => angle === 0)).toBe(true);
});

test('any other precision is refused', () => {
  const refusal = expect.objectContaining({ code: 'invalid-option', option: 'precision' });
  expect(() => Mtf.fromPupil(f4(), { ...FOCUS, precision: 'half' })).toThrow(refusal);
  expect(() => Mtf.fromPsf(Psf.fromPupil(f4(), FOCUS), { precision: 32 })).toThrow(refusal);
});
