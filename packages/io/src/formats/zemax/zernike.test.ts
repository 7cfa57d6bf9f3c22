import { preciseMtf, Pupil, valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { codes, expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { localised, zernikeListing } from './listing.fixture.js';

const options = { fNumber: 5 };

describe('a Zemax Zernike listing', () => {
  it.each(['Standard', 'Fringe'])('of %s terms gives the MTF of its lens, in any language', async (kind) => {
    const pupil = new Pupil({ wavelength: 0.55, zernikes: { terms: { 4: 0.1, 11: 0.05 } } });
    const [exact] = preciseMtf(pupil, { efl: 5, frequencies: [100] }).values;
    for (const text of [zernikeListing({ kind }), localised(zernikeListing({ kind }))]) {
      const result = await read(text, options);
      expect(Math.abs(valueAt(result.curves[1], 100) - exact)).toBeLessThan(1e-3);
      expect(result.warnings).toEqual([]);
    }
  });

  it('warns when its terms disagree with its rays, in any language', async () => {
    const vignetted = zernikeListing({ raysRms: 0.04 });
    expect(codes(await read(vignetted, options))).toEqual(['zernike-fit']);
    expect(codes(await read(localised(vignetted), options))).toEqual(['zernike-fit']);
  });

  it('is refused when its terms are annular', async () => {
    const annular = zernikeListing({ kind: 'Annular' });
    await expectRefusal(read(annular, options), 'unsupported-file', /annular/);
    await expectRefusal(
      read(localised(annular.replace(/^(Z .*)\t:.*/gm, '$1')), options),
      'unsupported-file',
      /annular/,
    );
  });

  it("is truncated when its terms fall short of the header's RMS", async () => {
    await expectRefusal(read(zernikeListing().replace(/Z {2}11.*\n/, ''), options), 'truncated-file', /0\.1118034/);
  });

  it('takes an obscuration, a diameter and a missing wavelength from the options', async () => {
    const bare = zernikeListing().replace(/^Wavelength.*\n/m, '');
    await expectRefusal(read(bare, options), 'missing-option', /wavelength/);
    const { pupil, focus } = await read(bare, { ...options, wavelength: 1, dia: 20, obscuration: 0.3, samples: 64 });
    expect(pupil.toData()).toMatchObject({ wavelength: 1, dia: 20, samples: 64, aperture: { obscuration: 0.3 } });
    expect(focus).toEqual({ efl: 100 });
  });
});
