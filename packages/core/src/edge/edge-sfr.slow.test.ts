import { describe, expect, it } from 'vitest';
import { edgeSfr } from './edge-sfr.js';
import { codesOf, DEGREE, edgeImage, gaussianMtf, worstError } from './image/scene.fixture.js';

const degreesOf = (slope) => Math.atan(slope) / DEGREE;
const SLOPES = [1 / 2, 1 / 3, 1 / 4, 2 / 3, 1 / 5].map(degreesOf);
const ANGLES = [...Array.from({ length: 42 }, (_, i) => i + 2), ...SLOPES, 26.5, 26.57, 26.65];

function expectTrue(options, tolerance = 0.001) {
  const result = edgeSfr(edgeImage(options));
  expect(worstError(result.sfr, gaussianMtf(options.sigma ?? 1)), JSON.stringify(options)).toBeLessThan(tolerance);
  expect(codesOf(result), JSON.stringify(options)).toEqual([]);
}

describe('the SFR of a Gaussian edge', () => {
  it.each([0.5, 1, 2])('is true to 0.001 at every angle from 2° to 43°, for a sigma of %s', (sigma) => {
    for (const degrees of ANGLES) expectTrue({ sigma, degrees, offset: (degrees * 0.37) % 1 });
  });

  it.each([0.5, 2])('is true for a curved edge, for a sigma of %s', (sigma) => {
    for (const degrees of [2, 5, ...SLOPES, 43])
      for (const radius of [400, 2000]) expectTrue({ sigma, degrees, radius });
  });

  it('is true for either polarity, orientation and sense of slant', () => {
    for (const axis of [0, 90, 180, 270]) {
      for (const slant of [-43, -SLOPES[0], -5, 5, SLOPES[0], 43]) expectTrue({ sigma: 0.6, degrees: axis + slant });
    }
  });

  it('is true off centre, in regions of any shape, and where the edge leaves by the sides', () => {
    for (const offset of [-35, 25]) expectTrue({ offset });
    expectTrue({ width: 31, height: 240 });
    expectTrue({ width: 401, height: 30 });
    expectTrue({ width: 240, height: 31, degrees: 95 });
    expectTrue({ width: 40, height: 300, degrees: 20 });
  });

  it('is true to the rounding of 8-bit, 16-bit and float samples', () => {
    for (const [bits, tolerance] of [
      // Rounding to 153 levels alone moves the edge spread by up to 0.003.
      [8, 0.007],
      [16, 0.001],
      [32, 0.001],
    ]) {
      for (const sigma of [0.5, 1, 2]) expectTrue({ bits, sigma }, tolerance);
    }
  });

  it('is true under light that changes by 20% across the region or 30% along it', () => {
    for (const degrees of [2, 5, 95]) expectTrue({ degrees, lighting: (x) => 1 + 0.002 * x });
    expectTrue({ lighting: (x, y) => 1 + 0.003 * y });
    // At a steep angle the changes along and across the edge mix, and a tenth of their effect is left.
    expectTrue({ degrees: 40, lighting: (x, y) => 1 + 0.001 * x - 0.0005 * y }, 0.01);
  });

  it('runs from exactly 1 at the origin to 1 cy/px, and is still true there', () => {
    const { sfr } = edgeSfr(edgeImage({ sigma: 0.35, degrees: 7 }));
    expect([sfr.coords[0], sfr.values[0], sfr.coords.at(-1), sfr.unit]).toEqual([0, 1, 1, 'cy/px']);
    expect(worstError(sfr, gaussianMtf(0.35), 1)).toBeLessThan(0.002);
  });
});
