import { expect, test } from 'vitest';
import { blurMtf } from './blurs.js';

const at = (blur, frequency: number, azimuth = 0) => blurMtf(blur, { frequencies: [frequency], azimuth }).values[0];

test('a square pixel gives 2/π at Nyquist, and is separable', () => {
  const pixel = { type: 'pixel', pitch: 5 };
  expect([0, 100, 200, 300].map((f) => at(pixel, f))).toEqual(
    [1, 2 / Math.PI, 0, 2 / (3 * Math.PI)].map((v) => expect.closeTo(v, 14)),
  );
  expect(at(pixel, 100 * Math.SQRT2, Math.PI / 4)).toBeCloseTo(4 / Math.PI ** 2, 14);
});

test('a fill factor is a share of the area', () => {
  expect(at({ type: 'pixel', pitch: 10, fillFactor: 0.25 }, 100)).toBeCloseTo(2 / Math.PI, 14);
});

test('a low-pass filter of one pitch vanishes at Nyquist, and a single plate only along its direction', () => {
  const filter = { type: 'olpf', separation: 5 };
  expect([at(filter, 100), at(filter, 100, Math.PI / 2), at(filter, 50)]).toEqual(
    [0, 0, Math.SQRT1_2].map((v) => expect.closeTo(v, 14)),
  );
  expect(at({ ...filter, direction: 0 }, 100, Math.PI / 2)).toBeCloseTo(1, 14);
});

test('1 µm of jitter leaves 0.8209 at 100 cy/mm in every direction', () => {
  expect(at({ type: 'jitter', sigma: 1 }, 100, 1)).toBeCloseTo(0.8209, 4);
});

test('smear acts along its direction alone', () => {
  const smear = { type: 'smear', length: 5, direction: 0.5 };
  expect([at(smear, 100, 0.5), at(smear, 100, 0.5 + Math.PI / 2)]).toEqual([
    expect.closeTo(2 / Math.PI, 14),
    expect.closeTo(1, 14),
  ]);
});

test('the atmosphere resolves as a perfect aperture of diameter r0 does, which is how r0 is defined', () => {
  const frequencies = Array.from({ length: 4000 }, (_, i) => i / 10);
  const { values } = blurMtf({ type: 'atmosphere', r0: 100, wavelength: 0.5, efl: 2000 }, { frequencies });
  const volume = values.reduce((sum, value, i) => sum + 2 * Math.PI * frequencies[i] * value * 0.1, 0);
  // That aperture's cutoff is 100 cy/mm, and the volume under its MTF is π/4 of the cutoff squared.
  expect(volume / ((Math.PI / 4) * 100 ** 2)).toBeCloseTo(1, 2);
});

test('lengths that look like another unit raise warnings', () => {
  const codes = (blur) => blurMtf(blur, { frequencies: [1] }).warnings.map(({ code }) => code);
  expect(codes({ type: 'pixel', pitch: 0.005 })).toEqual(['pitch-unit']);
  expect(codes({ type: 'atmosphere', r0: 0.1, wavelength: 500, efl: 2000 })).toEqual(['wavelength-unit', 'r0-unit']);
});

test('bad blurs are refused by name', () => {
  expect(() => at({ type: 'pixels' }, 1)).toThrow(/blur.type must be one of "pixel"/);
  expect(() => at({ type: 'pixel', pitch: 5, fillFactor: 80 }, 1)).toThrow(/blur.fillFactor must be/);
  expect(() => at({ type: 'jitter', rms: 1 }, 1)).toThrow(/"rms"/);
});
