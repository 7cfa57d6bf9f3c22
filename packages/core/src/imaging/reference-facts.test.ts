import { expect, test } from 'vitest';
import { hasShared, readSharedJson } from '../../../../tools/testing/shared.js';
import { blurMtf, cascade, Mtf, mtf50, Otf, Psf, Pupil } from '../index.js';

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

/** For each figure that the facts ask for, in their order, our value or values. */
const ANSWERS = [
  () => mtf50(mtf().slices().x),
  () => realOtfAt(125, Otf.fromPupil(fringe({ 4: 0.5 }, { samples: 256 }), FOCUS).real),
  () => psf(fringe({ 2: 1 })).peak.x,
  () => [...mtf().exactX([600, 1e6])],
  () => gaussianMtf(64, 128, 0.5).exactX(125),
  () => gaussianMtf(64, 128, 0.5).exactY(125),
  () => [0, 0.5].map((offset) => gaussianMtf(100, 100, 1, offset).exactX(100)),
  () => mtf({ aperture: { shape: 'ellipse', aspect: 0.5 } }).exactX(125),
  () => mtf({ aperture: { shape: 'ellipse', aspect: 0.5 } }).exactY(125),
  () => mtf({ aperture: { shape: 'rectangle' }, samples: 256 }).exactX(250),
  () => mtf({ aperture: { shape: 'rectangle' }, samples: 256 }).exactXy(250, 250),
  () => psf(fringe({ 4: 0.125 })).strehl,
  () => psf(fringe({ 2: 1.1 })).strehl,
  () => psf(pupil()).encircledEnergy(2.4393),
  () => psf(fringe({ 4: 0.5 })).encircledEnergy(2),
  () => blurMtf(pixel, { frequencies: [100] }).values[0],
  () => cascade(mtf(), [pixel], { frequencies: [100] }).total.values[0],
  () => blurMtf({ type: 'jitter', sigma: 1 }, { frequencies: [100] }).values[0],
  () =>
    [mtf({}, { Q: 1 }), Mtf.fromPupil(fringe({ 4: 5 }, { samples: 32 }), FOCUS), mtf({ wavelength: 500 })].map(
      ({ warnings }) => warnings.length > 0,
    ),
];

test.skipIf(!hasShared)('every closed-form fact of the reference holds', () => {
  const figures = readSharedJson('reference/cases.json').facts.flatMap(({ given, expect: values, tolerance }) =>
    Object.entries(values).map(([name, value]) => ({ title: `${given}: ${name}`, value, tolerance })),
  );
  expect(figures).toHaveLength(ANSWERS.length);
  figures.forEach(({ title, value, tolerance }, k) => {
    for (const answer of [ANSWERS[k]()].flat()) {
      expect.soft(Math.abs(answer - value), title).toBeLessThanOrEqual(tolerance);
    }
  });
});
