import { describe, expect, test } from 'vitest';
import { gridOf, linspace, seededRandom } from '../../model/numbers.fixture.js';
import { Mtf, preciseMtf, Psf, Pupil } from '../../index.js';

function randomTerms(random, rms, lastTerm) {
  const terms = {};
  for (let k = Math.ceil(19 * random() ** 3); k > 0; k--)
    terms[4 + Math.floor(random() * (lastTerm - 3))] = random() - 0.5;
  const scale = rms / Math.hypot(...Object.values(terms));
  return Object.fromEntries(Object.entries(terms).map(([term, value]) => [term, value * scale]));
}

/** The largest error along a diagonal and a random ray, most closely probed where the MTF falls fastest. */
function largestError(pupil, focus, mtf, random) {
  const step = mtf.x[1] - mtf.x[0];
  const near = [0.5, Math.SQRT1_2, 1.5, 2.1, 3.5].map((steps) => steps * step);
  const frequencies = [...near, ...Array.from({ length: 25 }, () => mtf.cutoff * random() ** 2)].sort((a, b) => a - b);
  return Math.max(
    ...[Math.PI / 4, Math.PI * random()].flatMap((azimuth) => {
      const { values } = preciseMtf(pupil, { ...focus, frequencies, azimuth });
      return [...mtf.exactPolar(frequencies, azimuth).map((value, k) => Math.abs(value - values[k]))];
    }),
  );
}

test('at any frequency the FFT result is within 0.005 of quadrature, or it carries a warning', () => {
  const random = seededRandom(11);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  let unwarned = 0;
  for (let lens = 0; lens < 240; lens++) {
    const aperture = pick(
      {},
      { obscuration: 0.9 * random() },
      { shape: 'ellipse', aspect: 0.3 + random(), rotation: 3 * random(), obscuration: pick(0, 0.3) },
      { shape: 'polygon', sides: pick(3, 4, 6), rotation: pick(0, random()) },
    );
    const zernikes = { terms: randomTerms(random, random() ** 3, pick(11, 22, 45)) };
    const pupil = new Pupil({ dia: 25, wavelength: 0.5, samples: pick(48, 101, 128, 128, 200), aperture, zernikes });
    const focus = {
      efl: 100,
      defocus: pick(0, 30 * random()),
      spectrum: pick(undefined, [{ wavelength: 0.48 }, { wavelength: 0.5 + random() / 2 }]),
    };
    const mtf = Mtf.fromPupil(pupil, focus);
    if (mtf.warnings.length > 0) continue;
    unwarned++;
    expect(largestError(pupil, focus, mtf, random), JSON.stringify([pupil.toData(), focus])).toBeLessThan(0.005);
  }
  expect(unwarned).toBeGreaterThan(50);
});

test('a circular lens with up to 0.1 waves RMS in Noll terms 4 to 22 raises none, and needs none', () => {
  const random = seededRandom(12);
  const single = Array.from({ length: 19 }, (_, k) => ({ [k + 4]: 0.1 }));
  for (const terms of [...single, ...Array.from({ length: 30 }, () => randomTerms(random, 0.1, 22))]) {
    const pupil = new Pupil({ dia: 25, wavelength: 0.5, zernikes: { terms } });
    const mtf = Mtf.fromPupil(pupil, { efl: 100 });
    expect(mtf.warnings).toEqual([]);
    expect(largestError(pupil, { efl: 100 }, mtf, random), JSON.stringify(terms)).toBeLessThan(0.005);
  }
});

/** The largest errors of the x and y slices, on their samples and between them, and of the grid at any azimuth. */
function errorsOf(mtf, exact, focus, random, ridge = 0) {
  const step = mtf.x[1] - mtf.x[0];
  const steps = [0.5, 1, 1.5, 2, 2.5, 3.5, 4.5, 6.5, ...Array.from({ length: 6 }, () => 7 + 60 * random() ** 2)];
  const frequencies = steps.map((k) => k * step).sort((a, b) => a - b);
  const along = (azimuth) => {
    const { values } = preciseMtf(exact, { ...focus, frequencies, azimuth });
    return Math.max(...mtf.exactPolar(frequencies, azimuth).map((value, k) => Math.abs(value - values[k])));
  };
  const axes = Math.max(along(0), along(Math.PI / 2));
  return { axes, grid: Math.max(axes, along(Math.PI / 4), along(ridge), along(ridge + Math.PI / 2)) };
}

const FOCUS = { efl: 100 };
const lensOf = (options) => new Pupil({ dia: 25, wavelength: 0.5, ...options });

describe('unusual lenses', () => {
  test.each([
    ['a term of order 44', { zernikes: { terms: { 1035: 0.08 } } }, 0],
    ['a thin ellipse at a slant', { aperture: { shape: 'ellipse', aspect: 0.08, rotation: 0.7 } }, 0.7],
  ])('%s warns, and is cured by the samples that it suggests', (_, options, ridge) => {
    const [{ option, suggested }] = Mtf.fromPupil(lensOf(options), FOCUS).warnings;
    expect(option).toBe('samples');
    const pupil = lensOf({ ...options, samples: suggested });
    const cured = Mtf.fromPupil(pupil, FOCUS);
    expect(cured.warnings).toEqual([]);
    expect(errorsOf(cured, pupil, FOCUS, seededRandom(1), ridge).grid).toBeLessThan(0.005);
  });

  test('the grid and the slices are each within 0.005 of quadrature, or warn', () => {
    const random = seededRandom(13);
    const pick = (...choices) => choices[Math.floor(random() * choices.length)];
    const unwarned = { grid: 0, axes: 0 };
    for (let lens = 0; lens < 150; lens++) {
      const rotation = pick(0, Math.PI * random(), Math.PI * random());
      const aperture = pick(
        {},
        { obscuration: 0.95 * random() },
        { shape: 'ellipse', aspect: 0.03 + 0.3 * random(), rotation },
        { shape: 'polygon', sides: pick(3, 5, 8), rotation, obscuration: pick(0, 0.3) },
        { obscuration: 0.3, rotation, vanes: { count: pick(1, 3, 4), width: 0.2 + random() } },
      );
      const isRound = !aperture.shape && !aperture.vanes;
      const high = { [Math.floor(46 + 1100 * random() ** 2)]: 0.12 * random() };
      const terms = pick({}, randomTerms(random, 0.4 * random() ** 2, pick(11, 37)), isRound ? high : {});
      const pupil = lensOf({ samples: pick(96, 128, 128, 181, 256), aperture, zernikes: { terms } });
      const mtf = Mtf.fromPupil(pupil, FOCUS);
      const isQuiet = { axes: mtf.slices().x.warnings.length === 0, grid: mtf.warnings.length === 0 };
      if (!isQuiet.axes && !isQuiet.grid) continue;
      const errors = errorsOf(mtf, pupil, FOCUS, random, rotation);
      for (const part of ['axes', 'grid'].filter((name) => isQuiet[name])) {
        unwarned[part]++;
        expect(errors[part], `${part} of ${JSON.stringify(pupil.toData())}`).toBeLessThan(0.005);
      }
    }
    expect(unwarned.grid).toBeGreaterThan(30);
    expect(unwarned.axes).toBeGreaterThan(unwarned.grid);
  });
});

test('slices warn alike from a pupil, from its PSF and from that PSF as data', () => {
  const pupil = lensOf({ zernikes: { terms: { 4: 1 } } });
  const psf = Psf.fromPupil(pupil, FOCUS);
  const { warnings } = Mtf.fromPupil(pupil, FOCUS).slices().x;
  expect(warnings.map(({ code }) => code)).toEqual(['coarse-frequency-step']);
  expect(Mtf.fromPsf(psf).slices().y.warnings).toEqual(warnings);
  expect(Mtf.fromPsf(new Psf(psf.toData())).slices().x.warnings).toEqual(warnings);
});

describe('a wavefront map', () => {
  /** Spherical aberration and focus of `rms` waves each, on `across` samples that draw their own rim. */
  function mapOf(across, rms) {
    const x = linspace(-12.5, 12.5, across);
    const { data } = gridOf(x, x, (u, v) => {
      const r2 = (u * u + v * v) / 12.5 ** 2;
      return r2 > 1 ? NaN : rms * (Math.sqrt(3) * (2 * r2 - 1) + Math.sqrt(5) * (6 * r2 * r2 - 6 * r2 + 1));
    });
    return { data, x, y: x, unit: 'waves' };
  }

  test.each([32, 64, 128, 256])('of %i samples is never silenced by more samples while it is off', (across) => {
    for (const rms of [0, 0.05, 0.2]) {
      const exact = lensOf({ zernikes: { terms: { 4: rms, 11: rms } } });
      for (const samples of [undefined, 256, 400]) {
        const mtf = Mtf.fromPupil(new Pupil({ wavelength: 0.5, samples, opd: mapOf(across, rms) }), FOCUS);
        const { grid } = errorsOf(mtf, exact, FOCUS, seededRandom(2));
        expect(grid < 0.005 || mtf.warnings.length > 0, `${rms} waves at ${samples} is off by ${grid}`).toBe(true);
      }
    }
  });

  test('that is too coarse asks for a finer map, and one that is fine enough is quiet', () => {
    const warningsOf = (across, samples) =>
      Mtf.fromPupil(new Pupil({ wavelength: 0.5, samples, opd: mapOf(across, 0.1) }), FOCUS).warnings;
    expect(warningsOf(64)).toEqual([{ code: 'coarse-frequency-step', message: expect.stringContaining('finer map') }]);
    expect(warningsOf(64, 512)).toEqual([{ code: 'coarse-map', message: expect.stringContaining('finer map') }]);
    expect([...warningsOf(256), ...warningsOf(256, 512)]).toEqual([]);
  });
});
