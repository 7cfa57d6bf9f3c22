import { zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { npyFile, tiffFile } from '../decode/images/files.fixture.js';
import { readImage } from '../decode/images/read-image.js';
import { gzipped, written } from './other-programs.fixture.js';
import { codes, expectRefusal } from './outcome.fixture.js';
import { readGrid } from './read-grid.js';
import { read } from './read.js';

const ramp = (first = 0, width = 6, height = 4) =>
  Array.from({ length: width * height }, (_, i) => first + 7 * (i % width) + 50 * Math.floor(i / width));
const samplesOf = async (bytes, options) => [...(await readImage(bytes, options)).data];

describe('a file that another program wrote', () => {
  it.each([
    '12-bit.tif',
    'int32.tif',
    'big.tif',
    'fill-order.tif',
    'thumbnail.tif',
    'zstd.tif',
    'grey.bmp',
    'runs.bmp',
    'grey.pgm',
    'struct.mat',
    'cd.fits',
  ])('gives its samples, also through gzip: %s', async (name) => {
    const { data, warnings } = await readImage(written(name));
    expect([[...data], warnings]).toEqual([ramp(), undefined]);
    expect(await samplesOf(gzipped(name))).toEqual(ramp());
  });

  it('gives the colours of a BMP, whether or not it uses its masks', async () => {
    const colours = ramp().flatMap((grey) => [grey, grey, grey]);
    expect(await samplesOf(written('masks.bmp'))).toEqual(colours);
    expect(await samplesOf(written('masks.bmp').fill(0, 30, 34).fill(0, 54, 70))).toEqual(colours);
  });

  it.each(['runs.bmp', 'masks.bmp'])('is refused when it is cut short: %s', async (name) => {
    await expectRefusal(readImage(written(name).subarray(0, -8)), 'truncated-file');
  });

  it('gives the counts under the false colours of a BMP', async () => {
    const blueToRed = Array.from({ length: 256 }, (_, i) => [255 - i, 0, i, 0]).flat();
    const image = await readImage(written('grey.bmp').fill(Uint8Array.from(blueToRed), 54, 54 + 1024));
    expect([[...image.data], codes(image)]).toEqual([ramp(), ['false-colour']]);
  });

  it.each(['ycbcr-jpeg.tif', 'rgb-jpeg.tif'])('gives its colours to within the rounding of JPEG: %s', async (name) => {
    const samples = await samplesOf(written(name));
    const drawn = (i) => [40, 60, 30][i % 3] + 3 * (Math.floor(i / 3) % 24) + 2 * Math.floor(i / 72);
    expect(samples).toHaveLength(24 * 40 * 3);
    expect(Math.max(...samples.map((value, i) => Math.abs(value - drawn(i))))).toBeLessThanOrEqual(2);
  });

  it('gives the indices of a false-colour palette, and says so', async () => {
    const image = await readImage(written('jet.tif'));
    expect([[...image.data], codes(image)]).toEqual([ramp(), ['false-colour']]);
  });

  it('is sRGB where its EXIF says so', async () => {
    expect((await readImage(written('exif.tif'))).encoding).toBe('srgb');
  });

  it.each(['mask.npy', 'mask.png', 'huffman.tif', 'group3.tif', 'group4.tif'])(
    'is a mask, with its lowest row first: %s',
    async (name) => {
      const rows = [3, 2, 1, 0].flatMap((row) => ramp().slice(6 * row, 6 * row + 6));
      expect([...(await readGrid(written(name))).data]).toEqual(rows.map((value) => Number(value > 100)));
    },
  );

  it.each(['imagej.tif', 'ome.tif', 'pc.fits', 'cd.fits'])('states its pitch: %s', async (name) => {
    const { psf, assumed } = await read(written(name), { as: 'psf', pad: 1 });
    expect([psf.x[1] - psf.x[0], psf.y[1] - psf.y[0]]).toEqual([expect.closeTo(0.25, 9), expect.closeTo(0.5, 9)]);
    expect(assumed.map(({ option }) => option)).toContain('pitch');
  });
});

describe('a file of several images', () => {
  it.each(['imagej.tif', 'ome.tif', 'shaped.tif', 'bands.tif', 'interleaved.tif', 'pc.fits', 'cube.mat', 'arrays.npz'])(
    'warns, unless plane picks one: %s',
    async (name) => {
      const first = await readImage(written(name));
      expect([[...first.data], first.warnings]).toMatchObject([ramp(), [{ code: 'first-of-stack', option: 'plane' }]]);
      const third = await readImage(written(name), { plane: 3 });
      expect([[...third.data], third.warnings]).toEqual([ramp(2), undefined]);
      await expectRefusal(readImage(written(name), { plane: 4 }), 'invalid-option', /3 images/);
    },
  );

  it.each([3, 4])('warns when a last axis of %i may be colours or planes, and plane picks one', async (count) => {
    const values = ramp().flatMap((value) => Array.from({ length: count }, (_, plane) => value + plane));
    const bytes = npyFile({ shape: [4, 6, count], values });
    expect(await readImage(bytes)).toMatchObject({
      channels: count,
      warnings: [{ code: 'kind-assumed', option: 'plane' }],
    });
    expect(await samplesOf(bytes, { plane: 3 })).toEqual(ramp(2));
    expect((await readImage(npyFile({ shape: [4, 6, count], values, dtype: '|u1' }))).warnings).toBeUndefined();
  });

  it('warns when it is an animated PNG', async () => {
    expect(codes(await readImage(written('animated.png')))).toEqual(['first-of-stack']);
    await expectRefusal(readImage(written('animated.png'), { plane: 2 }), 'unsupported-file', /TIFF stack/);
  });

  it('gives its sharpest plane, which need not be its brightest', async () => {
    const spot = (sigma, peak) =>
      Array.from(
        { length: 1024 },
        (_, i) => 100 + peak * Math.exp(-(((i % 32) - 16) ** 2 + ((i >> 5) - 16) ** 2) / (2 * sigma ** 2)),
      );
    const values = [...spot(3, 9000), ...spot(1.5, 500), ...spot(2, 4000)];
    const { assumed } = await read(npyFile({ shape: [3, 32, 32], values }), { pitch: 1, pad: 1, plane: 'sharpest' });
    expect(assumed).toContainEqual(expect.objectContaining({ option: 'plane', value: 2 }));
  });
});

describe('a workbook', () => {
  it.each(['chart.xlsx', 'percent.xlsx'])('gives its curve: %s', async (name) => {
    const { curves, warnings } = await read(written(name));
    expect([curves.map(({ values }) => [...values]), warnings]).toEqual([[[1, 0.6, 0.2]], []]);
  });

  it('is refused when a formula was never calculated', async () => {
    await expectRefusal(read(written('formula.xlsx')), 'unsupported-file', /formula.*B2/);
  });
});

describe('a DNG', () => {
  it.each(['packed.dng', 'lossless.dng'])('gives its mosaic, pattern and levels: %s', async (name) => {
    const { data, ...rest } = await readImage(written(name));
    expect([...data]).toEqual(ramp(300, 32, 32));
    expect(rest).toMatchObject({ bayer: 'grbg', blackLevel: 256, maxValue: 4000, encoding: 'linear' });
  });

  const mosaic = (tags) =>
    tiffFile({
      width: 6,
      height: 4,
      values: ramp(),
      tags: { 262: 32803, 33422: [0, 1, 1, 2], 50706: [1, 4, 0, 0], ...tags },
    });

  it('is cropped to its active area, at which its pattern starts', async () => {
    const image = await readImage(mosaic({ 50829: [1, 1, 3, 3] }));
    expect([[...image.data], image.bayer]).toEqual([[57, 64, 107, 114], 'rggb']);
  });

  it('turns its pattern with the picture', async () => {
    expect((await readImage(mosaic({ 274: 6 }))).bayer).toBe('grbg');
  });

  it('brings the black levels of its colours to one', async () => {
    const { data, blackLevel } = await readImage(mosaic({ 50713: [2, 2], 50714: [0, 7, 50, 57] }));
    expect([0, 1, 6, 7].map((i) => data[i] - blackLevel)).toEqual([0, 0, 0, 0]);
  });
});

it('refuses an .npz file in which a bit has flipped', async () => {
  const bytes = zipSync({ 'a.npy': npyFile({ width: 6, height: 4, values: ramp() }) }, { level: 0 });
  bytes[200] ^= 1;
  await expectRefusal(readImage(bytes), 'invalid-file', /ZIP archive is damaged/);
  await expectRefusal(readImage(bytes.subarray(0, 250)), 'truncated-file');
});

describe('the size limit', () => {
  it('holds for a ZIP archive that understates what it expands to', async () => {
    const bytes = Buffer.from(zipSync({ 'a.npy': new Uint8Array(4e6) }));
    bytes.writeUInt32LE(100, 22);
    bytes.writeUInt32LE(100, bytes.indexOf('PK\x01\x02') + 24);
    await expectRefusal(read(bytes, { maxBytes: 1e5 }), 'invalid-file', /ZIP archive is damaged/);
  });

  it('stops gzip before the end of its data', async () => {
    // The cut would be an error of its own, if it were reached.
    const cut = gzipSync(new Uint8Array(4e6)).subarray(0, -20);
    await expect(read(cut, { maxBytes: 1e5 })).rejects.toMatchObject({ code: 'limit-exceeded', option: 'maxBytes' });
    await expectRefusal(read(cut), 'truncated-file');
  });

  it.each([
    ['a MATLAB file', written('struct.mat')],
    ['an .npz file', zipSync({ 'a.npy': new Uint8Array(1e5) })],
    ['a workbook', zipSync({ 'xl/workbook.xml': new Uint8Array(1e5) })],
  ])('counts what %s expands to', async (_, bytes) => {
    await expectRefusal(read(bytes, { maxBytes: bytes.length }), 'limit-exceeded', /expands/);
  });
});

it.each([
  ['DICOM', `${'\0'.repeat(128)}DICM`, /DICOM.*TIFF/],
  ['HDF5', '\x89HDF\r\n\x1a\n', /HDF5.*\.npy/],
  ['bzip2', 'BZh91AY&SY', /bzip2.*bunzip2/],
  ['MATLAB 7.3', 'MATLAB 7.3 MAT-file', /-v7/],
  ['CR3', '\0\0\0\x18ftypcrx ', /unprocessed_raw -T/],
  ['RAF', 'FUJIFILMCCD-RAW', /unprocessed_raw -T/],
])('%s is named in its refusal, with what to do', async (_, start, advice) => {
  await expectRefusal(read(Buffer.from(start.padEnd(600, '\0'), 'latin1')), 'unknown-format', advice);
});

it("does not take the preview in a camera's raw TIFF for the picture", async () => {
  const raw = tiffFile({ width: 6, height: 4, values: ramp(), tags: { 254: 1 } });
  await expectRefusal(read(raw), 'unsupported-file', /unprocessed_raw -T/);
});

it("knows Phase One's raw files, but not by a dark level that spells their signature", async () => {
  const values = Array(24).fill('I'.charCodeAt(0));
  expect(await samplesOf(tiffFile({ width: 6, height: 4, values }))).toEqual(values);
  const raw = tiffFile({ width: 6, height: 4, values, tags: { 273: [20, 20] } });
  await expectRefusal(read(raw), 'unsupported-file', /unprocessed_raw -T/);
});
