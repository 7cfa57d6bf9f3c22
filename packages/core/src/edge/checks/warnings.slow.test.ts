import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import { codesOf, distancePast, edgeImage, gaussianMtf, normalCdf, paint, worstError } from '../image/scene.fixture.js';

const across = distancePast();
const codes = (image, options?) => codesOf(edgeSfr(image, options));
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);

describe('a suspect edge', () => {
  it('is warned of when a tone is clipped, at full scale or at the limit of fewer bits', () => {
    expect(codes(edgeImage({ light: 1.3, bits: 8 }))).toEqual(['clipped']);
    expect(codes(edgeImage({ dark: -0.1, bits: 16 }))).toEqual(['clipped']);
    expect(codes(edgeImage({ light: 1, noise: 0.01, bits: 8 }))).toEqual(['clipped']);
    const clippedAt = (limit, image) => ({ ...image, data: image.data.map((value) => Math.min(limit, value)) });
    expect(codes(clippedAt(1, edgeImage({ light: 1.3 })))).toEqual(['clipped']);
    expect(codes(clippedAt(4095, edgeImage({ dark: 0.02, light: 0.08, bits: 16 })))).toEqual(['clipped']);
    expect(codes(clippedAt(40_000, edgeImage({ noise: 0.003, bits: 16 })))).toEqual(['clipped']);
  });

  it.each([5, 95])('is warned of when only the overshoot of sharpening is clipped, at %s°', (degrees) => {
    const spread = (d) => 2.5 * normalCdf(d / 0.6) - 1.5 * normalCdf(d / 1.5);
    const scene = { spread, degrees, bits: 8, width: 300, height: 240, offset: 40, dark: 0.3, noise: 0.002 };
    expect(codes(edgeImage({ ...scene, light: 0.9 }))).toEqual(['clipped']);
    expect(codes(edgeImage({ ...scene, light: 0.7 }))).toEqual([]);
  });

  it('is not called clipped when computed values settle on 0 and 1', () => {
    expect(codes(edgeImage({ dark: 0, light: 1, bits: 32 }))).toEqual([]);
  });

  it('is warned of for low contrast, and for too few levels', () => {
    expect(codes(edgeImage({ dark: 0.45, light: 0.55 }))).toEqual(['low-contrast']);
    expect(codes(edgeImage({ dark: 0.02, light: 0.06, bits: 8 }))).toContain('low-contrast');
  });

  it('needs more levels when no noise dithers them, encoded or not', () => {
    for (const gamma of [undefined, 2.2]) {
      expect(codes(edgeImage({ dark: 0.08, light: 0.2, bits: 8 }), { gamma })).toEqual(['low-contrast']);
      expect(codes(edgeImage({ dark: 0.08, light: 0.2, bits: 8, noise: 0.002 }), { gamma })).toEqual([]);
    }
  });

  it.each([0, 0.9, -0.5, 44.1, 45, 45.9, 90, 134.5, 180])('is warned of at %s°, by both methods', (degrees) => {
    for (const standard of [false, true]) {
      const result = edgeSfr(edgeImage({ degrees }), { standard });
      expect(codesOf(result)).toContain('edge-angle');
      expect(result.sfr.values.every(Number.isFinite)).toBe(true);
    }
  });

  it('is warned of when it is too short to cross a pixel, or aliased at a slope of 1/2', () => {
    expect(codes(edgeImage({ degrees: 1.5, height: 12 }))).toEqual(['edge-angle']);
    expect(codes(edgeImage({ degrees: 1.2, height: 44, sigma: 0.27 }))).toEqual(['edge-angle']);
    expect(codes(edgeImage({ degrees: 26.565, sigma: 0.2 }))).toEqual(['edge-angle']);
    expect(codes(edgeImage({ degrees: 26.565 }), { standard: true })).toEqual(['edge-angle']);
  });

  it('is warned of when the region is too narrow for its blur or its tails', () => {
    expect(codes(edgeImage({ sigma: 3, width: 20 }))).toEqual(['narrow-region']);
    expect(codes(edgeImage({ sigma: 6, width: 20 }))).toEqual(['narrow-region']);
    expect(codes(edgeImage({ sigma: 2, offset: 42 }))).toContain('narrow-region');
    expect(codes(edgeImage({ spread: (d) => 0.5 + Math.atan(d / 0.7) / Math.PI, width: 36 }))).toEqual([
      'narrow-region',
    ]);
  });

  it('is warned of for shading that is left uncorrected', () => {
    expect(codes(edgeImage({ lighting: (x) => 1 + 0.002 * x }), { standard: true })).toEqual(['uneven-lighting']);
    expect(codes(edgeImage({ lighting: (x) => 1 - 0.002 * Math.max(0, x) }))).toEqual(['uneven-lighting']);
  });

  it('is warned of for flare that slopes both sides alike, with the step or against it', () => {
    for (const standard of [false, true]) {
      const veiled = (slope) => paint((x, y) => 0.2 + 0.6 * normalCdf(across(x, y)) + slope * x);
      expect(codes(veiled(-0.0004), { standard })).toEqual(['uneven-lighting']);
      expect(codes(veiled(0.0004), { standard })).toEqual(['narrow-region']);
    }
  });

  it('is warned of when one colour alone is too soft for the region', () => {
    const image = paint((x, y, c) => 0.2 + 0.6 * normalCdf(across(x, y) / (c === 2 ? 6 : 1)), {
      channels: 3,
      width: 50,
    });
    expect(edgeSfr(image).warnings).toEqual([
      { code: 'narrow-region', message: expect.stringMatching(/^Blue channel/), option: 'roi' },
    ]);
  });

  it('is warned of for dust, a faint second step, a ragged edge and heavy noise', () => {
    const dusty = (x, y) => (0.2 + 0.6 * normalCdf(across(x, y))) * (Math.hypot(x - 12, y) < 2.5 ? 0.3 : 1);
    expect(codes(paint(dusty))).toContain('edge-blemish');
    expect(codes(edgeImage({ spread: (d) => 0.9 * normalCdf(d) + 0.1 * normalCdf(d - 20) }))).toContain('edge-blemish');
    expect(codes(paint((x, y) => 0.2 + 0.6 * normalCdf(across(x, y) + 0.6 * Math.sin(y / 4))))).toEqual([
      'ragged-edge',
    ]);
    expect(codes(edgeImage({ radius: 600 }), { fitOrder: 1 })).toEqual(['ragged-edge']);
    expect(codes(edgeImage({ noise: 0.08 }))).toEqual(['noisy-edge']);
  });

  it('is warned of under the standard method when it leaves by the sides', () => {
    const image = edgeImage({ width: 40, height: 200, degrees: 20, noise: 0.003 });
    expect(codes(image, { standard: true })).toContain('ragged-edge');
  });

  it.each([
    [
      "noise in long rows misleads the standard's fit",
      { width: 800, height: 42, degrees: 2.65, noise: 0.005, seed: 3 },
    ],
    ["the standard's window cuts a halo", { spread: (d) => 0.5 * normalCdf(d) + 0.5 * normalCdf(d / 10.5), width: 96 }],
  ])('is warned of when %s', (_, scene) => {
    expect([codes(edgeImage(scene), { standard: true }), codes(edgeImage(scene))]).toEqual([['standard-bias'], []]);
  });

  it('loses only the colour in which it does not show', () => {
    const result = edgeSfr(paint((x, y, c) => (c === 2 ? 0.3 : 0.2 + 0.6 * normalCdf(across(x, y))), { channels: 3 }));
    expect(result.curves.map(({ label }) => label)).toEqual(['Luminance', 'Red', 'Green']);
    expect([codesOf(result), result.channelShift]).toEqual([['channel-skipped'], undefined]);
  });

  it('carries its warnings on every curve', () => {
    const { curves, esf, lsf } = edgeSfr(edgeImage({ degrees: 0.5, channels: 3 }));
    for (const curve of [...curves, esf, lsf]) expect(codesOf(curve)).toEqual(['edge-angle']);
  });
});

describe('over random edges', () => {
  it('a sound one raises nothing', () => {
    const sound = fc.record({
      degrees: fc
        .tuple(fc.constantFrom(0, 90, 180, 270), fc.constantFrom(-1, 1), between(2, 43))
        .map(([a, s, d]) => a + s * d),
      sigma: between(0.5, 2),
      offset: between(-8, 8),
      noise: between(0, 0.01),
      bits: fc.constantFrom(8, 16, 32),
      seed: fc.nat(1000),
    });
    fc.assert(
      fc.property(sound, (options) => void expect(codes(edgeImage(options))).toEqual([])),
      { seed: 1, numRuns: 200 },
    );
  });

  it('one under any slope of light or of flare is true to 0.025, or is warned of', () => {
    const slope = between(-0.003, 0.003);
    const any = fc.record({
      degrees: between(0, 360),
      dark: between(0.1, 0.4),
      a: slope,
      b: slope,
      isFlare: fc.boolean(),
    });
    const holds = ({ degrees, dark, a, b, isFlare }) => {
      const distance = distancePast({ degrees });
      const image = paint((x, y) => {
        const [tone, change] = [dark + (0.8 - dark) * normalCdf(distance(x, y)), a * x + b * y];
        return isFlare ? tone + change / 4 : tone * (1 + change);
      });
      const { sfr, warnings } = edgeSfr(image);
      return warnings.length > 0 || worstError(sfr, gaussianMtf(1)) < 0.025;
    };
    fc.assert(fc.property(any, holds), { seed: 3, numRuns: 200 });
  });

  it('a noise-free one of any size and blur is true to 0.02, or is warned of or refused', () => {
    const any = fc.record({
      degrees: between(0, 360),
      sigma: between(0.4, 6),
      offset: between(-20, 20),
      width: fc.integer({ min: 8, max: 90 }),
      height: fc.integer({ min: 8, max: 90 }),
    });
    const holds = (options) => {
      let result;
      try {
        result = edgeSfr(edgeImage(options));
      } catch (error) {
        return ['no-edge', 'multiple-edges'].includes(error.code);
      }
      const error = worstError(result.sfr, gaussianMtf(options.sigma));
      return Number.isFinite(error) && (result.warnings.length > 0 || error < 0.02);
    };
    fc.assert(fc.property(any, holds), { seed: 2, numRuns: 600 });
  });
});

it('never finds an edge in noise, whatever the size', () => {
  for (let seed = 0; seed < 200; seed++) {
    const image = paint(() => 0.5, { noise: 0.05, seed, width: 8 + (seed % 50), height: 8 + ((7 * seed) % 60) });
    expect(() => edgeSfr(image)).toThrow(expect.objectContaining({ code: 'no-edge' }));
  }
});

it('never finds an edge in a noisy ramp, whatever its direction', () => {
  for (let seed = 0; seed < 200; seed++) {
    const distance = distancePast({ degrees: 7.3 * seed });
    const image = paint((x, y) => 0.5 + distance(x, y) / 300, { noise: 0.0001 * seed, seed, width: 40 + (seed % 60) });
    expect(() => edgeSfr(image), `seed ${seed}`).toThrow(expect.objectContaining({ code: 'no-edge' }));
  }
});
