import { preciseMtf, Psf, Pupil, valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { localised, wavefrontListing } from './listing.fixture.js';

const defocus = (x, y) => 0.25 * (x * x + y * y);
const centreOf = ({ pupil }) => pupil.wavefront().data[(pupil.samples ** 2 - 1) / 2];

describe('a Zemax wavefront map', () => {
  it('gives the MTF that quadrature gives for the same quarter wave of defocus', async () => {
    const result = await read(wavefrontListing(defocus, { size: 128 }), { fNumber: 4 });
    const pupil = new Pupil({ dia: 12, wavelength: 0.5, zernikes: { ordering: 'fringe', terms: { 4: 0.125 } } });
    const exact = preciseMtf(pupil, { efl: 48, frequencies: [100, 250] });
    expect(result.pupil.samples).toBe(127);
    expect(result.mtf.cutoff).toBeCloseTo(500, 6);
    [100, 250].forEach((frequency, i) =>
      expect(Math.abs(valueAt(result.curves[0], frequency) - exact.values[i])).toBeLessThan(1e-3),
    );
  });

  it("moves the PSF against a tilt, as Zemax's own PSF moves", async () => {
    const { pupil, focus } = await read(
      wavefrontListing((x, y) => 0.5 * x + y + 1e-3),
      { fNumber: 4 },
    );
    const { peak } = Psf.fromPupil(pupil, focus);
    // A tilt of one wave at the rim moves the image by 2 λ N.
    expect(peak.x).toBeCloseTo(-2, 1);
    expect(peak.y).toBeCloseTo(-4, 1);
  });

  it("keeps the chief ray's zero, unless an obscuration hides it", async () => {
    expect(Math.abs(centreOf(await read(wavefrontListing(defocus), { fNumber: 4 })))).toBe(0);
    expect(centreOf(await read(wavefrontListing(defocus, { obscuration: 0.3 }), { fNumber: 4 }))).toBeNaN();
  });

  it('reads the same in another language', async () => {
    const [english, other] = await Promise.all(
      [wavefrontListing(defocus), localised(wavefrontListing(defocus))].map((text) => read(text, { fNumber: 4 })),
    );
    expect(other.pupil.toData()).toEqual(english.pupil.toData());
    expect(other.pupil.dia).toBeCloseTo(12, 9);
  });

  it('names the option and the flag for its f-number', async () => {
    await expectRefusal(read(wavefrontListing(defocus), { name: 'w.txt' }), 'missing-option', /^w\.txt: .*fNumber/);
  });
});

it('a wavefront map reads the same without its title lines', async () => {
  const whole = wavefrontListing((x, y) => 0.1 * x * y + 0.01);
  const { format, curves } = await read(whole, { fNumber: 4 });
  expect(await read(whole.slice(whole.indexOf('Wavefront Function')), { fNumber: 4 })).toMatchObject({
    format,
    curves,
  });
});
