import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import quadrature from '../../../../tools/testing/reference/quadrature.json';
import { diffractionLimit } from '../curves/diffraction-limit.js';
import { valueAt } from '../curves/value-at.js';
import { openStretches } from '../pupil/aperture/open-stretches.js';
import { modelOf, Pupil } from '../pupil/pupil.js';
import { zernikeSum } from '../pupil/zernike/sum.js';
import { zernikeTerms } from '../pupil/zernike/terms.js';
import { polarMtf } from './polar-reference.fixture.js';
import { preciseMtf } from './precise-mtf.js';

// An f/4 lens with its cutoff at 500 cy/mm, where the shear is 2 radii.
const lens = (options = {}) => new Pupil({ dia: 25, wavelength: 0.5, ...options });
const at = (options, frequency, azimuth = 0, focus = {}) =>
  preciseMtf(lens(options), { efl: 100, frequencies: [frequency], azimuth, ...focus }).values[0];
const limit = (frequency, obscuration = 0) =>
  diffractionLimit({ cutoff: 500, obscuration, frequencies: [frequency] }).values[0];
const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((i) => low + ((high - low) * i) / 1e6);
const sinc = (t) => (t === 0 ? 1 : Math.sin(Math.PI * t) / (Math.PI * t));

test('every reference lens is met', () => {
  for (const { pupil, focus, curves } of quadrature.lenses) {
    for (const { azimuth, frequencies, mtf } of curves) {
      const { values, warnings } = preciseMtf(new Pupil(pupil), { ...focus, frequencies, azimuth });
      values.forEach((value, i) => expect(value).toBeCloseTo(mtf[i], 11));
      expect(warnings).toEqual([]);
    }
  }
});

describe('against closed forms', () => {
  test('an annulus is right also at and beside the shears where its circles touch', () => {
    for (const obscuration of [0, 1e-4, 0.3, 1 / 3, 0.5, 0.99]) {
      const touching = [0, 250 * (1 - obscuration), 250 * (1 + obscuration), 500 * obscuration, 500];
      for (const frequency of touching.flatMap((f) => [0, 1e-11, -1e-8, 1e-8, -1e-4, 1e-4, -1, 1].map((d) => f + d))) {
        expect(at({ aperture: { obscuration } }, frequency, 0.4)).toBeCloseTo(limit(frequency, obscuration), 10);
      }
    }
  });

  test('a turned, obscured ellipse is a stretched annulus', () => {
    const numbers = [between(0.2, 3), between(-4, 4), between(0, 0.9), between(0, 600), between(-4, 4)];
    const property = fc.property(fc.tuple(...numbers), ([aspect, rotation, obscuration, frequency, azimuth]) => {
      const stretched = frequency * Math.hypot(Math.cos(azimuth - rotation), Math.sin(azimuth - rotation) / aspect);
      const aperture = { shape: 'ellipse', aspect, rotation, obscuration };
      expect(at({ aperture }, frequency, azimuth)).toBeCloseTo(limit(stretched, obscuration), 10);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('a turned rectangle with up to 20 waves of defocus is a product of sincs', () => {
    const numbers = [between(0.2, 3), between(-4, 4), between(-20, 20), between(0, 600), between(-4, 4)];
    const property = fc.property(fc.tuple(...numbers), ([aspect, rotation, waves, frequency, azimuth]) => {
      const side = (halfWidth, shear) => {
        const shared = Math.max(2 * halfWidth - Math.abs(shear), 0);
        return (shared / (2 * halfWidth)) * Math.abs(sinc(2 * waves * shear * shared));
      };
      const [alongWidth, alongHeight] = [Math.cos, Math.sin].map(
        (part) => (frequency / 250) * part(azimuth - rotation),
      );
      const aperture = { shape: 'rectangle', aspect, rotation };
      const expected = side(1, alongWidth) * side(aspect, alongHeight);
      expect(at({ aperture }, frequency, azimuth, { defocus: 64 * waves })).toBeCloseTo(expected, 11);
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test('a triangle sheared along an edge overlaps in a smaller triangle', () => {
    const aperture = { shape: 'polygon', sides: 3 };
    expect(at({ aperture }, 200, Math.PI / 2)).toBeCloseTo((1 - 0.8 / Math.sqrt(3)) ** 2, 12);
  });

  test('four vanes cut a square into four squares', () => {
    const aperture = { shape: 'rectangle', vanes: { count: 4, width: 2.5 } };
    // Each is 0.9 wide. At a shear of 0.5 it overlaps itself by 0.4, and its neighbour by 0.3.
    expect(at({ aperture }, 125)).toBeCloseTo((2 * 0.4 + 0.3) / 1.8, 12);
  });

  test('astigmatism on an ellipse is defocus on the circle that it stretches to', () => {
    // 3 (x² + y² / 0.25) waves, on an ellipse of aspect 0.5.
    const ellipse = {
      aperture: { shape: 'ellipse', aspect: 0.5 },
      zernikes: { ordering: 'fringe', terms: { 4: 3.75, 5: -4.5 } },
    };
    const shear = 0.4 * Math.hypot(Math.cos(1), 2 * Math.sin(1));
    expect(at(ellipse, 100, 1)).toBeCloseTo(
      polarMtf((x, y) => 3 * (x * x + y * y), shear, 0, 100),
      11,
    );
  });
});

describe('against other quadratures', () => {
  test.each([
    ['20 waves of spherical aberration', { ordering: 'fringe', terms: { 9: 13.4 } }, 400],
    ['20 waves of mixed terms', { terms: { 4: 2, 6: -1.5, 7: 1.5, 9: 1, 14: 1, 17: 0.5, 22: 0.5 } }, 400],
    ['terms of radial order 60', { ordering: 'ansi', terms: { 1860: 0.04, 1890: 0.04, 1845: -0.04, 8: 0.3 } }, 416],
  ])('%s', (_, zernikes, order) => {
    const waves = zernikeSum(zernikeTerms(zernikes, 1));
    for (const frequency of [8, 140]) {
      expect(at({ zernikes }, frequency, 0.7)).toBeCloseTo(polarMtf(waves, frequency / 250, 0.7, order), 10);
    }
  });

  test('any aperture agrees with a sum over 20,000 rows of its open stretches', () => {
    const shapes = fc.constantFrom(
      { shape: 'circle', aspect: 1 },
      { shape: 'ellipse' },
      { shape: 'rectangle' },
      { shape: 'polygon', sides: 5 },
    );
    const numbers = fc.tuple(
      between(0.4, 1.4),
      between(0.1, 1),
      between(0, 0.5),
      between(0.1, 2),
      between(1, 400),
      between(-4, 4),
    );
    const property = fc.property(
      shapes,
      fc.nat(5),
      numbers,
      (shape, count, [aspect, rotation, obscuration, width, frequency, azimuth]) => {
        const options = { aperture: { aspect, ...shape, rotation, obscuration, vanes: { count, width } } };
        const { aperture } = modelOf(lens(options));
        const shared = (dx, dy) => {
          let sum = 0;
          for (let y = -2.0001; y < 2; y += 2e-4) {
            const [a, b] = [openStretches(aperture, y), openStretches(aperture, y + dy)];
            for (let i = 0; i < a.length; i += 2) {
              for (let j = 0; j < b.length; j += 2)
                sum += Math.max(Math.min(a[i + 1], b[j + 1] - dx) - Math.max(a[i], b[j] - dx), 0);
            }
          }
          return sum;
        };
        const expected =
          shared((frequency / 250) * Math.cos(azimuth), (frequency / 250) * Math.sin(azimuth)) / shared(0, 0);
        expect(at(options, frequency, azimuth)).toBeCloseTo(expected, 4);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 25 });
  });
});

test('the default frequencies are close enough to read between, even far from focus', () => {
  const curve = preciseMtf(lens(), { efl: 100, defocus: 640 });
  expect([curve.coords[0], curve.values[0], curve.coords.at(-1), curve.values.at(-1)]).toEqual([0, 1, 500, 0]);
  for (const frequency of [0.7, 3.3, 7.7, 10.1, 30]) {
    expect(Math.abs(valueAt(curve, frequency) - at({}, frequency, 0, { defocus: 640 }))).toBeLessThan(0.003);
  }
});

test('a curve along an axis has that orientation, and keeps the warnings of its lens', () => {
  const curve = preciseMtf(lens({ wavelength: 500 }), { efl: 100, frequencies: 0.1, azimuth: Math.PI / 2 });
  expect(curve).toMatchObject({ orientation: 'y', unit: 'cy/mm', warnings: [{ code: 'wavelength-unit' }] });
});

test('what cannot be integrated is refused', () => {
  const map = { data: [1, 1, 1, 1], x: [-13, 13], y: [-13, 13] };
  expect(() => at({ transmission: map }, 10)).toThrow(expect.objectContaining({ code: 'not-integrable' }));
  expect(() => at({ opd: { ...map, unit: 'nm' } }, 10)).toThrow(/fitZernikes/);
  expect(() => at({ zernikes: { terms: { 8: 5000 } } }, 100)).toThrow(/raise maxNodes/);
  expect(() => at({ aperture: { shape: 'rectangle', vanes: { count: 2, width: 25 } } }, 10)).toThrow(/passes no light/);
  expect(() => preciseMtf(lens(), { efl: 100, frequency: 5 })).toThrow(/"frequency"/);
});

test('an azimuth that looks like degrees raises a warning', () => {
  const { warnings } = preciseMtf(lens(), { efl: 100, frequencies: 50, azimuth: 90 });
  expect(warnings).toEqual([
    { code: 'angle-unit', message: expect.stringContaining('1.5708'), option: 'azimuth', suggested: 1.5708 },
  ]);
});
