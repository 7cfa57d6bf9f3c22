import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import { codesOf, edgeImage, gaussianMtf, mosaicImage, retouched, worstError } from './scene.fixture.js';

const SIGMAS = [0.9, 0.6, 1.3];

function expectColours({ curves }, tolerance = 0.005) {
  expect(curves.map(({ channel }) => channel)).toEqual(['green', 'red', 'blue']);
  for (const [k, c] of [1, 0, 2].entries())
    expect(worstError(curves[k], gaussianMtf(SIGMAS[c]))).toBeLessThan(tolerance);
}

describe('a raw mosaic', () => {
  it.each([
    ['rggb', 5],
    ['grbg', 97],
    ['gbrg', 172],
    ['bggr', 260],
  ])('of the pattern %s gives each colour its own blur and place, at %s°', (bayer, degrees) => {
    const result = edgeSfr(mosaicImage(bayer, { degrees, sigmas: SIGMAS, offsets: [0.4, 0, -0.25] }), { bayer });
    expectColours(result);
    expect(codesOf(result)).toEqual([]);
    const sense = Math.sign(Math.cos(result.azimuth - (degrees * Math.PI) / 180));
    expect(sense * result.channelShift.red).toBeCloseTo(0.4, 1);
    expect(sense * result.channelShift.blue).toBeCloseTo(-0.25, 1);
  });

  it("counts its pattern from the picture's corner, wherever the region starts", () => {
    const image = mosaicImage('rggb', { degrees: 95, sigmas: SIGMAS });
    for (const [x, y] of [
      [1, 0],
      [0, 1],
      [3, 5],
    ]) {
      expectColours(edgeSfr(image, { bayer: 'rggb', roi: { x, y, width: 91, height: 90 } }));
    }
  });

  it('is measured by the default method under standard, which it lists as ignored', () => {
    const image = mosaicImage('rggb', { degrees: 8.57, sigmas: SIGMAS });
    const result = edgeSfr(image, { bayer: 'rggb', standard: true });
    expectColours(result);
    expect([codesOf(result), result.ignored]).toEqual([[], ['standard']]);
    expect(edgeSfr(image, { standard: true }).ignored).toEqual(['standard']);
  });

  it('takes its pattern and black level from the image', () => {
    const image = retouched(mosaicImage('gbrg', { sigmas: SIGMAS, bits: 16 }), (value) => value + 2048);
    const result = edgeSfr({ ...image, bayer: 'gbrg', blackLevel: 2048, encoding: 'linear' });
    expectColours(result);
    expect(result.contrast).toBeCloseTo(0.6, 3);
    expect([result.warnings, result.assumed]).toEqual([[], []]);
  });

  it.each([[[0.5, 1, 0.65]], [[0.97, 1, 1.03]]])('is recognised with gains of %j, and measured in green', (gains) => {
    const result = edgeSfr(mosaicImage('grbg', { gains, sigmas: SIGMAS, noise: 0.001 }));
    expect(result.curves).toHaveLength(1);
    expect(worstError(result.sfr, gaussianMtf(0.6))).toBeLessThan(0.01);
    expect(result.warnings).toMatchObject([{ code: 'raw-mosaic', option: 'bayer', suggested: 'grbg' }]);
    expect(result.assumed).toContainEqual(expect.objectContaining({ option: 'bayer', value: 'grbg' }));
  });

  it('is warned of in neutral light, where its colours differ only in blur', () => {
    const neutral = (sigmas) => edgeSfr(mosaicImage('rggb', { gains: [1, 1, 1], sigmas, noise: 0.002 }));
    expect(neutral([0.8, 0.7, 0.8]).warnings).toMatchObject([{ code: 'raw-mosaic', option: 'bayer' }]);
    expect(codesOf(neutral([0.7, 0.7, 0.7]))).toEqual([]);
  });

  it('is warned of when the given pattern has green in the wrong places', () => {
    const { warnings } = edgeSfr(mosaicImage('grbg'), { bayer: 'rggb' });
    expect(warnings[0]).toMatchObject({ code: 'raw-mosaic', suggested: 'grbg' });
  });

  it.each([18.435, 26.565, 43.5])('is warned of at %s°, where one colour samples too few distances', (degrees) => {
    expect(codesOf(edgeSfr(mosaicImage('rggb', { degrees }), { bayer: 'rggb' }))).toEqual(['edge-angle']);
  });

  it('is warned of when one colour alone is clipped', () => {
    const { warnings } = edgeSfr(mosaicImage('rggb', { gains: [1.5, 1, 0.6], bits: 16 }), { bayer: 'rggb' });
    expect(warnings).toMatchObject([{ code: 'clipped', message: expect.stringContaining('red') }]);
  });

  it('cannot be a demosaiced picture, for which bayer is ignored', () => {
    const image = edgeImage({ channels: 3 });
    const tinted = { ...image, data: image.data.map((value, i) => value * [0.9, 1, 0.8][i % 3]) };
    expect(edgeSfr(tinted, { bayer: 'rggb' }).ignored).toEqual(['bayer']);
  });
});

describe('odd and even lines', () => {
  it.each([
    ['columns that differ in gain', (value, column) => value * (1 + 0.03 * (column & 1))],
    ['columns that differ in offset', (value, column) => value + 0.01 * (column & 1)],
    ['rows that differ in both', (value, _, row) => value + (0.03 * value + 0.01) * (row & 1)],
  ])('do not move the SFR: %s', (_, change) => {
    for (const degrees of [3, 93]) {
      const result = edgeSfr(retouched(edgeImage({ degrees, sigma: 0.7 }), change));
      expect(worstError(result.sfr, gaussianMtf(0.7))).toBeLessThan(0.002);
      expect(codesOf(result)).toEqual([]);
    }
  });
});
