import { describe, expect, it } from 'vitest';
import { codes, expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { expectGaussian, gaussianRows } from '../../results/gaussian.fixture.js';
import { localised, psfListing } from './listing.fixture.js';

describe('a Zemax PSF listing', () => {
  it('gives the MTF of its Gaussian, at the pitch that its area shows', async () => {
    const result = await read(psfListing());
    expect(result.format).toBe('zemax-psf');
    expect(result.psf.x[1] - result.psf.x[0]).toBeCloseTo(0.3334, 4);
    expectGaussian(result, 0.3334);
    expect(result.warnings).toEqual([]);
  });

  it.each([
    ['Huygens', 15, 16],
    ['FFT', 16, 15],
  ])('has its %s centre where Zemax puts it, and +y in the top row', async (kind, row, column) => {
    const listing = psfListing({ kind, rows: gaussianRows({ row: row - 3, column: column + 2 }) });
    for (const text of [listing, localised(listing)]) {
      const { centroid } = (await read(text)).psf;
      expect(centroid.x).toBeCloseTo(2 * 0.3334, 3);
      expect(centroid.y).toBeCloseTo(3 * 0.3334, 3);
    }
  });

  it.each(['real part relative amplitude', 'phase in degrees', 'log10 of relative intensity'])(
    'is refused when its values are %s',
    async (values) => {
      await expectRefusal(read(psfListing({ values })), 'unsupported-file', new RegExp(values));
    },
  );

  it('is refused in any language when it holds logarithms', async () => {
    const rows = gaussianRows().map((row) => row.map((value) => Math.max(Math.log10(value), -5)));
    await expectRefusal(read(localised(psfListing({ rows }))), 'unsupported-file', /logarithm/);
  });

  it('reads the same when only part of its header is translated', async () => {
    const text = psfListing()
      .replace(/Listing.*/, 'Auflistung')
      .replace('Data spacing is', 'Abstand')
      .replace('Data area is', 'Bereich');
    expectGaussian(await read(text), 0.3334);
  });

  it('is refused when it is afocal', async () => {
    await expectRefusal(read(psfListing().replace(/(Data .*) µm/g, '$1 mr')), 'unsupported-file', /afocal/);
  });

  it('keeps its own pitch and says so, or asks for one when it has none', async () => {
    expect(codes(await read(psfListing(), { pitch: 5 }))).toEqual(['option-ignored']);
    const bare = psfListing().replace(/^Data .*\n/gm, '');
    await expectRefusal(read(bare), 'missing-option', /pitch/);
    expectGaussian(await read(bare, { pitch: 2 }), 2);
  });
});

it.each(['Huygens', 'FFT'])('a listing of a %s PSF reads the same without its title lines', async (kind) => {
  const whole = psfListing({ kind });
  const [part, expected] = [
    await read(whole.slice(whole.indexOf('0.4500')), { pad: 1 }),
    await read(whole, { pad: 1 }),
  ];
  expect([part.format, part.curves, part.psf.centroid]).toEqual(['zemax-psf', expected.curves, expected.psf.centroid]);
});
