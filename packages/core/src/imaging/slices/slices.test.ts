import { describe, expect, test } from 'vitest';
import { gridOf, largestDifference, linspace } from '../../model/numbers.fixture.js';
import { Mtf, mtf50 } from '../../index.js';

/** Bilinear, so interpolation gives it exactly. */
const plane = (x, y) => 1 + 0.03 * x - 0.02 * y + 0.001 * x * y;
const mtfOn = (x, y) => new Mtf(gridOf(x, y, plane));

describe.each([
  ['even', linspace(-10, 10, 41), linspace(-10, 10, 21)],
  ['uneven', linspace(-1, 1, 41).map((t) => 10 * t ** 3), linspace(-1, 1, 21).map((t) => 10 * t ** 3)],
])('on %s axes', (_, x, y) => {
  const slices = mtfOn(x, y).slices();
  const rings = Array.from(linspace(0, 10, 41), (radius) =>
    linspace(0, 2 * Math.PI, 21).map((angle) => plane(radius * Math.cos(angle), radius * Math.sin(angle))),
  );
  const mean = (ring) => ring.reduce((a, b) => a + b) / 21;
  const variance = (ring) => mean(ring.map((value) => (value - mean(ring)) ** 2));

  test.each(
    Object.entries({
      azavg: mean,
      azmedian: (ring) => ring.toSorted()[10],
      azmin: (ring) => Math.min(...ring),
      azmax: (ring) => Math.max(...ring),
      azpv: (ring) => Math.max(...ring) - Math.min(...ring),
      azvar: variance,
      azstd: (ring) => Math.sqrt(variance(ring)),
    }),
  )('%s is that statistic round each ring', (name, statistic) => {
    expect(largestDifference(slices[name].coords, linspace(0, 10, 41))).toBeLessThan(1e-13);
    expect(largestDifference(slices[name].values, rings.map(statistic))).toBeLessThan(1e-13);
  });

  test('x and y run from the origin unless two-sided', () => {
    expect(slices.y).toMatchObject({ axis: 'frequency', unit: 'cy/mm', orientation: 'y', coords: y.slice(10) });
    expect(
      largestDifference(
        slices.y.values,
        y.slice(10).map((v) => plane(0, v)),
      ),
    ).toBeLessThan(1e-14);
    expect(
      largestDifference(
        mtfOn(x, y).slices({ twosided: true }).x.values,
        x.map((u) => plane(u, 0)),
      ),
    ).toBeLessThan(1e-14);
  });
});

test('an azimuthal slice leaves out points that are not known', () => {
  const quadrant = linspace(0, 10, 11);
  const { azmin } = new Mtf(gridOf(quadrant, quadrant, (x, y) => 1 - (x + y) / 40)).slices();
  expect(azmin.values.at(-1)).toBeCloseTo(1 - (Math.cos(Math.PI / 5) + Math.sin(Math.PI / 5)) / 4, 14);
});

test('a slice is plain data to cloning and spreading', () => {
  const { x } = new Mtf({
    ...gridOf([-1, 0, 1], [-1, 0, 1], (u) => 1 - Math.abs(u)),
    warnings: [{ code: 'a', message: 'b' }],
  }).slices();
  expect(structuredClone(x).warnings).toEqual([{ code: 'a', message: 'b' }]);
  expect(mtf50({ ...x })).toBe(0.5);
});

describe('exact queries', () => {
  const mtf = mtfOn(linspace(-10, 10, 5), linspace(-10, 10, 9));

  test('numbers give a number', () => {
    const values = [
      mtf.exactXy(3, -4),
      mtf.exactX(3),
      mtf.exactY(3),
      mtf.exactPolar(5, Math.atan2(4, 3)),
      mtf.exactPolar(2),
    ];
    expect(largestDifference(values, [plane(3, -4), plane(3, 0), plane(0, 3), plane(3, 4), plane(2, 0)])).toBeLessThan(
      1e-14,
    );
  });

  test('one pairs with many, and equal lengths pair up', () => {
    expect(largestDifference(mtf.exactXy([1, 2], 3), [plane(1, 3), plane(2, 3)])).toBeLessThan(1e-14);
    expect(largestDifference(mtf.exactXy([1], [3, 4]), [plane(1, 3), plane(1, 4)])).toBeLessThan(1e-14);
    expect(largestDifference(mtf.exactXy([1, 2], Float32Array.of(3, 4)), [plane(1, 3), plane(2, 4)])).toBeLessThan(
      1e-14,
    );
    expect([mtf.exactX([0]), mtf.exactY([])]).toEqual([Float64Array.of(1), new Float64Array()]);
  });

  test('unequal lengths and NaN are refused', () => {
    expect(() => mtf.exactPolar([1, 2], [1, 2, 3])).toThrow('freqs has 2 values and azimuths has 3');
    expect(() => mtf.exactY([1, NaN])).toThrow(/y\[1\] .* NaN/);
  });
});

test('a slice is a plain object with no hidden key, and keeps its warnings when copied or proxied', () => {
  const warnings = [{ code: 'suspect', message: 'Suspect.' }];
  const slices = new Mtf({ ...gridOf(linspace(-10, 10, 21), linspace(-10, 10, 21), plane), warnings }).slices();
  for (const curve of Object.values(slices)) {
    expect(Object.getPrototypeOf(curve)).toBe(Object.prototype);
    expect(Reflect.ownKeys(curve)).toEqual(Object.keys(curve));
    for (const copy of [new Proxy(curve, {}), { ...curve }, structuredClone(curve)]) {
      expect(copy.warnings).toEqual(expect.arrayContaining(warnings));
    }
  }
});
