import { expect, test } from 'vitest';
import { diffractionLimit } from './diffraction-limit.js';

test('a clear pupil follows 2/π (acos ν − ν √(1 − ν²))', () => {
  const { coords, values } = diffractionLimit({ cutoff: 500 });
  coords.forEach((frequency, i) => {
    const nu = frequency / 500;
    expect(values[i]).toBeCloseTo((2 / Math.PI) * (Math.acos(nu) - nu * Math.sqrt(1 - nu * nu)), 13);
  });
});

test('a half-obscured pupil matches a quadrature of its overlap', () => {
  const { values } = diffractionLimit({ cutoff: 500, obscuration: 0.5, frequencies: [10, 125, 250, 375, 490] });
  [0.949077210044, 0.377050929618, 0.223596346125, 0.192391483753, 0.004513468368].forEach((expected, i) =>
    expect(values[i]).toBeCloseTo(expected, 11),
  );
});

test('it is 1 at the origin, even, and 0 from the cutoff on', () => {
  const { values } = diffractionLimit({ cutoff: 500, obscuration: 0.3, frequencies: [0, 500, 1e6, -70, 70] });
  expect([...values.subarray(0, 4)]).toEqual([1, 0, 0, values[4]]);
});

test('bad options are refused by name', () => {
  expect(() => diffractionLimit({ cutoff: 500, obscuration: 1 })).toThrow(/obscuration must be/);
  expect(() => diffractionLimit({ cutof: 500 } as never)).toThrow(/"cutof"/);
});
