import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import { edgeImage, gaussianMtf, gaussianNoise } from '../image/scene.fixture.js';

const TRIALS = 100;

/** The share of points whose band holds the truth, in each tenth of a cy/px up to Nyquist. */
function coverage(makeImage, sigma, options) {
  const [held, all] = [Array(5).fill(0), Array(5).fill(0)];
  for (let seed = 0; seed < TRIALS; seed++) {
    const { coords, band } = edgeSfr(makeImage({ sigma, seed, offset: seed / TRIALS, width: 64 }), options).sfr;
    coords.forEach((frequency, k) => {
      if (k === 0 || frequency >= 0.5) return;
      const truth = gaussianMtf(sigma)(frequency);
      all[Math.floor(10 * frequency)]++;
      if (band.low[k] <= truth && truth <= band.high[k]) held[Math.floor(10 * frequency)]++;
    });
  }
  return held.map((count, i) => count / all[i]);
}

const white = (degrees, noise) => (options) => edgeImage({ ...options, degrees, noise });

/** Noise that grows with the signal and is shared between neighbours, as after demosaicing. */
function cameraLike(options) {
  const image = edgeImage(options);
  const { width, data } = image;
  const noise = Array.from({ length: data.length + width + 1 }, gaussianNoise(options.seed));
  const shared = (i) => (noise[i] + noise[i + 1] + noise[i + width] + noise[i + width + 1]) / 2;
  return { ...image, data: data.map((value, i) => value + 0.012 * Math.sqrt(value) * shared(i)) };
}

describe('the 95% band', () => {
  it.each([
    ['white noise', white(5, 0.01), 0.6, {}],
    ['strong noise', white(10, 0.03), 1, {}],
    ['a slope of 1/2', white(26.565, 0.01), 0.6, {}],
    ['a curve that falls to 0', white(40, 0.005), 2, {}],
    ['shot noise that neighbours share', cameraLike, 0.8, {}],
    ['the standard method', white(5, 0.02), 1, { standard: true }],
  ])('holds the truth about that often, for %s', (_, makeImage, sigma, options) => {
    const shares = coverage(makeImage, sigma, options);
    const overall = shares.reduce((sum, share) => sum + share) / shares.length;
    expect(overall).toBeGreaterThan(0.92);
    expect(overall).toBeLessThan(0.975);
    expect(Math.min(...shares)).toBeGreaterThan(0.89);
  });

  it('closes on the curve when there is no noise', () => {
    const { coords, values, band } = edgeSfr(edgeImage()).sfr;
    expect(Math.max(...values.map((value, k) => (coords[k] <= 0.5 ? band.high[k] - value : 0)))).toBeLessThan(0.002);
  });
});
