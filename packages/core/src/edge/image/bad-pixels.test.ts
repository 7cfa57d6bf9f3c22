import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import { codesOf, edgeImage, gaussianMtf, mosaicImage, retouched, worstError } from './scene.fixture.js';

const EDGE = edgeImage({ sigma: 0.7 });
const spoilt = (image, pixels) =>
  retouched(image, (value, column, row) => pixels.find(([x, y]) => x === column && y === row)?.[2] ?? value);

describe('bad pixels', () => {
  it.each([
    ['a hot one beside the edge', [[47, 50, 3]]],
    [
      'a dead one on each side',
      [
        [20, 30, 0],
        [53, 60, 0],
      ],
    ],
    [
      'NaN and Infinity, on the edge and in a corner',
      [
        [50, 50, NaN],
        [0, 0, NaN],
        [49, 20, Infinity],
      ],
    ],
    [
      'a clump of four',
      [
        [44, 40, 1],
        [45, 40, 1],
        [44, 41, 1],
        [45, 41, 1],
      ],
    ],
    ['a stuck column', Array.from({ length: 100 }, (_, y) => [70, y, 0])],
  ])('are left out and counted: %s', (_, pixels) => {
    const result = edgeSfr(spoilt(EDGE, pixels));
    expect(worstError(result.sfr, gaussianMtf(0.7))).toBeLessThan(0.002);
    expect(result.badPixels).toBe(pixels.length);
    expect(result.warnings).toMatchObject([
      { code: 'bad-pixels', message: expect.stringMatching(`^${pixels.length} `) },
    ]);
  });

  it('are found on the edge of a chart whose dark tone is nearly black', () => {
    const result = edgeSfr(spoilt(edgeImage({ sigma: 0.45, dark: 0.02 }), [[50, 50, 0]]));
    expect(result.badPixels).toBe(1);
    expect(worstError(result.sfr, gaussianMtf(0.45))).toBeLessThan(0.002);
  });

  it.each([17, 18, 19, 20])('do not turn the edge of a dim picture, when one is hot in column %s', (column) => {
    const dim = edgeImage({ dark: 0.002, light: 0.008, width: 40, height: 40 });
    const result = edgeSfr(spoilt(dim, [[column, 1, 1]]));
    expect([result.sfr.orientation, result.badPixels]).toEqual(['x', 1]);
  });

  it('are found in each colour of a mosaic', () => {
    const result = edgeSfr(
      spoilt(mosaicImage('rggb'), [
        [46, 50, 1],
        [55, 50, 0],
        [45, 31, NaN],
      ]),
      { bayer: 'rggb' },
    );
    expect(result.badPixels).toBe(3);
    for (const curve of result.curves) expect(worstError(curve, gaussianMtf(0.7))).toBeLessThan(0.003);
  });

  it('are not the noise, or a faint speck that the lens has blurred', () => {
    const speck = (value, x, y) => value + 0.1 * Math.exp(-((x - 20) ** 2 + (y - 30) ** 2) / 2);
    expect(codesOf(edgeSfr(retouched(EDGE, speck)))).toEqual([]);
    expect(edgeSfr(edgeImage({ noise: 0.03 })).badPixels).toBe(0);
  });

  it('leave no edge when they fill most of the region', () => {
    const blank = retouched(EDGE, (value, _, row) => (row > 30 ? NaN : value));
    expect(() => edgeSfr(blank)).toThrow(expect.objectContaining({ code: 'no-edge' }));
  });
});
