import { expect, test } from 'vitest';
import { gridOf, linspace, seededRandom } from '../../model/numbers.fixture.js';
import { Mtf, Psf } from '../../index.js';

const isCoarse = (mtf) => mtf.warnings.some(({ code }) => code === 'coarse-frequency-step');

/** A Gaussian along one axis, cut off at the border, with a sum of 1. */
function profile(size, centre, sigma) {
  const values = linspace(0, size - 1, size).map((k) => Math.exp(-(((k - centre) / sigma) ** 2) / 2));
  const total = values.reduce((sum, value) => sum + value);
  return values.map((value) => value / total);
}

/** The PSF of some spots, each a share of the light and a profile along each axis, at a pitch of 1 µm. */
function psfOf(spots) {
  const axis = spots[0].x.map((_, k) => k);
  return new Psf(gridOf(axis, axis, (i, j) => spots.reduce((sum, { share, x, y }) => sum + share * x[i] * y[j], 0)));
}

/** The largest error at quarters of a step, out to `steps`, against the spots' Fourier sums taken term by term. */
function largestError(spots, mtf, steps) {
  const frequencies = [...linspace(-steps, steps, 8 * steps + 1)].map((k) => k * (mtf.x[1] - mtf.x[0]));
  const sums = (values) =>
    frequencies.map((frequency) =>
      [Math.cos, Math.sin].map((wave) =>
        values.reduce((sum, value, k) => sum + value * wave((2 * Math.PI * frequency * k) / 1000), 0),
      ),
    );
  const parts = spots.map(({ share, x, y }) => ({ share, x: sums(x), y: sums(y) }));
  const total = spots.reduce((sum, { share }) => sum + share, 0);
  let worst = 0;
  frequencies.forEach((fx, i) => {
    for (let j = 0; j <= 4 * steps; j++) {
      let [real, imag] = [0, 0];
      for (const { share, x, y } of parts) {
        real += share * (x[i][0] * y[j][0] - x[i][1] * y[j][1]);
        imag += share * (x[i][0] * y[j][1] + x[i][1] * y[j][0]);
      }
      worst = Math.max(worst, Math.abs(mtf.exactXy(fx, frequencies[j]) - Math.hypot(real, imag) / total));
    }
  });
  return worst;
}

test('a given PSF with ghosts, haze and glare is within 0.01 of its exact transform, or warns', () => {
  const random = seededRandom(5);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const counts = { unwarned: 0, needless: 0 };
  for (let trial = 0; trial < 300; trial++) {
    const size = pick(64, 95, 128);
    const main = () => profile(size, size * pick(0.5, 0.5, 0.1 + 0.8 * random()), 0.7 + random());
    const stray = () => profile(size, (size - 1) * pick(0, 0.5, 1, random(), random()), 0.4 * size ** random());
    const spots = [{ share: 1, x: main(), y: main() }];
    for (let k = pick(1, 2, 3); k > 0; k--) spots.push({ share: 0.001 * 20 ** random(), x: stray(), y: stray() });
    const mtf = Mtf.fromPsf(psfOf(spots));
    const error = largestError(spots, mtf, 12);
    if (!isCoarse(mtf)) {
      counts.unwarned++;
      expect(error, `trial ${trial}`).toBeLessThan(0.01);
    } else if (error < 0.005) counts.needless++;
  }
  expect(counts.unwarned).toBeGreaterThan(100);
  expect(counts.needless).toBe(0);
});

test('a PSF too large for a finer transform warns of ghosts that pass along each axis alone, but not together', () => {
  const size = 1100;
  const spot = (share, column, row) => ({ share, x: profile(size, column, 2), y: profile(size, row, 2) });
  const spots = [spot(1, 10, 10), spot(0.0035, 1090, 10), spot(0.0035, 10, 1090)];
  const mtf = Mtf.fromPsf(psfOf(spots));
  expect(largestError(spots, mtf, 2)).toBeGreaterThan(0.01);
  expect(isCoarse(mtf)).toBe(true);
  expect(isCoarse(Mtf.fromPsf(psfOf(spots.slice(0, 2))))).toBe(false);
});
