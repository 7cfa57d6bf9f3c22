import { describe, expect, test } from 'vitest';
import { gridOf, largestDifference, linspace, randomValues } from '../model/numbers.fixture.js';
import { Mtf, mtf50, MtfError, Psf, SLICE_NAMES } from '../index.js';
import { axisOf, f4, FOCUS, gaussian, gaussianMtf, perfectMtf } from './lens.fixture.js';

describe('from a pupil', () => {
  test('a perfect lens follows the closed form', () => {
    const mtf = Mtf.fromPupil(f4(), FOCUS);
    const { x, azavg } = mtf.slices();
    expect(mtf.cutoff).toBe(500);
    expect(
      largestDifference(
        x.values,
        x.coords.map((f) => perfectMtf(f / 500)),
      ),
    ).toBeLessThan(1.3e-3);
    expect(Math.abs(mtf50(azavg) - 201.99)).toBeLessThan(0.5);
  });

  test.each([
    [64, 2],
    [61, 2],
    [33, 3],
    [50, 2.5],
    [41, 1],
    [40, 1.3],
  ])('%d samples at Q = %d give what their PSF gives, and the quick slices lie on the grid', (samples, Q) => {
    const pupil = f4({ 4: 0.2, 6: 0.1, 7: 0.2 }, { samples });
    const options = { ...FOCUS, Q, spectrum: samples % 2 ? [{ wavelength: 0.5 }, { wavelength: 0.7 }] : undefined };
    const viaPsf = Mtf.fromPsf(Psf.fromPupil(pupil, options));
    for (const twosided of [false, true]) {
      for (const name of ['x', 'y']) {
        const [quick, full] = [Mtf.fromPupil(pupil, options), viaPsf].map((mtf) => mtf.slices({ twosided })[name]);
        expect(largestDifference(quick.coords, full.coords)).toBeLessThan(1e-9);
        expect(largestDifference(quick.values, full.values)).toBeLessThan(1e-13);
      }
    }
    const direct = Mtf.fromPupil(pupil, options);
    expect(direct.x).toHaveLength(Math.ceil(Q * samples));
    expect(largestDifference(direct.data, viaPsf.data)).toBeLessThan(1e-13);
    expect(largestDifference(direct.slices().y.values, viaPsf.slices().y.values)).toBeLessThan(1e-13);
    expect(direct.warnings).toEqual(viaPsf.warnings);
    expect([direct.exactX(0), direct.slices().x.values[0]]).toEqual([1, 1]);
  });

  test.each([64, 33])('at %d samples, exactX and exactY read without the grid what the grid gives', (samples) => {
    const mtf = Mtf.fromPupil(f4({ 5: 0.2, 7: 0.2 }, { samples }), { ...FOCUS, Q: 3 });
    const quick = Mtf.fromMessage(structuredClone(mtf.toMessage({ grid: false })));
    const frequencies = linspace(-900, 900, 77);
    expect(largestDifference(quick.exactX(frequencies), mtf.exactXy(frequencies, 0))).toBeLessThan(1e-13);
    expect(largestDifference(quick.exactY(frequencies), mtf.exactXy(0, frequencies))).toBeLessThan(1e-13);
    expect(quick.slices().y.warnings).toEqual(mtf.slices().y.warnings);
    expect(() => quick.data).toThrow(/with its grid/);
  });

  test('it is exactly 0 past the cutoff, on the grid and off it', () => {
    for (const Q of [2, 3]) {
      for (const mtf of [Mtf.fromPupil(f4(), { ...FOCUS, Q }), Mtf.fromPsf(Psf.fromPupil(f4(), { ...FOCUS, Q }))]) {
        expect([...mtf.exactX([600, 1e6]), mtf.exactXy(400, 400)]).toEqual([0, 0, 0]);
      }
    }
  });

  test('spectral lines add as complex OTFs, so that opposite contrasts cancel', () => {
    const pupil = f4({ 4: 0.5 }, { samples: 256 });
    const at = (...wavelengths) =>
      Mtf.fromPupil(pupil, { ...FOCUS, spectrum: wavelengths.map((wavelength) => ({ wavelength })) }).exactX(130);
    // At 130 cy/mm the short line's contrast is reversed and the long line's is not.
    expect(at(0.5, 1.5)).toBeCloseTo(Math.abs(at(1.5) - at(0.5)) / 2, 2);
    expect(Math.min(at(0.5), at(1.5))).toBeGreaterThan(0.03);
  });

  test('positive defocus cancels positive Zernike focus', () => {
    const refocused = Mtf.fromPupil(f4({ 4: 0.25 }), { ...FOCUS, defocus: 32 });
    expect(largestDifference(refocused.data, Mtf.fromPupil(f4(), FOCUS).data)).toBeLessThan(1e-13);
  });

  test('a result is untouched by later calls, and by changes to its slices', () => {
    const mtf = Mtf.fromPupil(f4({ 7: 0.2 }), FOCUS);
    const [data, values] = [mtf.data.slice(), mtf.slices().x.values.slice()];
    mtf.slices().x.values.fill(9);
    expect(Mtf.fromPupil(f4({}, { samples: 512 }), FOCUS).data).toHaveLength(1024 ** 2);
    expect(largestDifference(mtf.data, data) + largestDifference(mtf.slices().x.values, values)).toBe(0);
    expect(() => (mtf.data = data)).toThrow(TypeError);
  });

  test('a size that cannot be allocated is an MtfError, and the library works after it', () => {
    const huge = () => Mtf.fromPupil(f4({}, { samples: 20_000 }), { ...FOCUS, maxGrid: 40_000 }).data;
    expect(huge).toThrow(expect.objectContaining({ name: 'MtfError', code: 'out-of-memory' }));
    expect(Mtf.fromPupil(f4(), FOCUS).exactX(250)).toBeCloseTo(perfectMtf(0.5), 2);
  });

  test.each([
    [{}, /efl .* undefined/],
    [{ efl: -1 }, /efl .* -1/],
    [{ efl: 100, Q: 0.5 }, /Q .* 0.5/],
    [{ efl: 100, q: 2 }, /"q"/],
    [{ efl: 100, spectrum: [] }, /spectrum .* \[\]/],
    [{ efl: 100, spectrum: [{ wavelength: 0.5, weight: -1 }] }, /weight .* -1/],
    [{ efl: 100, spectrum: [{ wavelength: 0.5, weight: 0 }] }, /weight/],
    [{ efl: 100, Q: 1e6 }, /128000000 × 128000000.*Q 1000000.*8192.*maxGrid/],
  ])('%j is refused by name', (options, message) => {
    expect(() => Mtf.fromPupil(f4(), options)).toThrow(MtfError);
    expect(() => Mtf.fromPupil(f4(), options)).toThrow(message);
  });

  test('plain options are not taken for a Pupil, nor a grid for a Psf', () => {
    expect(() => Mtf.fromPupil({ dia: 1 }, FOCUS)).toThrow(/new Pupil/);
    expect(() => Mtf.fromPsf(undefined)).toThrow(/new Psf/);
  });
});

describe('from a given PSF', () => {
  test.each([
    ['not square', axisOf(128, 0.5), axisOf(64, 0.5)],
    ['centred between samples', axisOf(100, 1, 0.5), axisOf(100, 1, 0.5)],
    ['of prime size and unequal pitch', axisOf(97, 0.4), axisOf(53, 0.9)],
    ['off centre', axisOf(90, 1, 20), axisOf(75, 1, -9)],
  ])('a Gaussian that is %s gives its Gaussian', (_, x, y) => {
    const mtf = Mtf.fromPsf(new Psf(gaussian(x, y)));
    const expected = gridOf(mtf.x, mtf.y, (u, v) => gaussianMtf(Math.hypot(u, v)));
    expect(largestDifference(mtf.data, expected.data)).toBeLessThan(1e-8);
    expect(mtf.cutoff).toBeUndefined();
  });

  test('padding fills in between the samples', () => {
    const psf = new Psf(gaussian(axisOf(32, 1), axisOf(32, 1)));
    expect(Mtf.fromPsf(psf, { pad: 8 }).exactX(47)).toBeCloseTo(gaussianMtf(47), 3);
  });

  test('past the grid it takes the value at −f, and otherwise names the range', () => {
    const mtf = Mtf.fromPsf(new Psf(gaussian(axisOf(8, 2), axisOf(8, 2), 1)));
    expect(mtf.exactX(250)).toBe(mtf.exactX(-250));
    expect(() => mtf.exactX(251)).toThrow(/251.*-250 to 187.5/);
  });
});

describe('from data', () => {
  const axis = [-1, 0, 1];
  const cone = [0.1, 0.5, 0.2, 0.6, 1, 0.6, 0.2, 0.5, 0.1];

  test('random data on the axes 1 / linspace(−1, 1, 128) is sorted, sliced and queried', () => {
    const x = linspace(-1, 1, 128).map((value) => 1 / value);
    const data = randomValues(128 * 128, 7);
    const mtf = new Mtf({ data, x, y: x });
    expect([...mtf.x]).toEqual([...x].sort((a, b) => a - b));
    expect(mtf.exactXy(x[5], x[100])).toBeCloseTo(data[100 * 128 + 5], 14);
    expect(mtf.exactXy(0, 0)).toBe(1);
    for (const name of SLICE_NAMES) {
      const { coords, values } = mtf.slices()[name];
      expect([coords[0], values[0]]).toEqual([0, /pv|var|std/.test(name) ? 0 : 1]);
      expect(values.every((value) => value >= 0 && value <= 1)).toBe(true);
    }
  });

  test("rows read like a flat array, and the caller's arrays are not kept", () => {
    const flat = Float64Array.from(cone);
    const mtf = new Mtf({ data: flat, x: axis, y: axis });
    flat.fill(0);
    expect(mtf.data).toEqual(
      new Mtf({ data: [cone.slice(0, 3), cone.slice(3, 6), cone.slice(6)], x: axis, y: axis }).data,
    );
  });

  test('normalize divides by the origin, even one that rounding has moved', () => {
    const x = [-0.1, 0.1 + 0.2 - 0.3, 0.1];
    expect([...new Mtf({ data: cone.map((value) => 4 * value), x, y: x, normalize: true }).data]).toEqual(cone);
  });

  test('toData rebuilds it through JSON, cutoff and warnings included', () => {
    const mtf = Mtf.fromPupil(f4({ 4: 1 }, { samples: 16 }), FOCUS);
    expect(mtf.warnings).not.toEqual([]);
    expect({ ...new Mtf(JSON.parse(JSON.stringify(mtf.toData()))) }).toEqual({ ...mtf });
  });

  test.each([
    [{ data: cone.with(4, 0.9) }, /origin .* normalize.* 0.9/],
    [{ data: cone.with(0, -0.1) }, /x = -1, y = -1 .* -0.1/],
    [{ data: cone.with(8, NaN) }, /NaN/],
    [{ data: cone.with(8, '1') }, /data\[8\] .* "1"/],
    [{ data: cone.slice(1) }, /8 values.* 9/],
    [
      {
        data: [
          [1, 1, 1],
          [1, 1],
          [1, 1, 1],
        ],
      },
      /data\[1\] has 2/,
    ],
    [{ x: [0, 1, 1] }, /x .* repeat/],
    [{ y: [0, 1, Infinity] }, /y\[2\] .* Infinity/],
    [{ normalise: true }, /"normalise"/],
  ])('%j is refused by name', (change, message) => {
    const make = () => new Mtf({ data: cone, x: axis, y: axis, ...change });
    expect(make).toThrow(MtfError);
    expect(make).toThrow(message);
  });
});
