import { expect, test } from 'vitest';
import { blurMtf, cascade, Mtf, mtf50, Otf, Psf, Pupil } from '../index.js';
import { codesOf } from './lens.fixture.js';

const FOCUS = { efl: 100 };
const pupil = (options = {}) => new Pupil({ dia: 25, wavelength: 0.5, ...options });
const fringe = (terms, options = {}) => pupil({ zernikes: { ordering: 'fringe', terms }, ...options });
const mtf = (options = {}, focus = {}) => Mtf.fromPupil(pupil(options), { ...FOCUS, ...focus });
const psf = (lens) => Psf.fromPupil(lens, FOCUS);
const pixel = { type: 'pixel', pitch: 5 } as const;

function gaussianMtf(rows, columns, pitch, offset = 0) {
  const [x, y] = [columns, rows].map((length) => Array.from({ length }, (_, k) => (k - length / 2 + offset) * pitch));
  return Mtf.fromPsf(new Psf({ data: y.map((v) => x.map((u) => Math.exp(-(u * u + v * v) / 8))), x, y }));
}

function realOtfAt(frequency, { data, x }) {
  const k = x.findIndex((coordinate) => coordinate > frequency);
  const [below, above] = [k - 1, k].map((column) => data[(x.length >> 1) * x.length + column]);
  return below + ((above - below) * (frequency - x[k - 1])) / (x[k] - x[k - 1]);
}

test.each([
  ["a perfect lens's MTF50", 201.99, 0.5, () => mtf50(mtf().slices().x)],
  [
    'the real OTF with a wave of defocus',
    -0.06831,
    0.002,
    () => realOtfAt(125, Otf.fromPupil(fringe({ 4: 0.5 }, { samples: 256 }), FOCUS).real),
  ],
  ['the shift from a wave of tilt', 4, 0.5, () => psf(fringe({ 2: 1 })).peak.x],
  ['the MTF past the cutoff', 0, 0, () => [...mtf().exactX([600, 1e6])]],
  ['a Gaussian on a wide grid, along x', 0.2912, 0.001, () => gaussianMtf(64, 128, 0.5).exactX(125)],
  ['a Gaussian on a wide grid, along y', 0.2912, 0.001, () => gaussianMtf(64, 128, 0.5).exactY(125)],
  [
    'a Gaussian on a sample or between four',
    0.454,
    0.001,
    () => [0, 0.5].map((offset) => gaussianMtf(100, 100, 1, offset).exactX(100)),
  ],
  [
    'an ellipse along its major axis',
    0.685,
    0.002,
    () => mtf({ aperture: { shape: 'ellipse', aspect: 0.5 } }).exactX(125),
  ],
  [
    'an ellipse along its minor axis',
    0.391,
    0.002,
    () => mtf({ aperture: { shape: 'ellipse', aspect: 0.5 } }).exactY(125),
  ],
  ['a square along a side', 0.5, 0.003, () => mtf({ aperture: { shape: 'rectangle' }, samples: 256 }).exactX(250)],
  [
    'a square along a diagonal',
    0.25,
    0.003,
    () => mtf({ aperture: { shape: 'rectangle' }, samples: 256 }).exactXy(250, 250),
  ],
  ['the Strehl ratio at a quarter wave of defocus', 0.8106, 0.002, () => psf(fringe({ 4: 0.125 })).strehl],
  ['the Strehl ratio under tilt', 1, 0.002, () => psf(fringe({ 2: 1.1 })).strehl],
  ['the energy in the Airy disc', 0.8378, 0.003, () => psf(pupil()).encircledEnergy(2.4393)],
  ['the energy within 2 µm at a wave of defocus', 0.05, 0.003, () => psf(fringe({ 4: 0.5 })).encircledEnergy(2)],
  ['a square pixel at Nyquist', 0.6366, 0.001, () => blurMtf(pixel, { frequencies: [100] }).values[0]],
  ['that pixel behind the lens', 0.4756, 0.001, () => cascade(mtf(), [pixel], { frequencies: [100] }).total.values[0]],
  ['1 µm of jitter', 0.8209, 0.0001, () => blurMtf({ type: 'jitter', sigma: 1 }, { frequencies: [100] }).values[0]],
])('%s is %d, as its closed form gives', (_, expected, tolerance, compute) => {
  for (const value of [compute()].flat()) expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);
});

test('too little padding, too steep a wavefront and a wavelength in nanometres each warn', () => {
  expect(codesOf(mtf({}, { Q: 1 }))).toContain('aliased');
  expect(codesOf(Mtf.fromPupil(fringe({ 4: 5 }, { samples: 32 }), FOCUS))).toContain('steep-wavefront');
  expect(codesOf(mtf({ wavelength: 500 }))).toContain('wavelength-unit');
});
