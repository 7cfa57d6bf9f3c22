import { expect, test } from 'vitest';
import { gridOf, largestDifference } from '../model/numbers.fixture.js';
import { Mtf, Otf, Psf } from '../index.js';
import { axisOf, f4, FOCUS, gaussian, gaussianMtf } from './lens.fixture.js';

test('a wavefront that rises toward +x moves the PSF toward +x, by 2λN a wave', () => {
  const { peak, centroid } = Psf.fromPupil(f4({ 2: 1, 3: -0.5 }), FOCUS);
  expect(largestDifference([peak.x, peak.y, centroid.x, centroid.y], [4, -2, 4, -2])).toBeLessThan(1e-3);
});

test('the Strehl ratio comes from the true peak, and is sinc² of the defocus', () => {
  expect(Psf.fromPupil(f4({ 2: 1.1 }), FOCUS).strehl).toBeCloseTo(1, 6);
  expect(Math.abs(Psf.fromPupil(f4({ 4: 0.125 }), FOCUS).strehl - 8 / Math.PI ** 2)).toBeLessThan(0.002);
  const white = { ...FOCUS, spectrum: [0.45, 0.55, 0.7].map((wavelength) => ({ wavelength })) };
  expect(Psf.fromPupil(f4({}, { aperture: { obscuration: 0.4 } }), white).strehl).toBeCloseTo(1, 9);
  expect(new Psf(gaussian(axisOf(32, 1), axisOf(32, 1))).strehl).toBeUndefined();
});

test("the Airy pattern is 1.029 λN wide and holds Rayleigh's 83.8% in its first dark ring", () => {
  const psf = Psf.fromPupil(f4(), FOCUS);
  expect(Math.abs(psf.fwhm.x - 2 * 1.029)).toBeLessThan(0.005);
  expect(Math.abs(psf.encircledEnergy(2.4393) - 0.8378)).toBeLessThan(0.003);
  expect(Math.abs(Psf.fromPupil(f4({ 4: 0.5 }), FOCUS).encircledEnergy([2])[0] - 0.05)).toBeLessThan(0.003);
});

test('slices are two-sided, and go through the brightest sample when the axes start at a corner', () => {
  const axis = axisOf(41, 1, 20);
  const { x } = new Psf(gaussian(axis, axis, 2, [15, 22])).slices();
  expect(x).toMatchObject({ axis: 'position', unit: 'um', quantity: 'psf' });
  expect(x.coords[0]).toBe(-15);
  expect(
    largestDifference(
      x.values,
      x.coords.map((at) => Math.exp(-(at ** 2) / 8)),
    ),
  ).toBeLessThan(1e-15);
});

test('toData rebuilds a PSF that has the same Strehl ratio and the same MTF', () => {
  const psf = Psf.fromPupil(f4({ 4: 0.6 }, { samples: 32 }), FOCUS);
  const rebuilt = new Psf(JSON.parse(JSON.stringify(psf.toData())));
  expect(rebuilt.strehl).toBe(psf.strehl);
  expect(Mtf.fromPsf(rebuilt).toData()).toEqual(Mtf.fromPsf(psf).toData());
});

test('a PSF of zeros, with a NaN, or on uneven axes is refused', () => {
  const axis = [0, 1, 2];
  expect(() => new Psf(gridOf(axis, axis, () => 0))).toThrow(/all zero/);
  expect(() => new Psf(gridOf(axis, axis, (x) => (x === 2 ? NaN : 1)))).toThrow(/x = 2, y = 0 .* NaN/);
  expect(() => Mtf.fromPsf(new Psf(gaussian([0, 1, 3], axis)))).toThrow(/evenly spaced/);
});

test("a shifted PSF's OTF has the phase −2π f x, wherever its grid starts", () => {
  const otf = Otf.fromPsf(new Psf(gaussian(axisOf(64, 1, 5.3), axisOf(45, 1, -2), 2, [1.5, -0.5])));
  const phase = (u, v) => (-2 * Math.PI * (1.5 * u - 0.5 * v)) / 1000;
  const part = (wave) => gridOf(otf.x, otf.y, (u, v) => gaussianMtf(Math.hypot(u, v)) * wave(phase(u, v))).data;
  expect(largestDifference(otf.real.data, part(Math.cos))).toBeLessThan(1e-8);
  expect(largestDifference(otf.imag.data, part(Math.sin))).toBeLessThan(1e-8);
  expect(otf.phase.data[25 * 64 + 36]).toBeCloseTo(phase(otf.x[36], otf.y[25]), 10);
});

test("a wave of defocus reverses the contrast, as in Hopkins' curves", () => {
  const { real, x } = Otf.fromPupil(f4({ 4: 0.5 }, { samples: 257 }), FOCUS);
  expect(x[257 + 64]).toBeCloseTo(125, 9);
  expect(Math.abs(real.data[257 * 514 + 257 + 64] + 0.06831)).toBeLessThan(0.002);
});

test('an OTF is rebuilt from its plain data, cutoff and warnings included', () => {
  const otf = Otf.fromPupil(f4({ 7: 0.3 }, { samples: 16 }), { ...FOCUS, Q: 1.5 });
  const rebuilt = new Otf(JSON.parse(JSON.stringify(otf.toData())));
  expect(rebuilt.cutoff).toBe(500);
  expect(rebuilt.warnings[0].code).toBe('aliased');
  expect(rebuilt.warnings).toEqual(otf.warnings);
  expect(largestDifference(rebuilt.real.data, otf.real.data)).toBe(0);
  expect(largestDifference(rebuilt.imag.data, otf.imag.data)).toBe(0);
});

test.each([
  [{ imag: [0, 0, 0] }, /imag has 3 values/],
  [{ real: [1, NaN, 0, 0] }, /real at x = 1, y = 0 .* NaN/],
  [{ real: [2, 0, 0, 0] }, /real at the origin must be 1, but is 2/],
])('an OTF with %j is refused', (fault, message) => {
  expect(() => new Otf({ real: [1, 0, 0, 0], imag: [0, 0, 0, 0], x: [0, 1], y: [0, 1], ...fault })).toThrow(message);
});
