import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import { codesOf, edgeImage, gaussianMtf, worstError } from './scene.fixture.js';

const image = edgeImage();
const errorOf = (picture, options?) => worstError(edgeSfr(picture, options).sfr, gaussianMtf(1));

describe('the picture of an edge', () => {
  it.each([1, 2, 3, 4])('may be plain samples, whose %s channels are counted from the length', (channels) => {
    const { data, width, height } = edgeImage({ channels });
    const result = edgeSfr({ data: Array.from(data, (value) => 1000 * value), width, height });
    expect(worstError(result.sfr, gaussianMtf(1))).toBeLessThan(0.001);
    expect([result.curves.length, codesOf(result)]).toEqual([channels < 3 ? 1 : 4, []]);
  });

  it("may be a canvas's ImageData, which says that it is sRGB", () => {
    const { data, width, height } = edgeImage({ channels: 4, bits: 8 });
    expect(codesOf(edgeSfr({ data, width, height, colorSpace: 'srgb' }))).toEqual(['encoded-image']);
  });

  it('is taken as linear, with a warning if it says otherwise, until a gamma is given', () => {
    const toSrgb = (value) => 1.055 * value ** (1 / 2.4) - 0.055;
    const encoded = (curve) => Uint16Array.from(image.data, (value) => Math.round(65535 * curve(value)));
    const srgb = { ...image, data: encoded(toSrgb), encoding: 'srgb' as const };
    expect(errorOf(srgb)).toBeGreaterThan(0.01);
    expect(errorOf(srgb, { gamma: 'srgb' })).toBeLessThan(0.001);
    expect(errorOf({ ...image, data: image.data.map((value) => value ** (1 / 2.2)) }, { gamma: 2.2 })).toBeLessThan(
      0.001,
    );
    expect([undefined, 1, 'srgb'].map((gamma) => codesOf(edgeSfr(srgb, { gamma })))).toEqual([
      ['encoded-image'],
      [],
      [],
    ]);
  });

  it('is read only inside the region, counted from the top left, and is not changed', () => {
    const large = { width: 300, height: 200, data: new Float64Array(60_000).fill(NaN) };
    for (let row = 0; row < 100; row++)
      large.data.set(image.data.subarray(100 * row, 100 * row + 100), 300 * (row + 20) + 150);
    const before = large.data.slice();
    const result = edgeSfr(large, { roi: { x: 150, y: 20, width: 100, height: 100 } });
    expect(result.sfr.values).toEqual(edgeSfr(image).sfr.values);
    expect(large.data).toEqual(before);
    expect(() => edgeSfr(large)).toThrow('image.data at x = 0, y = 0 must be a finite number, but is NaN');
  });

  it.each([
    [undefined, {}, /image must be a decoded picture/],
    [new Uint8Array(100), {}, /image must be a decoded picture/],
    [{ ...image, width: 99 }, {}, /image.data must be flat, with 1 samples for each of 99 × 100/],
    [{ ...image, height: 0 }, {}, /image.height .* is 0/],
    [{ data: [1, 2, 3, 4], width: 2, height: 2 }, {}, /2 × 2 pixels, too few/],
    [image, { standrad: true }, /Unknown option "standrad"/],
    [image, { pitch: 0 }, /pitch must be a positive number/],
    [image, { gamma: 0.45 }, /gamma must be .* 2.2 .* is 0.45/],
    [image, { fitOrder: 9 }, /fitOrder must be a whole number from 1 to 5/],
    [
      image,
      { roi: { x: 50, y: 0, width: 60, height: 50 } },
      /inside the image of 100 × 100 pixels, but is \[50, 0, 60, 50\]/,
    ],
    [image, { roi: { x: 0.5, y: 0, width: 60, height: 50 } }, /roi.x must be a whole number/],
    [image, { roi: { x: 0, y: 0, width: 3, height: 50 } }, /roi.width .* at least 8/],
  ])('is refused when it or an option is bad (%#)', (picture, options, message) => {
    expect(() => edgeSfr(picture, options)).toThrow(
      expect.objectContaining({ name: 'MtfError', message: expect.stringMatching(message) }),
    );
  });
});
