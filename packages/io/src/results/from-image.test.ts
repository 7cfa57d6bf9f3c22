import { describe, expect, it } from 'vitest';
import { fitsFile, npyFile, pngFile, tiffFile } from '../decode/images/files.fixture.js';
import { codes, expectRefusal } from '../read/outcome.fixture.js';
import { read } from '../read/read.js';
import { expectGaussian, gaussianRows } from './gaussian.fixture.js';

const picture = (level, shape = {}) => {
  const rows = gaussianRows({ row: 12, column: 18, ...shape });
  return { width: rows[0].length, height: rows.length, values: rows.flat().map(level) };
};
const counts = (value) => Math.round(30_000 * value);

describe('an image of a PSF', () => {
  it.each([
    ['png', pngFile({ ...picture(counts), depth: 16 })],
    ['tiff', tiffFile({ ...picture(counts), type: 'Uint16' })],
    ['npy', npyFile(picture(counts))],
    ['fits', fitsFile(picture(counts))],
  ])('as %s gives its MTF, with +y up', async (format, bytes) => {
    const result = await read(bytes, { pitch: 2 });
    expectGaussian(result, 2, 2e-4);
    expect([result.format, result.warnings]).toEqual([format, []]);
    expect(result.psf.centroid).toEqual({ x: expect.closeTo(4, 3), y: expect.closeTo(6, 3) });
  });

  it('never takes a DPI tag for its pitch', async () => {
    const bytes = pngFile({ ...picture(counts), depth: 16, chunks: { pHYs: [0, 0, 46, 35, 0, 0, 46, 35, 1] } });
    await expectRefusal(read(bytes), 'missing-option', /pitch/);
  });

  it("takes a FITS header's pitch, unless it is given one", async () => {
    const camera = fitsFile({ ...picture(counts), cards: { XPIXSZ: 4 } });
    expectGaussian(await read(camera), 4, 2e-4);
    expectGaussian(await read(camera, { pitch: 2 }), 2, 2e-4);
    expectGaussian(await read(fitsFile({ ...picture(counts), cards: { CDELT1: -0.002, CUNIT1: "'mm'" } })), 2, 2e-4);
    await expectRefusal(
      read(fitsFile({ ...picture(counts), cards: { CDELT1: 1e-4, CUNIT1: "'deg'" } })),
      'missing-option',
    );
  });

  it('warns of a background, and removes it on request', async () => {
    const bytes = npyFile(picture((value) => value + 0.05));
    expect(codes(await read(bytes, { pitch: 2 }))).toContain('psf-background');
    for (const background of ['auto', 0.05]) expectGaussian(await read(bytes, { pitch: 2, background }), 2);
  });

  it('is cropped about its peak, and not about a hot pixel', async () => {
    const frame = picture((value) => value, { width: 120, height: 80, row: 20, column: 90 });
    frame.values[60 * 120 + 10] = 50;
    const result = await read(npyFile(frame), { pitch: 2, crop: 32 });
    expectGaussian(result, 2);
    expect(result.psf.centroid).toEqual({ x: expect.closeTo(0, 4), y: expect.closeTo(0, 4) });
  });

  it('warns that it is encoded, and is decoded on request', async () => {
    const srgb = (value) => (value < 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055);
    const bytes = pngFile({
      ...picture((value) => Math.round(65535 * srgb(0.9 * value))),
      depth: 16,
      chunks: { sRGB: [0] },
    });
    expect(codes(await read(bytes, { pitch: 2 }))).toEqual(['encoded-image']);
    expectGaussian(await read(bytes, { pitch: 2, gamma: 'srgb' }), 2);
  });

  it('warns when its peak is clipped', async () => {
    const bytes = pngFile(picture((value) => Math.min(Math.round(400 * value), 255)));
    expect(codes(await read(bytes, { pitch: 2 }))).toContain('clipped');
  });

  it('in colour is measured by its luminance, without its alpha', async () => {
    const grey = picture(counts);
    const bytes = pngFile({
      ...grey,
      channels: 4,
      depth: 16,
      values: grey.values.flatMap((value) => [0, value, 0, 65535]),
    });
    const result = await read(bytes, { pitch: 2 });
    expect([Math.max(...result.psf.data), result.warnings]).toEqual([expect.closeTo(0.7152 * 30_000, 6), []]);
  });
});

it('says when a TIFF holds more pictures than the one that was read', async () => {
  const file = Buffer.from(tiffFile({ width: 3, height: 3, values: [0, 1, 0, 1, 9, 1, 0, 1, 0] }));
  expect(codes(await read(file, { pitch: 1 }))).not.toContain('first-of-stack');
  const directory = file.readUInt32LE(4);
  const length = 2 + 12 * file.readUInt16LE(directory);
  const second = Buffer.from(file.subarray(directory, directory + length + 4));
  file.writeUInt32LE(file.length, directory + length);
  expect(codes(await read(Buffer.concat([file, second]), { pitch: 1 }))).toContain('first-of-stack');
});
