import { describe, expect, it } from 'vitest';
import { diffractionLimit } from '../curves/diffraction-limit.js';
import { portableComplexBackend } from '../fourier/portable/portable-backend.js';
import { Mtf } from './mtf.js';
import { autocorrelateRows, psfFromWavefronts } from './sampled-wavefronts.js';

const samples = 128;
/** A disc that fills the grid, tilted by so many waves a sample along x. */
const disc = (tilt = 0) =>
  Float64Array.from({ length: samples ** 2 }, (_, i) => {
    const [x, y] = [i % samples, Math.floor(i / samples)].map((k) => k - (samples - 1) / 2);
    return Math.hypot(x, y) <= samples / 2 ? tilt * x : NaN;
  });
const limit = (frequency, cutoff) => diffractionLimit({ cutoff, frequencies: [frequency] }).values[0];

describe('psfFromWavefronts', () => {
  it('gives each axis its own frequency scale', () => {
    const psf = psfFromWavefronts({ lines: [{ waves: disc() }], samples, frequencyStep: { x: 2, y: 1 }, cutoff: 256 });
    const mtf = Mtf.fromPsf(psf);
    expect(psf.strehl).toBeCloseTo(1, 6);
    expect(mtf.exactX(100)).toBeCloseTo(limit(100, 256), 2);
    expect(mtf.exactY(100)).toBeCloseTo(limit(100, 128), 2);
    expect(mtf.warnings).toEqual([]);
  });

  it('sums lines as complex OTFs, so that lateral colour lowers the MTF by a cosine', () => {
    const lines = [{ waves: disc(0.005) }, { waves: disc(-0.005) }];
    const mtf = Mtf.fromPsf(psfFromWavefronts({ lines, samples, frequencyStep: { x: 1, y: 1 } }));
    expect(mtf.exactX(30)).toBeCloseTo(limit(30, 128) * Math.cos(2 * Math.PI * 0.005 * 30), 2);
    expect(mtf.exactY(30)).toBeCloseTo(limit(30, 128), 2);
  });

  it('warns of a steep wavefront, and refuses a dark or misshapen one', () => {
    const of = (waves) => psfFromWavefronts({ lines: [{ waves }], samples, frequencyStep: { x: 1, y: 1 } });
    expect(of(disc(0.6)).warnings).toMatchObject([{ code: 'steep-wavefront' }]);
    expect(() => of(disc(NaN))).toThrow(/NaN everywhere/);
    expect(() => of(new Float64Array(samples))).toThrow(/128 × 128/);
  });
});

describe('autocorrelateRows', () => {
  // Five rows of 9, each with 7 lit samples that rise by 0.1 waves.
  const waves = Float64Array.from({ length: 45 }, (_, i) => (i % 9 === 0 || i % 9 === 8 ? NaN : 0.1 * i));
  const field = { samples: 9, runs: Array(5).fill([1, 8]), series: [0, 0, 0, 0, 0], degree: 0, phase: waves };

  it.each([
    ['the kernel', () => autocorrelateRows(waves, 9)],
    ['fft.js', () => portableComplexBackend.rowAutocorrelation(field)],
  ])('gives a tilted slit its triangle and its phase, on %s', (_, run) => {
    const { real, imag } = run();
    for (let k = 0; k < 9; k++) {
      expect(real[k]).toBeCloseTo(5 * Math.max(7 - k, 0) * Math.cos(0.2 * Math.PI * k), 9);
      expect(imag[k]).toBeCloseTo(-5 * Math.max(7 - k, 0) * Math.sin(0.2 * Math.PI * k), 9);
    }
  });
});
