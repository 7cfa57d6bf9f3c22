// Faults that would bias the SFR with no sign of it. Each is swept over blur, angle, noise and contrast.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import {
  codesOf,
  DEGREE,
  edgeImage,
  gaussianMtf,
  gaussianNoise,
  mosaicImage,
  normalCdf,
  retouched,
  worstError,
} from '../image/scene.fixture.js';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const SCENE = {
  degrees: fc.tuple(fc.constantFrom(0, 90, 180, 270), between(3, 12)).map(([axis, slant]) => axis + slant),
  sigma: between(0.5, 2),
  offset: between(-4, 4),
  dark: between(0.08, 0.25),
  seed: fc.nat(1000),
};

function sweep(ranges, check, numRuns = 100) {
  fc.assert(
    fc.property(fc.record({ ...SCENE, ...ranges }), (scene) => void check(scene)),
    { seed: 1, numRuns },
  );
}

/** Adds noise that grows as the root of the light, and is `shot` at the light tone. */
function withShotNoise(image, { shot, seed }) {
  const random = gaussianNoise(seed);
  return retouched(image, (value) => value + shot * Math.sqrt(value / 0.8) * random());
}

/** How far the truth lies outside a curve's band, at worst, up to a frequency. */
function worstMiss({ coords, band: { low, high } }, truth, limit = 0.5) {
  return Math.max(...coords.map((f, k) => (f <= limit ? Math.max(low[k] - truth(f), truth(f) - high[k]) : 0)));
}

describe('clipping that a correction has hidden', () => {
  const shot = between(0.002, 0.008);

  it('is warned of after a dark frame, and a flat field with gains that vary by up to 1%', () => {
    sweep({ shot, kept: between(0.4, 0.88), gains: between(0, 0.01) }, (scene) => {
      const [limit, random] = [scene.dark + scene.kept * (0.8 - scene.dark), gaussianNoise(scene.seed + 1)];
      const correct = (value) => (value < limit ? value : limit * (1 + scene.gains * random())) + 0.0005 * random();
      expect(codesOf(edgeSfr(retouched(withShotNoise(edgeImage(scene), scene), correct)))).toContain('clipped');
    });
  });

  it.each([
    ['quieter than the dark', { shot: between(0.002, 0.005), cut: between(0.012, 0.06) }, 0.1],
    ['as noisy as before', { shot: between(0.0002, 0.001), cut: between(0.025, 0.06) }, 1],
  ])('of a few percent is warned of, where the light tone is left %s', (_, ranges, noiseLeft) => {
    sweep(ranges, (scene) => {
      const [limit, random] = [0.8 - scene.cut * (0.8 - scene.dark), gaussianNoise(scene.seed + 1)];
      const correct = (value) => (value < limit ? value : limit + noiseLeft * scene.shot * random());
      expect(codesOf(edgeSfr(retouched(withShotNoise(edgeImage(scene), scene), correct)))).toContain('clipped');
    });
  });

  it.each([0.5, 2])('moves the SFR of a blur of %s px by 0.02 from a cut of about 1.4%', (sigma) => {
    const errorAt = (cut) =>
      worstError(
        edgeSfr(edgeImage({ spread: (d) => Math.min(1 - cut, normalCdf(d / sigma)) })).sfr,
        gaussianMtf(sigma),
      );
    expect(errorAt(0.012)).toBeLessThan(0.02);
    expect(errorAt(0.016)).toBeGreaterThan(0.02);
  });

  it('is not seen in defocus or smear, which have a corner on each side', () => {
    sweep({ shot: between(0, 0.005), length: between(2, 8) }, (scene) => {
      const spread = (d) => Math.max(0, Math.min(1, 0.5 + d / scene.length));
      expect(codesOf(edgeSfr(withShotNoise(edgeImage({ ...scene, spread }), scene)))).not.toContain('clipped');
    });
  });

  it('is not seen in an edge that has only an unstated gamma', () => {
    sweep({ noise: between(0, 0.005) }, (scene) => {
      expect(codesOf(edgeSfr(retouched(edgeImage(scene), (value) => value ** 0.45)))).toEqual([]);
    });
  });

  it('is not seen in coma, whose sharp side faces the light', () => {
    sweep({ shot: between(0, 0.005), sigma: between(0.5, 1.2), tail: between(1, 3) }, (scene) => {
      // A Gaussian convolved with a one-sided exponential, `tail` times as long as its sigma.
      const { sigma, tail } = scene;
      const spread = (d) =>
        normalCdf(d / sigma) + Math.exp(d / sigma / tail + 0.5 / tail ** 2) * normalCdf(-d / sigma - 1 / tail);
      expect(codesOf(edgeSfr(withShotNoise(edgeImage({ ...scene, spread }), scene)))).not.toContain('clipped');
    });
  });
});

describe('curved vignetting', () => {
  it('of up to 25% leaves the SFR true to 0.02, or is warned of; and is mostly corrected', () => {
    let warned = 0;
    sweep(
      { noise: between(0, 0.001), loss: between(0.02, 0.25), x0: between(-60, 60), y0: between(-50, 50) },
      (scene) => {
        const { loss, x0, y0 } = scene;
        const lighting = (x, y) =>
          1 - (loss * ((x - x0) ** 2 + (y - y0) ** 2)) / ((50 + Math.abs(x0)) ** 2 + (50 + Math.abs(y0)) ** 2);
        const { sfr, warnings } = edgeSfr(edgeImage({ ...scene, lighting }));
        if (warnings.length > 0) warned++;
        else expect(worstError(sfr, gaussianMtf(scene.sigma))).toBeLessThan(0.02);
      },
    );
    expect(warned).toBeLessThan(20);
  });

  it('along the edge is evened out in a narrow region too', () => {
    const lighting = (_, y) => 1 - 0.2 * ((y + 20) / 52) ** 2;
    const result = edgeSfr(edgeImage({ sigma: 1.5, degrees: 8, width: 40, height: 64, lighting }));
    expect(worstError(result.sfr, gaussianMtf(1.5))).toBeLessThan(0.01);
    expect(codesOf(result)).toEqual([]);
  });

  it('in a narrow or noisy region is warned of, or lies within 0.02 of the band at low frequencies', () => {
    const width = fc.constantFrom(32, 40, 50, 64, 100);
    sweep(
      { width, noise: between(0, 0.02), loss: between(0.02, 0.15), x0: between(-1, 1) },
      (scene) => {
        const lighting = (x) => 1 - scene.loss * (((2 * x) / scene.width - scene.x0) / (1 + Math.abs(scene.x0))) ** 2;
        const { sfr, warnings } = edgeSfr(edgeImage({ ...scene, height: scene.width, lighting }));
        if (warnings.length === 0) expect(worstMiss(sfr, gaussianMtf(scene.sigma), 0.08)).toBeLessThan(0.02);
      },
      300,
    );
  });
});

describe('odd and even columns', () => {
  it('that differ by up to 8% leave the SFR true to 0.02 in noise, with no warning', () => {
    sweep({ noise: between(0, 0.001), gain: between(0, 0.08), bias: between(0, 0.01) }, (scene) => {
      const result = edgeSfr(
        retouched(edgeImage(scene), (value, column) => value + (column & 1) * (scene.gain * value + scene.bias)),
      );
      expect(worstError(result.sfr, gaussianMtf(scene.sigma))).toBeLessThan(0.02);
      expect(codesOf(result)).toEqual([]);
    });
  });
});

describe('a fixed pattern of columns or rows', () => {
  /** The lines that run along the edge get random gains or offsets, which repeat after `period` of them. */
  function patterned(scene) {
    const errors = Array.from({ length: scene.period }, gaussianNoise(scene.seed + 1));
    return retouched(edgeImage(scene), (value, column, row) => {
      const line = scene.degrees % 180 < 45 ? column : row;
      return value + scene.size * errors[line % scene.period] * (scene.isGain ? value : 0.5);
    });
  }
  const PATTERN = { period: fc.constantFrom(3, 4, 8, 16, 100), isGain: fc.boolean(), noise: between(0, 0.001) };

  it('leaves the SFR true to 0.02, or is warned of', () => {
    sweep({ ...PATTERN, size: between(0.001, 0.025) }, (scene) => {
      const { sfr, warnings } = edgeSfr(patterned(scene));
      if (warnings.length === 0) expect(worstError(sfr, gaussianMtf(scene.sigma))).toBeLessThan(0.02);
    });
  });

  it.each([
    [3, 'columns'],
    [93, 'rows'],
  ])('is named at %s° as one of %s', (degrees, lines) => {
    const { warnings } = edgeSfr(patterned({ degrees, period: 100, size: 0.015, seed: 1, noise: 0.003 }));
    expect(warnings).toContainEqual({ code: 'fixed-pattern', message: expect.stringContaining(lines) });
  });

  it('is not warned of when it is faint, nor is it seen in noise', () => {
    sweep({ ...PATTERN, size: between(0, 0.0005), noise: between(0, 0.02) }, (scene) => {
      expect(codesOf(edgeSfr(patterned(scene)))).not.toContain('fixed-pattern');
    });
  });
});

describe('every colour of a mosaic', () => {
  const slopes = fc.constantFrom(
    1 / 7,
    1 / 6,
    1 / 5,
    1 / 4,
    1 / 3,
    2 / 5,
    1 / 2,
    3 / 5,
    2 / 3,
    5 / 7,
    3 / 4,
    0.9,
    0.03,
  );
  const simple = fc.tuple(slopes, fc.oneof(fc.constant(0), between(-0.5, 0.5)));
  const degrees = fc.oneof(
    between(2, 43),
    simple.map(([slope, turn]) => Math.atan(slope) / DEGREE + turn),
  );

  it('is true to 0.02 or is warned of, at simple slopes too', () => {
    let quiet = 0;
    sweep({ degrees, sigma: between(0.4, 1.2), height: fc.constantFrom(64, 100) }, (scene) => {
      const image = mosaicImage('grbg', { ...scene, sigmas: Array(3).fill(scene.sigma) });
      const { curves, warnings } = edgeSfr(image, { bayer: 'grbg' });
      const error = Math.max(...curves.map((curve) => worstError(curve, gaussianMtf(scene.sigma))));
      if (warnings.length > 0) return;
      quiet++;
      expect(error).toBeLessThan(0.02);
    });
    expect(quiet).toBeGreaterThan(60);
  });
});

describe('a wide blur in 8 bits', () => {
  it('is true to 0.02 or is warned of, also when it is scaled to floats; and is never called clipped', () => {
    sweep({ sigma: between(2, 12), light: between(0.5, 0.95), isFloat: fc.boolean() }, (scene) => {
      const image = edgeImage({ ...scene, bits: 8, width: 200, height: 120 });
      const result = edgeSfr(
        scene.isFloat ? { ...image, data: Float32Array.from(image.data, (count) => count / 255) } : image,
      );
      expect(codesOf(result)).not.toContain('clipped');
      const error = worstError(result.sfr, gaussianMtf(scene.sigma));
      if (result.warnings.length === 0) expect(error).toBeLessThan(0.02);
      if (result.warnings.some(({ message }) => message.includes('staircase'))) expect(error).toBeGreaterThan(0.01);
    });
  });

  it('is so too when it is only the halo of a sharp edge', () => {
    sweep({ sigma: between(0.5, 1), halo: between(3, 8), share: between(0.03, 0.15) }, (scene) => {
      const { sigma, halo, share } = scene;
      const spread = (d) => (1 - share) * normalCdf(d / sigma) + share * normalCdf(d / halo);
      const { sfr, warnings } = edgeSfr(edgeImage({ ...scene, spread, light: 0.6, bits: 8, width: 128 }));
      const truth = (f) => (1 - share) * gaussianMtf(sigma)(f) + share * gaussianMtf(halo)(f);
      if (warnings.length === 0) expect(worstError(sfr, truth)).toBeLessThan(0.02);
    });
  });
});
