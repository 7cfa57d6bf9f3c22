import { describe, expect, it } from 'vitest';
import { saturationOf } from './saturation.js';
import { paint } from './scene.fixture.js';

const star = (peak, sigma, convert) =>
  paint((x, y) => convert(peak * Math.exp(-(x * x + y * y) / (2 * sigma ** 2))), { width: 65, height: 65 });

describe('saturation', () => {
  it.each([
    [4095, 1],
    [4095, 16],
    [16_383, 1],
    [16_383, 4],
    [65_535, 1],
  ])('is found at the %s of a camera, stored times %s', (limit, shift) => {
    // Twice the limit is reached within σ √(2 ln 2) = 2.35 px, which holds 21 pixels.
    const image = star(2 * limit, 2, (light) => shift * Math.min(limit, Math.round(light)));
    expect(saturationOf({ ...image, maxValue: 65_535 })).toEqual({
      level: limit * shift,
      count: 21,
      isFullScale: true,
    });
  });

  it('is found as a flat top where a black level has been taken off', () => {
    const image = star(8062, 2, (light) => Math.min(4031, Math.round(light)));
    expect(saturationOf(image)).toEqual({ level: 4031, count: 21, isFullScale: false });
  });

  it('is not found in a peak that fills the range, nor in a broad one of few levels', () => {
    expect(saturationOf(star(4095, 2, Math.round))).toBeUndefined();
    for (const peak of [30, 100.4, 200]) expect(saturationOf(star(peak, 20, Math.round))).toBeUndefined();
  });

  it.each([
    [[4095, 4095, 3900, 3850], true],
    [[4095, 3900, 3850], true],
    [[4095, 4095, 3900, 3900], false],
    [[4095, 4095, 900, 850], false],
  ])('of a narrow peak %j over a noisy ground is %s', (peak, isFound) => {
    const data = [...peak, ...Array.from({ length: 100 }, (_, i) => 60 + (i % 7))];
    expect(saturationOf({ data, maxValue: 65_535 }) !== undefined).toBe(isFound);
  });

  it('passes over alpha and blank samples', () => {
    const data = Array.from({ length: 200 }, (_, i) => (i % 2 ? 255 : i === 8 ? NaN : i));
    expect(saturationOf({ data, channels: 2, maxValue: 255 })).toBeUndefined();
  });
});
