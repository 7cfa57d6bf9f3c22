import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitsFile, jpegFile, npyFile, pngFile, tiffFile } from '../decode/images/files.fixture.js';
import { zygoFile } from '../formats/interferometer/maps.fixture.js';
import { written } from './other-programs.fixture.js';
import { plain } from './outcome.fixture.js';
import { read } from './read.js';
import { OPTIONS, TEXT_FILES } from './text-files.fixture.js';

const PIXELS = { width: 4, height: 4, values: [0, 1, 1, 0, 1, 9, 8, 1, 1, 7, 6, 1, 0, 1, 1, 0] };
const BINARY_FILES = {
  PNG: pngFile(PIXELS),
  TIFF: tiffFile({ ...PIXELS, compression: 'packbits', tile: 3 }),
  JPEG: jpegFile(PIXELS),
  npy: npyFile(PIXELS),
  FITS: fitsFile(PIXELS).subarray(0, 2880 + 32),
  MetroPro: zygoFile((x) => x, { size: 5 }),
};
const LIMITS = { ...OPTIONS, maxGrid: 256, maxPixels: 10_000 };

/** The result, or undefined for an MtfError. Anything else fails the test. */
async function attempt(contents, options) {
  try {
    return await read(contents, { ...LIMITS, ...options });
  } catch (error) {
    if (error.name !== 'MtfError') throw error;
    return undefined;
  }
}

describe('a file that is cut short', () => {
  it.each(Object.entries(TEXT_FILES))('never gives part of a %s curve', async (name, [text, options]) => {
    const whole = (await read(text, { ...LIMITS, ...options })).curves.map(plain);
    for (let length = 0; length < text.length; length += Math.ceil(text.length / 400)) {
      // Nothing in a plain table tells how many rows it had, or what digits its first few rows would have had.
      const cut = text.slice(0, length);
      const rows = cut.split('\n').length;
      if (name.startsWith('CSV') && (cut.endsWith('\n') || /\d{4}$/.test(cut) || rows < 7)) continue;
      const result = await attempt(cut, options);
      for (const curve of result?.curves ?? []) expect(whole, `cut at ${length}`).toContainEqual(plain(curve));
    }
  });

  it.each(Object.entries(BINARY_FILES))('is refused as a %s', async (_, bytes) => {
    expect(await attempt(bytes, { pitch: 1 })).toBeDefined();
    for (let length = 0; length < bytes.length - 4; length += Math.ceil(bytes.length / 300)) {
      expect(await attempt(bytes.subarray(0, length), { pitch: 1 }), `cut at ${length}`).toBeUndefined();
    }
  });
});

describe('a damaged file gives a result or an MtfError', () => {
  const runs = { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: Number(process.env.FUZZ_RUNS ?? 100) };
  const pieces = [
    '',
    '\n',
    '\n\n',
    ',',
    ';',
    '\t',
    ' ',
    '"',
    '-',
    '0',
    '1e999',
    '9999999',
    'NaN',
    '%',
    ':',
    'x',
    '{',
    '}',
    'null',
    '[]',
    '<table>',
    'lp/mm',
    'µm',
  ];
  const edits = (piece) =>
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 1, 3, 12, 80), piece), { minLength: 1, maxLength: 4 });

  it.each(Object.entries(TEXT_FILES))('as a %s', async (_, [text, options]) => {
    const property = fc.asyncProperty(edits(fc.constantFrom(...pieces)), async (changes) => {
      const damaged = changes.reduce(
        (all, [at, cut, piece]) => all.slice(0, at % text.length) + piece + all.slice((at % text.length) + cut),
        text,
      );
      const result = await attempt(damaged, options);
      for (const { coords, values } of result?.curves ?? []) expect(values).toHaveLength(coords.length);
    });
    await fc.assert(property, runs);
  });

  it.each(Object.entries(BINARY_FILES))('as a %s', async (_, bytes) => {
    const property = fc.asyncProperty(edits(fc.nat(255)), async (changes) => {
      const damaged = Uint8Array.from(bytes);
      for (const [at, , byte] of changes) damaged[at % Math.min(bytes.length, 700)] = byte;
      const result = await attempt(damaged, { pitch: 1 });
      expect(result?.curves.length ?? 3).toBe(3);
    });
    await fc.assert(property, runs);
  });

  const CODED = ['zstd.tif', 'group3.tif', 'group4.tif', 'ycbcr-jpeg.tif', 'runs.bmp', 'masks.bmp', 'arrays.npz'];
  it.each(CODED)('in the hands of a library: %s', async (name) => {
    const property = fc.asyncProperty(edits(fc.nat(255)), async (changes) => {
      const damaged = written(name);
      for (const [at, , byte] of changes) damaged[at % damaged.length] = byte;
      const result = await attempt(damaged, { as: 'psf', pitch: 1, pad: 1 });
      expect(result?.curves.length ?? 3).toBe(3);
    });
    await fc.assert(property, runs);
  });

  it('as any table of cells', async () => {
    const cell = fc.oneof(
      fc.integer({ min: -2, max: 5 }),
      fc.constantFrom(...pieces, 0.5, '0,5', 'Field (mm)', 'T', 'MTF', 'Frequency'),
    );
    const table = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 7 });
    const options = fc.record(
      { pitch: fc.constant(1), unit: fc.constant('cy/mm'), table: fc.constantFrom('grid', 'curves') },
      { requiredKeys: [] },
    );
    const property = fc.asyncProperty(
      table,
      fc.constantFrom(',', ';', ' '),
      options,
      async (rows, separator, given) => {
        const result = await attempt(rows.map((row) => row.join(separator)).join('\n'), given);
        for (const { values } of result?.curves ?? []) expect(values.every(Number.isFinite)).toBe(true);
      },
    );
    await fc.assert(property, { ...runs, numRuns: 10 * runs.numRuns });
  });
});
