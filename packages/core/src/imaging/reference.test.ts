import { describe, expect, test } from 'vitest';
import prysm from '../../../../tools/testing/reference/prysm-f2.json';
import quadrature from '../../../../tools/testing/reference/quadrature.json';
import { largestDifference } from '../model/numbers.fixture.js';
import { Mtf, Psf, Pupil } from '../index.js';

describe('against the reference values', () => {
  test("the f/2 example's azimuthal average is prysm's, from a PSF and from the pupil", () => {
    const { pupil, focus, coords, values } = prysm;
    const lens = new Pupil(pupil);
    for (const mtf of [Mtf.fromPsf(Psf.fromPupil(lens, focus)), Mtf.fromPupil(lens, focus)]) {
      const { azavg } = mtf.slices();
      expect(largestDifference(azavg.coords, coords)).toBeLessThan(1e-8);
      expect(largestDifference(azavg.values, values)).toBeLessThan(1e-8);
    }
  });

  test('every lens is within 0.002 of its quadrature', () => {
    for (const { name, pupil, focus, curves } of quadrature.lenses) {
      const mtf = Mtf.fromPupil(new Pupil(pupil), focus);
      for (const { azimuth, frequencies, mtf: expected } of curves) {
        expect.soft(largestDifference(mtf.exactPolar(frequencies, azimuth), expected), name).toBeLessThan(0.002);
      }
    }
  });
});
