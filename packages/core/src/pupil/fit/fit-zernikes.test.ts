import { expect, test } from 'vitest';
import { gridOf } from '../../imaging/merit/psf.fixture.js';
import { Pupil } from '../pupil.js';
import { fitZernikes } from './fit-zernikes.js';

const axis = Float64Array.from({ length: 65 }, (_, i) => (i - 32) * (5 / 32));

/** Astigmatism, coma and spherical, written out, in nm over a 10 mm pupil. */
function measured(isValid: (x: number, y: number) => boolean = () => true, extra = (x: number) => 0 * x) {
  const grid = gridOf(axis, axis, (mmX, mmY) => {
    const [x, y] = [mmX / 5, mmY / 5];
    const r2 = x * x + y * y;
    if (r2 > 1 || !isValid(x, y)) return NaN;
    return 7 + 30 * 2 * x * y - 20 * (3 * r2 - 2) * x + 10 * (6 * r2 * r2 - 6 * r2 + 1) + extra(x);
  });
  return { ...grid, unit: 'nm' as const };
}

test.each([
  ['noll', { 1: 7, 5: 30 / Math.sqrt(6), 8: -20 / Math.sqrt(8), 11: 10 / Math.sqrt(5) }],
  ['ansi', { 0: 7, 3: 30 / Math.sqrt(6), 8: -20 / Math.sqrt(8), 12: 10 / Math.sqrt(5) }],
  ['fringe', { 1: 7, 6: 30, 7: -20, 9: 10 }],
] as const)('%s terms are recovered through an obscuration and dropouts', (ordering, expected) => {
  const fit = fitZernikes(
    measured((x, y) => Math.hypot(x, y) > 0.3 && Math.sin(900 * x * y) < 0.9),
    { ordering },
  );
  expect(Object.keys(fit.zernikes.terms)).toHaveLength(37);
  for (const [term, value] of Object.entries(fit.zernikes.terms)) expect(value).toBeCloseTo(expected[term] ?? 0, 9);
  expect(fit).toMatchObject({ dia: 10, residualRms: expect.closeTo(0, 9), warnings: [] });
});

test('the terms go straight back into a Pupil', () => {
  const pupil = new Pupil({ wavelength: 0.5, opd: measured() });
  const { dia, zernikes } = fitZernikes(pupil, { count: 15 });
  const [before, after] = [pupil, new Pupil({ dia, wavelength: 0.5, samples: 65, zernikes })].map(
    (p) => p.wavefront('nm').data,
  );
  before.forEach((value, i) =>
    Number.isNaN(value) ? expect(after[i]).toBeNaN() : expect(after[i]).toBeCloseTo(value, 9),
  );
});

test('what is not fitted is left in the residual', () => {
  const { residual, residualRms } = fitZernikes(measured(), { terms: [1, 5, 8] });
  expect(residualRms).toBeCloseTo(10 / Math.sqrt(5), 1);
  expect(residual.data[32 * 65 + 32]).toBeCloseTo(10, 0);
  expect(residual.data[0]).toBeNaN();
});

test('dia leaves out what lies beyond it, and units convert', () => {
  const bent = measured(undefined, (x) => (Math.abs(x) > 0.5 ? 999 : 0));
  const { zernikes } = fitZernikes(bent, { dia: 5, ordering: 'fringe', unit: 'waves', wavelength: 0.5 });
  expect(zernikes.terms[6]).toBeCloseTo(30 / 4 / 500, 10);
});

test('a fit to part of the circle warns, and still follows its samples', () => {
  const fit = fitZernikes(
    measured((x) => x > 0.2),
    { dia: 10 },
  );
  expect(fit.warnings.map(({ code }) => code)).toEqual(['ill-conditioned-fit']);
  expect(fit.residualRms).toBeLessThan(1e-6);
});

test('terms that the samples cannot see are set to 0', () => {
  const fit = fitZernikes(
    measured((_, y) => y === 0),
    { count: 3 },
  );
  expect(fit.zernikes.terms[3]).toBe(0);
  expect(fit.warnings[0].message).toMatch(/term 3 is a sum of lower ones/);
});

test('bad input is refused by name', () => {
  const { unit, ...unitless } = measured();
  expect(() => fitZernikes(unitless)).toThrow(/unit must be/);
  expect(() => fitZernikes(measured(), { unit: 'waves' })).toThrow(/wavelength must be given/);
  expect(() => fitZernikes(measured(() => false))).toThrow(/NaN everywhere/);
  expect(() => fitZernikes(measured(), { dia: 0.5 })).toThrow(/too few for 37 terms/);
  expect(() => fitZernikes(measured(), { ordering: 'fringe', count: 38 })).toThrow(/from 1 to 37/);
  expect(() => fitZernikes(measured(), { terms: [0] })).toThrow(/but is 0/);
});

test('the circle is found although no sample lies on its ends', () => {
  const wavefront = new Pupil({ dia: 25, samples: 128, zernikes: { terms: { 11: 1 } } }).wavefront();
  const { dia, zernikes } = fitZernikes(wavefront, { count: 11 });
  expect([dia, zernikes.terms[11]]).toEqual([expect.closeTo(25, 1), expect.closeTo(1, 2)]);
});

test('axes that count from a corner raise a warning', () => {
  const fromCorner = axis.map((coordinate) => coordinate + 5);
  const { warnings } = fitZernikes({ ...measured(), x: fromCorner, y: fromCorner }, { count: 4 });
  expect(warnings.map(({ code }) => code)).toEqual(['wavefront-off-centre']);
});
