import { expect, it } from 'vitest';
import { refractiveIndex } from './index.js';
import { findGlass } from './glass/find-glass.js';

// The indices are from Schott's data sheets.
it.each([
  ['N-BK7', 0.5875618, 1.5168],
  ['N-BK7', 1.01398, 1.50731],
  ['F2', 0.4861327, 1.63208],
])('%s has its published index at %f µm', (name, wavelength, index) => {
  expect(refractiveIndex(name, wavelength)).toBeCloseTo(index, 5);
});

it.each([
  ['PMMA', 0.64, 1.4897313594],
  ['POLYSTYR', 0.55, 1.5945305846],
  ['POLYCARB', 0.5875618, 1.58547],
])('%s has the index that Zemax lists at %f µm', (name, wavelength, index) => {
  expect(refractiveIndex(name, wavelength)).toBeCloseTo(index, 5);
});

it.each([0.4358343, 0.546074, 0.6562725, 0.85211])(
  'a model of the normal glass F2 has its index at %f µm',
  (wavelength) => {
    const model = refractiveIndex({ nd: 1.62004, vd: 36.37 }, wavelength);
    expect(Math.abs(model - refractiveIndex('F2', wavelength))).toBeLessThan(2e-5);
  },
);

it("prefers a lead-free successor from the file's maker to another maker's glass of the same name", () => {
  expect(findGlass('SK16', ['SCHOTT'])).toMatchObject({ glass: { name: 'N-SK16' }, maker: 'SCHOTT', substitute: true });
  expect(findGlass('f2', ['CDGM'])).toMatchObject({ maker: 'CDGM', substitute: false });
  expect(findGlass('N-BK7 sellmeier')).toBeUndefined();
});
