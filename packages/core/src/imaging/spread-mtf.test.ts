import { describe, expect, it } from 'vitest';
import { edgeSpreadMtf, lineSpreadMtf } from './spread-mtf.js';

const curve = (coords, shape, unit = 'um') => ({
  label: 'profile',
  axis: 'position',
  unit,
  coords: Float64Array.from(coords),
  values: Float64Array.from(coords, shape),
});
const steps = (count, position) => Array.from({ length: count }, (_, k) => position(k - (count - 1) / 2));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const worst = ({ coords, values }, truth, top) =>
  values.reduce((most, value, k) => (coords[k] > top ? most : Math.max(most, Math.abs(value - truth(coords[k])))), 0);

function randomNumbers(seed) {
  const uniform = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

// A logistic edge of scale 1 µm has the line spread sech²(x / 2) / 4, and the MTF u / sinh u with u = 2π² f.
const edge = (x) => 1 / (1 + Math.exp(-x));
const line = (x) => Math.cosh(x / 2) ** -2;
const truth = (f) => (f === 0 ? 1 : (2e-3 * Math.PI ** 2 * f) / Math.sinh(2e-3 * Math.PI ** 2 * f));

describe.each([
  ['a line spread', lineSpreadMtf, line],
  ['an edge profile', edgeSpreadMtf, edge],
])('the MTF of %s', (_, mtfOf, shape) => {
  const { uniform } = randomNumbers(5);
  it.each([
    ['even steps', steps(61, (k) => 0.5 * k + 0.2), 1e-4],
    ['jittered steps', steps(61, (k) => 0.5 * k + 0.4 * (uniform() - 0.5)), 1e-3],
    ['steps that widen outward', steps(41, (k) => 2 * Math.sinh(k / 7)), 1e-3],
    ['scattered points, descending', steps(400, () => 30 * uniform() - 15).sort((a, b) => b - a), 1e-3],
    ['a missing point', steps(61, (k) => 0.5 * k).toSpliced(29, 1), 1e-3],
  ])('matches the closed form on %s, over a dark level and either way up', (_, coords, tolerance) => {
    for (const gain of [200, -90]) {
      const mtf = mtfOf(curve(coords, (x) => 100 + gain * shape(x)));
      expect([mtf.unit, mtf.axis, codes(mtf)]).toEqual(['cy/mm', 'frequency', []]);
      expect(mtf.coords.at(-1)).toBeGreaterThan(600);
      expect(worst(mtf, truth, 500)).toBeLessThan(tolerance);
    }
  });

  it('keeps pixels and angles as its unit', () => {
    const coords = steps(61, (k) => 0.5 * k);
    expect(mtfOf(curve(coords, shape, 'mrad')).unit).toBe('cy/mrad');
    expect(worst(mtfOf(curve(coords, shape, 'px')), (f) => truth(1000 * f), 0.5)).toBeLessThan(1e-4);
  });

  it('is within 0.03 or warns, whatever the noise and however short the profile', () => {
    const { normal } = randomNumbers(9);
    for (const noise of [0, 0.001, 0.004, 0.012]) {
      for (const count of [13, 17, 25, 41, 121]) {
        const mtf = mtfOf(
          curve(
            steps(count, (k) => 0.5 * k),
            (x) => shape(x) + noise * normal(),
          ),
        );
        expect(mtf.warnings.length > 0 || worst(mtf, truth, 150) < 0.03, `${noise}, ${count}`).toBe(true);
      }
    }
  });

  it('names each fault', () => {
    const { normal } = randomNumbers(3);
    expect(
      codes(
        mtfOf(
          curve(
            steps(33, (k) => k / 4),
            shape,
          ),
        ),
      ),
    ).toEqual(['spread-truncated']);
    expect(
      codes(
        mtfOf(
          curve(
            steps(21, (k) => 3 * k),
            shape,
          ),
        ),
      ),
    ).toEqual(['spread-undersampled']);
    expect(
      codes(
        mtfOf(
          curve(
            steps(121, (k) => k / 2),
            (x) => shape(x) + 0.01 * normal(),
          ),
        ),
      ),
    ).toEqual(['spread-noisy']);
  });

  it('refuses a flat profile, a one-sided one and too few points', () => {
    const refused = [
      curve(
        steps(21, (k) => k),
        () => 1,
      ),
      curve(
        steps(21, (k) => k + 10),
        shape,
      ),
      curve([0, 1, 2], shape),
    ];
    for (const profile of refused) expect(() => mtfOf(profile)).toThrow(expect.objectContaining({ code: 'no-spread' }));
  });
});

it('takes the dark level that it is given, as the slow tails of a Lorentzian need', () => {
  const lorentzian = curve(
    steps(2001, (k) => k / 4),
    (x) => 7 + 1 / (1 + x * x),
  );
  const mtf = lineSpreadMtf(lorentzian, { background: 7 });
  // The ends cut off 2 / 250π = 0.0025 of the light, and the ripple of that cut adds a third.
  expect(worst(mtf, (f) => Math.exp(-2e-3 * Math.PI * f), 500)).toBeLessThan(0.0035);
});
