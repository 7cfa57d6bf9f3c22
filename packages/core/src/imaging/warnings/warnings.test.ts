import { describe, expect, test } from 'vitest';
import { gridOf, randomValues } from '../../model/numbers.fixture.js';
import { axisOf, codesOf, f4, FOCUS, gaussian } from '../lens.fixture.js';
import { Mtf, Otf, Psf } from '../../index.js';

describe('a lens', () => {
  test.each([
    ['aliased', {}, {}, { Q: 1 }],
    ['steep-wavefront', { 4: 5 }, { samples: 80 }, {}],
    ['thin-vanes', {}, { aperture: { vanes: { count: 4, width: 0.1 } } }, {}],
    ['coarse-frequency-step', { 4: 0.6 }, {}, {}],
    ['coarse-aperture', {}, { aperture: { shape: 'rectangle' } }, {}],
    ['wavelength-unit', {}, { wavelength: 500 }, {}],
    ['wavelength-unit', {}, { wavelength: 5e-7 }, {}],
  ])('warns %s, and the setting in the message cures it', (code, terms, pupil, focus) => {
    const { message } = Mtf.fromPupil(f4(terms, pupil), { ...FOCUS, ...focus }).warnings.find(
      (warning) => warning.code === code,
    );
    const [, name, value] = /set (\w+)(?::| to) (\d+(?:\.\d+)?)/i.exec(message);
    const cured = name === 'Q' ? [pupil, { Q: +value }] : [{ ...pupil, [name]: +value }, focus];
    expect(codesOf(Mtf.fromPupil(f4(terms, cured[0]), { ...FOCUS, ...cured[1] }))).not.toContain(code);
  });

  test('is steep in defocus up to 8 samples a wave, and not at 10', () => {
    const psfAt = (samples) => Psf.fromPupil(f4({}, { samples }), { ...FOCUS, defocus: 640 });
    expect([32, 80, 100].map((samples) => codesOf(psfAt(samples)))).toEqual([
      ['steep-wavefront'],
      ['steep-wavefront'],
      [],
    ]);
  });

  test('warns of a spectrum in nanometres, and of a focal length in metres', () => {
    expect(codesOf(Mtf.fromPupil(f4(), { ...FOCUS, spectrum: [{ wavelength: 550 }] }))).toEqual(['wavelength-unit']);
    expect(codesOf(Mtf.fromPupil(f4(), { efl: 0.1 }))).toEqual(['f-number']);
  });

  test('warns of a rotation in degrees', () => {
    expect(codesOf(f4({}, { aperture: { shape: 'polygon', rotation: 30 } }))).toEqual(['angle-unit']);
  });

  test('hands its warnings to everything made from it', () => {
    const psf = Psf.fromPupil(f4({}, { wavelength: 500 }), FOCUS);
    const mtf = Mtf.fromPsf(psf);
    for (const result of [psf, psf.slices().x, Otf.fromPsf(psf), mtf, mtf.slices().azavg]) {
      expect(codesOf(result)).toEqual(['wavelength-unit']);
    }
  });
});

describe('a given PSF', () => {
  const axis = axisOf(100, 1);
  const clean = gaussian(axis, axis);
  const changed = (change) => new Psf({ ...clean, data: clean.data.map(change) });
  const airy = Psf.fromPupil(f4(), FOCUS);
  const airyWithin = (half) =>
    new Psf(
      gridOf(airy.x.slice(128 - half, 128 + half), airy.y.slice(128 - half, 128 + half), (x, y) => airy.exactXy(x, y)),
    );

  test('that is sound raises nothing, even with noise about zero', () => {
    const noise = randomValues(100 * 100, 3);
    expect(codesOf(Mtf.fromPsf(new Psf(clean)))).toEqual([]);
    expect(codesOf(Mtf.fromPsf(new Psf(gaussian(axisOf(128, 0.5), axisOf(64, 0.5))), { pad: 2 }))).toEqual([]);
    expect(codesOf(changed((value, i) => value + 2e-3 * (noise[i] - 0.5)))).toEqual([]);
    expect(codesOf(Mtf.fromPsf(airyWithin(128)))).toEqual([]);
  });

  test('warns when cropped, in its core, in its wings or on one side', () => {
    expect(codesOf(new Psf(gaussian(axisOf(16, 0.5), axisOf(16, 0.5))))).toContain('psf-cropped');
    expect(codesOf(airyWithin(16))).toEqual(['psf-cropped']);
    expect(codesOf(new Psf(gaussian(axis, axis, 2, [47, 0])))).toContain('psf-cropped');
  });

  test('warns of a background of either sign', () => {
    for (const level of [1e-4, 0.05, -1e-4])
      expect(codesOf(changed((value) => value + level))).toEqual(['psf-background']);
  });

  test('warns when undersampled, even when centred between samples', () => {
    for (const offset of [0, 0.5]) {
      expect(codesOf(new Psf(gaussian(axisOf(32, 1, offset), axisOf(32, 1, offset), 0.5)))).toEqual([
        'psf-undersampled',
      ]);
    }
  });

  test('warns of values too negative for an intensity', () => {
    expect(codesOf(new Psf(gridOf(axis, axis, (x, y) => Math.exp(-(x * x + y * y) / 50) * Math.cos(x / 2))))).toEqual([
      'psf-negative',
    ]);
  });

  test('in a tight window warns of its frequency step, which the padding in the message cures', () => {
    const psf = new Psf(gaussian(axisOf(24, 1), axisOf(24, 1)));
    const [{ code, message }] = Mtf.fromPsf(psf).warnings;
    expect(code).toBe('coarse-frequency-step');
    expect(Mtf.fromPsf(psf, { pad: +/pad: (\d+)/.exec(message)[1] }).warnings).toEqual([]);
  });
});
