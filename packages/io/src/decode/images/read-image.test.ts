import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../../read/outcome.fixture.js';
import { fitsFile, fitsHeader, jpegFile, npyFile, pngFile, tiffFile, tiffWithTags } from './files.fixture.js';
import { readImage } from './read-image.js';

const SMALL = { width: 3, height: 2, values: [1, 2, 3, 4, 5, 6] };
const pattern = (channels, scale) => ({
  width: 5,
  height: 3,
  channels,
  values: Array.from({ length: 15 * channels }, (_, i) => ((i * 37) % 101) * scale),
});

async function expectPixels(bytes, { width, height, values, channels = 1 }) {
  const image = await readImage(bytes);
  expect({ ...image, data: [...image.data] }).toMatchObject({ width, height, channels, data: values });
  return image;
}

/** An ICC profile with one tone curve. */
function profile(curve) {
  return [
    ...Buffer.alloc(128),
    0,
    0,
    0,
    1,
    ...Buffer.from('kTRC'),
    0,
    0,
    0,
    144,
    0,
    0,
    0,
    0,
    ...Buffer.from('curv'),
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    curve.length / 2,
    ...curve,
  ];
}

describe('a PNG', () => {
  it.each([1, 2, 3, 4])('with %i channels keeps its 8 or 16 bits', async (channels) => {
    expect((await expectPixels(pngFile(pattern(channels, 2)), pattern(channels, 2))).maxValue).toBe(255);
    expect(
      (await expectPixels(pngFile({ ...pattern(channels, 600), depth: 16 }), pattern(channels, 600))).maxValue,
    ).toBe(65535);
  });

  it.each([
    [{}, undefined],
    [{ sRGB: [0] }, 'srgb'],
    [{ gAMA: [0, 0, 0xb1, 0x8f] }, 'gamma'],
    [{ gAMA: [0, 1, 0x86, 0xa0] }, 'linear'],
    [{ sRGB: [0], iCCP: [65, 0, 0, ...deflateSync(Buffer.from(profile([1, 0])))] }, 'linear'],
  ])('reports the encoding that it states (%#)', async (chunks, encoding) => {
    expect((await readImage(pngFile({ ...SMALL, chunks }))).encoding).toBe(encoding);
  });

  it('is refused when a bit has flipped', async () => {
    const bytes = pngFile(SMALL);
    bytes[45] ^= 1;
    await expectRefusal(readImage(bytes, { name: 'a.png' }), 'invalid-file', /^a\.png: The PNG is damaged/);
  });
});

describe('a TIFF', () => {
  const layouts = [{}, { tile: 2 }, { planar: true }, { tile: 4, planar: true, littleEndian: false }];
  it.each(['none', 'lzw', 'deflate', 'packbits'])(
    'with compression %s is right in strips, tiles and planes',
    async (compression) => {
      for (const [type, scale] of [
        ['Uint8', 2],
        ['Uint16', 600],
        ['Int16', -300],
        ['Float32', 0.25],
        ['Float64', 1e-9],
      ]) {
        const picture = pattern(3, scale);
        picture.values[0] = 0;
        for (const layout of layouts)
          await expectPixels(tiffFile({ ...picture, type, compression, ...layout }), picture);
      }
    },
  );

  it('undoes the predictor within each tile', async () => {
    await expectPixels(
      tiffFile({ ...pattern(3, 600), type: 'Uint16', compression: 'deflate', tile: 2, predictor: true }),
      pattern(3, 600),
    );
  });

  it('undoes the floating-point predictor', async () => {
    // 1 and −2 are 3f800000 and c0000000. Sorted by significance and differenced, they give these bytes.
    const strip = Buffer.from([0x3f, 0x81, 0xc0, 0x80, 0, 0, 0, 0]);
    const bytes = tiffWithTags({ 256: 2, 257: 1, 258: 32, 262: 1, 273: 8, 279: 8, 317: 3, 339: 3 }, strip);
    await expectPixels(bytes, { width: 2, height: 1, values: [1, -2] });
  });

  it.each([
    [2, 3, [3, 2, 1, 6, 5, 4]],
    [3, 3, [6, 5, 4, 3, 2, 1]],
    [4, 3, [4, 5, 6, 1, 2, 3]],
    [5, 2, [1, 4, 2, 5, 3, 6]],
    [6, 2, [4, 1, 5, 2, 6, 3]],
    [7, 2, [6, 3, 5, 2, 4, 1]],
    [8, 2, [3, 6, 2, 5, 1, 4]],
  ])('in orientation %i is turned upright', async (orientation, width, values) => {
    await expectPixels(tiffFile({ ...SMALL, tags: { 274: orientation } }), { width, height: 6 / width, values });
  });

  it('honours white-is-zero, a palette, a stated depth and a profile', async () => {
    await expectPixels(tiffFile({ ...SMALL, tags: { 262: 0 } }), { ...SMALL, values: [254, 253, 252, 251, 250, 249] });
    const palette = tiffFile({
      width: 1,
      height: 1,
      values: [7],
      tags: { 262: 3, 320: Array.from({ length: 768 }, (_, i) => i) },
    });
    await expectPixels(palette, { width: 1, height: 1, channels: 3, values: [7, 263, 519] });
    const camera = tiffFile({ ...SMALL, type: 'Uint16', tags: { 281: 4095, 34675: profile([2, 0x33]) } });
    expect(await readImage(camera)).toMatchObject({ maxValue: 4095, encoding: 'gamma' });
  });

  it.each([
    [{ 259: 34712 }, /JPEG 2000/],
    [{ 258: 24 }, /24-bit/],
    [{ 262: 5 }, /CMYK/],
    [{ 50706: 1 }, /raw/],
  ])('of a kind that is not read says what to do (%#)', async (tags, message) => {
    await expectRefusal(readImage(tiffFile({ ...SMALL, tags })), 'unsupported-file', message);
  });

  it.each(['lzw', 'deflate', 'packbits'])('is refused when its %s data run out', async (compression) => {
    await expectRefusal(readImage(tiffFile({ ...SMALL, compression, tags: { 279: 4 } })), 'invalid-file', /damaged/);
  });
});

describe('a JPEG', () => {
  it('is turned as its EXIF orientation asks, and says that it is sRGB', async () => {
    const darkLeft = { width: 16, height: 8, values: Array.from({ length: 128 }, (_, i) => (i % 16 < 8 ? 40 : 200)) };
    const { width, height, encoding, data } = await readImage(jpegFile({ ...darkLeft, orientation: 6 }));
    expect([width, height, encoding]).toEqual([8, 16, 'srgb']);
    expect([data[0], data[3 * 7], data.at(-1)].map((value) => Math.round(value / 10))).toEqual([4, 4, 20]);
  });
});

describe('a .npy file', () => {
  it.each(['<f8', '>f4', '<u2', '>i4', '|u1'])('of %s reads the same in C and Fortran order', async (dtype) => {
    for (const fortran of [false, true]) await expectPixels(npyFile({ ...SMALL, dtype, fortran }), SMALL);
  });

  it('reads half precision', async () => {
    const bytes = npyFile({ width: 2, height: 2, values: [0x3c00, 0xc000, 0x3800, 1], dtype: '<u2' });
    bytes.write('f', bytes.indexOf('<u2') + 1);
    await expectPixels(bytes, { width: 2, height: 2, values: [1, -2, 0.5, 2 ** -24] });
  });

  it('may have axes of length 1, but is refused as a list or as complex numbers', async () => {
    await expectPixels(npyFile({ ...SMALL, shape: [1, 2, 3] }), SMALL);
    await expectRefusal(readImage(npyFile({ ...SMALL, shape: [6] })), 'unsupported-file', /shape is \(6\)/);
    await expectRefusal(readImage(npyFile({ ...SMALL, dtype: '<c8' })), 'unsupported-file', /complex/);
  });
});

describe('a FITS file', () => {
  it.each(['Uint8', 'Int16', 'Int32', 'Float32', 'Float64'])('of %s has its first row at the bottom', async (type) => {
    await expectPixels(fitsFile({ ...SMALL, type }), SMALL);
  });

  it('honours BSCALE, BZERO, BLANK and ROWORDER', async () => {
    const cards = { BSCALE: '2.0D0', BZERO: 100, BLANK: 6, ROWORDER: "'TOP-DOWN'" };
    await expectPixels(fitsFile({ ...SMALL, cards }), { ...SMALL, values: [108, 110, NaN, 102, 104, 106] });
  });

  it('finds an image in an extension', async () => {
    const extension = fitsFile({ ...SMALL, first: { XTENSION: "'IMAGE   '" } });
    await expectPixels(Buffer.concat([fitsHeader({ SIMPLE: 'T', BITPIX: 8, NAXIS: 0 }), extension]), SMALL);
  });
});

describe('readImage', () => {
  it('refuses a huge image from its header alone', async () => {
    const [png, jpeg] = [pngFile(SMALL), jpegFile(SMALL)];
    png.fill(0x01, 17, 18).fill(0x01, 21, 22);
    const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
    jpeg.fill(0xf0, frame + 5, frame + 9);
    const others = [
      tiffFile({ ...SMALL, tags: { 256: 1e5, 257: 1e5 } }),
      npyFile({ ...SMALL, shape: [1e5, 1e5] }),
      fitsFile({ ...SMALL, cards: { NAXIS1: 1e5, NAXIS2: 1e5 } }),
    ];
    for (const bytes of [png, jpeg, ...others])
      await expectRefusal(readImage(bytes), 'limit-exceeded', /200 megapixels.*maxPixels/);
  });

  it('reads a view into a larger buffer', async () => {
    for (const bytes of [pngFile(SMALL), tiffFile(SMALL), npyFile(SMALL)]) {
      await expectPixels(Buffer.concat([Buffer.alloc(3), bytes]).subarray(3), SMALL);
    }
  });

  it('refuses other files and misspelt options', async () => {
    await expectRefusal(readImage(Buffer.from('GIF89a')), 'unknown-format', /GIF/);
    await expectRefusal(readImage(pngFile(SMALL), { maxPixel: 1 }), 'unknown-option');
  });
});
