import { expect, test } from 'vitest';
import { Pupil } from '../pupil/pupil.js';
import { polarMtf } from './polar-reference.fixture.js';
import { throughFocus } from './through-focus.js';

const F4 = { dia: 25, wavelength: 0.5 };
const zernikes = { ordering: 'fringe', terms: { 7: 0.2, 9: 0.15 } } as const;

test('each step matches an integral with that defocus in the wavefront', () => {
  const defocus = [300, -1280, 0, 20];
  const curve = throughFocus(new Pupil({ ...F4, zernikes }), { efl: 100, frequency: 50, azimuth: 0.6, defocus });
  defocus.forEach((delta, i) => {
    const waves = (x, y, r2 = x * x + y * y) =>
      0.2 * (3 * r2 - 2) * x + 0.15 * (6 * r2 * r2 - 6 * r2) - (delta / 64) * r2;
    expect(curve.values[i]).toBeCloseTo(polarMtf(waves, 0.2, 0.6, 120), 11);
  });
  expect(curve).toMatchObject({
    axis: 'focus',
    unit: 'um',
    fixed: { frequency: { value: 50, unit: 'cy/mm' } },
    warnings: [],
  });
  expect([...curve.coords]).toEqual(defocus);
});

test('a line whose contrast has reversed takes away from another', () => {
  const spectrum = [{ wavelength: 0.5 }, { wavelength: 1 }];
  const pupil = new Pupil({ ...F4, aperture: { shape: 'rectangle' } });
  const line = (wavelength, shear = 0.8 * wavelength) => {
    const angle = (2 * Math.PI * 50 * shear * (2 - shear)) / (128 * wavelength);
    return ((1 - shear / 2) * Math.sin(angle)) / angle;
  };
  expect(line(0.5) * line(1)).toBeLessThan(0);
  const { values } = throughFocus(pupil, { efl: 100, spectrum, frequency: 100, defocus: [0, 50] });
  expect(values[1]).toBeCloseTo(Math.abs(line(0.5) + line(1)) / 2, 12);
});

test('the default range is centred on the focus and shows the whole peak', () => {
  const pupil = new Pupil({ ...F4, zernikes: { ordering: 'fringe', terms: { 4: 5 } } });
  const { coords, values } = throughFocus(pupil, { efl: 100, frequency: 50 });
  expect([coords[40], values[40]]).toEqual([expect.closeTo(640, 6), expect.closeTo(0.87288857157, 9)]);
  expect(Math.max(values[0], values[80])).toBeLessThan(0.25);
});

test('a measured wavefront takes the transform, and gives each warning once', () => {
  const modelled = new Pupil({ ...F4, zernikes });
  const measured = new Pupil({ wavelength: 0.5, dia: 25, opd: modelled.wavefront() });
  const options = { efl: 100, frequency: 50, defocus: [-20, 0, 20] };
  const [exact, sampled] = [modelled, measured].map((pupil) => throughFocus(pupil, options));
  sampled.values.forEach((value, i) => expect(value).toBeCloseTo(exact.values[i], 2));
  const codes = throughFocus(measured, { ...options, defocus: [0, 2000, 3000] }).warnings.map(({ code }) => code);
  expect(codes.length).toBeGreaterThan(0);
  expect(codes).toEqual([...new Set(codes)]);
});

test('bad options are refused by name', () => {
  expect(() => throughFocus(new Pupil(), { efl: 4 })).toThrow(/frequency must be/);
  expect(() => throughFocus(new Pupil(), { efl: 4, frequency: 5, defocus: 3 })).toThrow(/defocus must be an array/);
  expect(() => throughFocus(new Pupil(), { efl: 4, frequency: 5, defocus: [] })).toThrow(/at least one/);
});
