import { expect, test } from 'vitest';
import { encircledEnergy } from './encircled-energy.js';
import { airy, besselJ, gaussian } from './psf.fixture.js';

test('a Gaussian holds 1 − exp(−r² / 2σ²) about its centroid', () => {
  const radii = [0, 0.1, 1, 2.5, 7, 40, 1e9];
  encircledEnergy(gaussian(2, 2), radii).forEach((energy, i) =>
    expect(energy).toBeCloseTo(1 - Math.exp(-(radii[i] ** 2) / 8), 6),
  );
});

test("an Airy pattern at the Nyquist rate follows Rayleigh's 1 − J0² − J1²", () => {
  const centre = { x: 0.3, y: 0.5 };
  const psf = airy(96, centre.x, centre.y);
  // The whole pattern holds 4 (λN)² / π, of which this grid has a part.
  const onGrid = psf.data.reduce((sum, value) => sum + value) / (16 / Math.PI);
  for (const radius of [0.4, 1, 2.4393, 5.2, 20]) {
    const z = (Math.PI * radius) / 2;
    expect(encircledEnergy(psf, radius, centre) * onGrid).toBeCloseTo(1 - besselJ(0, z) ** 2 - besselJ(1, z) ** 2, 3);
  }
});

test('a negative radius and a centre off the grid are refused', () => {
  expect(() => encircledEnergy(gaussian(2, 2), [1, -1])).toThrow(/radius must be a number of at least 0, but is -1/);
  expect(() => encircledEnergy(gaussian(2, 2), 1, { x: 100, y: 0 })).toThrow(/centre.x must be/);
});
