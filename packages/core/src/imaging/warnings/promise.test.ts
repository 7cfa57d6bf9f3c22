import { expect, test } from 'vitest';
import { seededRandom } from '../../model/numbers.fixture.js';
import { Mtf, preciseMtf, Pupil } from '../../index.js';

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
