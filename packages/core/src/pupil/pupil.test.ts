import { describe, expect, test } from 'vitest';
import { gridOf, largestDifference, linspace } from '../model/numbers.fixture.js';
import { Mtf, MtfError, Pupil } from '../index.js';
import { zernikeSum } from './zernike/sum.js';

const F4 = { dia: 25, wavelength: 0.5 };
const mtfOf = (options) => Mtf.fromPupil(new Pupil({ ...F4, ...options }), { efl: 100 });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const openArea = (pupil) => {
  const { data, x } = pupil.wavefront();
  return data.filter((value) => !Number.isNaN(value)).length * (x[1] - x[0]) ** 2;
};

/** Focus and coma in nm, over a disc 25 mm wide. */
const measured = (axis, centre = 0) => ({
  ...gridOf(axis, axis, (x, y) => {
    const [u, v] = [(x - centre) / 12.5, (y - centre) / 12.5];
    const r2 = u * u + v * v;
    return r2 <= 1 + 1e-12 ? 60 * (2 * r2 - 1) + 80 * (3 * r2 - 2) * v : NaN;
  }),
  unit: 'nm',
});
const SAME_TERMS = { ordering: 'fringe', unit: 'nm', terms: { 4: 60, 8: 80 } };

test('the defaults are 1 mm, helium-neon light and 128 samples', () => {
  expect(new Pupil()).toMatchObject({ dia: 1, wavelength: 0.6328, samples: 128, rms: 0, pv: 0, warnings: [] });
});

test('a point exactly on the rim is inside', () => {
  // Gauss's circle problem: 81 lattice points lie within a radius of 5.
  expect(new Pupil({ dia: 0.7, samples: 11 }).wavefront().data.filter((value) => value === 0)).toHaveLength(81);
});

describe('Zernike terms', () => {
  test('have unit RMS in Noll and ANSI, and unit peak in Fringe, unless told otherwise', () => {
    const pupil = (zernikes) => new Pupil({ samples: 513, zernikes });
    expect(pupil({ ordering: 'noll', terms: { 1: 5, 4: 0.3, 8: 0.4 } }).rms).toBeCloseTo(0.5, 3);
    expect(pupil({ ordering: 'ansi', terms: { 3: 0.2 } }).rms).toBeCloseTo(0.2, 3);
    expect(pupil({ ordering: 'fringe', terms: { 4: 0.5 } }).pv).toBeCloseTo(1, 12);
    expect(pupil({ ordering: 'fringe', normalized: true, terms: { 4: 0.5 } }).pv).toBeCloseTo(Math.sqrt(3), 12);
    expect(pupil({ ordering: 'noll', normalized: false, unit: 'nm', terms: { 4: 316.4 } }).pv).toBeCloseTo(1, 12);
  });

  test('of order 60 keep their digits on the grid', () => {
    const pupil = new Pupil({
      dia: 2,
      samples: 65,
      zernikes: { ordering: 'ansi', normalized: false, terms: { 1860: 1, 1845: 1 } },
    });
    const { data, x, y } = pupil.wavefront();
    const direct = zernikeSum([0, -30].map((m) => ({ n: 60, m, peak: 1 })));
    const errors = gridOf(x, y, direct).data.map((value, i) => (Number.isNaN(data[i]) ? 0 : Math.abs(value - data[i])));
    expect(Math.max(...errors)).toBeLessThan(1e-11);
  });
});

describe('apertures', () => {
  test.each([
    [{ shape: 'ellipse', aspect: 2, rotation: 0.4, obscuration: 0.5 }, 2 * Math.PI * 0.75, 2],
    [{ shape: 'rectangle', aspect: 0.5, rotation: 1 }, 2, Math.hypot(1, 0.5)],
    [{ shape: 'polygon', sides: 6 }, (3 * Math.sqrt(3)) / 2, 1],
    [{ shape: 'polygon', sides: 3, rotation: 2 }, (3 * Math.sqrt(3)) / 4, Math.sqrt(3) / 2],
    [{ obscuration: 0.4, vanes: { count: 3, width: 0.05, rotation: 0.2 } }, Math.PI * 0.84 - 3 * 0.6 * 0.05, 1],
  ])('%j has its whole area, and its longest chord sets the cutoff', (aperture, area, chord) => {
    const pupil = new Pupil({ dia: 2, wavelength: 0.5, samples: 512, aperture });
    expect(openArea(pupil) / area).toBeCloseTo(1, 2);
    expect(Mtf.fromPupil(pupil, { efl: 8 }).cutoff).toBeCloseTo(500 * chord, 9);
  });

  test('an ellipse is a circle squeezed, and turns from +x toward +y', () => {
    const flat = mtfOf({ aperture: { shape: 'ellipse', aspect: 0.5 } });
    expect(largestDifference(flat.exactXy([125, 0], [0, 125]), [0.685, 0.391])).toBeLessThan(0.002);
    const turned = mtfOf({ aperture: { shape: 'ellipse', aspect: 0.5, rotation: 0.6 } });
    expect(largestDifference(turned.exactPolar(125, [0.6, 0.6 + Math.PI / 2]), [0.685, 0.391])).toBeLessThan(0.002);
  });

  test("a square's MTF is the product of two triangles", () => {
    const mtf = mtfOf({ samples: 256, aperture: { shape: 'rectangle' } });
    expect(largestDifference(mtf.exactXy(250, [0, 250]), [0.5, 0.25])).toBeLessThan(0.003);
  });

  test('an amplitude map scales the field, not the intensity', () => {
    const axis = linspace(-12.5, 12.5, 128);
    const transmission = gridOf(axis, axis, (x, y) => Math.exp(-(x * x + y * y) / 9));
    // A Gaussian exp(−r²/w²) has the autocorrelation exp(−s²/2w²); 20 steps are s = 25 · 20 / 127 mm.
    expect(mtfOf({ transmission }).exactX((500 * 20) / 127)).toBeCloseTo(Math.exp(-(((25 * 20) / 127) ** 2) / 18), 10);
  });
});

describe('a measured wavefront', () => {
  test('on the same samples is the same as its Zernike terms', () => {
    const ours = mtfOf({ opd: measured(linspace(-12.5, 12.5, 128)) });
    expect(largestDifference(ours.data, mtfOf({ zernikes: SAME_TERMS }).data)).toBeLessThan(1e-12);
  });

  test('keeps its own grid, without the blank margin, and may be off centre when it is its own aperture', () => {
    const pupil = new Pupil({ wavelength: 0.5, opd: measured(linspace(0, 40, 161), 17) });
    expect(pupil).toMatchObject({ dia: 25, samples: 101, warnings: [] });
    const expected = mtfOf({ samples: 101, zernikes: SAME_TERMS });
    expect(largestDifference(Mtf.fromPupil(pupil, { efl: 100 }).data, expected.data)).toBeLessThan(1e-12);
  });

  test("has the diameter of its rim, even where no sample lies at the rim's ends", () => {
    expect(new Pupil({ opd: new Pupil(F4).wavefront() }).dia).toBeCloseTo(25, 1);
  });

  test('warns when fewer samples than its own would miss a ripple', () => {
    const axis = linspace(-12.5, 12.5, 400);
    const rippled = (height) => ({ ...gridOf(axis, axis, (x) => height * Math.sin(25 * x)), unit: 'nm' });
    expect(codes(mtfOf({ samples: 128, opd: rippled(30) }))).toContain('map-resampled');
    expect(codes(mtfOf({ samples: 128, opd: rippled(1) }))).toEqual([]);
  });

  test('is resampled when other samples are asked for', () => {
    const mtf = mtfOf({ samples: 160, opd: measured(linspace(-13, 13, 300)) });
    const [frequencies, expected] = [[20, 100, 300], mtfOf({ samples: 512, zernikes: SAME_TERMS })];
    expect(mtf.x).toHaveLength(320);
    expect(largestDifference(mtf.exactY(frequencies), expected.exactY(frequencies))).toBeLessThan(0.002);
  });

  test('warns of dropouts, but not of an obscuration', () => {
    const opd = measured(linspace(-12.5, 12.5, 128));
    const holed = (isHole) =>
      new Pupil({ ...F4, opd: { ...opd, data: opd.data.map((value, i) => (isHole(i) ? NaN : value)) } });
    expect(codes(holed((i) => i % 53 === 0))).toEqual(['wavefront-dropouts']);
    expect(codes(holed((i) => Math.hypot((i % 128) - 63.5, (i >> 7) - 63.5) < 20))).toEqual([]);
  });

  test('warns when its axes are not in mm from the centre', () => {
    const flat = (axis) => ({ ...gridOf(axis, axis, () => 0), unit: 'nm' });
    expect(codes(new Pupil({ ...F4, opd: flat(linspace(-1, 1, 9)) }))).toEqual(['map-misses-aperture']);
    expect(codes(new Pupil({ ...F4, opd: flat(linspace(0, 25, 9)) }))).toEqual(['map-misses-aperture']);
  });
});

test('toData rebuilds a pupil through JSON, and later changes to the options do not reach it', () => {
  const options = {
    ...F4,
    aperture: { vanes: { count: 2, width: 1 } },
    zernikes: { terms: { 5: 0.1 } },
    opd: measured(linspace(-12.5, 12.5, 40)),
  };
  const pupil = new Pupil(options);
  const before = pupil.wavefront();
  options.zernikes.terms[5] = options.aperture.vanes.width = 3;
  options.opd.data.fill(0);
  expect(pupil.wavefront()).toEqual(before);
  expect(new Pupil(JSON.parse(JSON.stringify(pupil.toData()))).wavefront()).toEqual(before);
});

test.each([
  [{ dia: 0 }, /dia .* 0/],
  [{ wavelength: NaN }, /wavelength .* NaN/],
  [{ samples: 64.5 }, /samples .* 64.5/],
  [{ diameter: 10 }, /"diameter"/],
  [{ aperture: { obscuration: 1 } }, /obscuration .* is 1/],
  [{ aperture: { shape: 'oval' } }, /shape .* "oval"/],
  [{ aperture: { aspect: 2 } }, /aspect .* 'ellipse'/],
  [{ aperture: { vanes: { count: 4 } } }, /vanes.width .* undefined/],
  [{ zernikes: { terms: { 0: 1 } } }, /Noll term .* is 0/],
  [{ zernikes: { terms: { 4: NaN } } }, /terms\[4\] .* NaN/],
  [{ zernikes: { terms: [0, 0.1] } }, /zernikes.terms/],
  [{ zernikes: { terms: { 1892: 1 } } }, /order 61.* 60.*maxOrder/],
  [{ opd: { data: [NaN, NaN, NaN, NaN], x: [0, 1], y: [0, 1], unit: 'nm' } }, /NaN everywhere/],
  [{ opd: { data: [0, 0, 0, 0], x: [0, 1], y: [0, 1] } }, /opd.unit/],
  [{ transmission: { data: [1, 1, 1, -1], x: [0, 1], y: [0, 1] } }, /transmission.data .* -1/],
  [{ zernikes: { terms: { 1: 1e15 } } }, /terms\[1\] .* 1000000000000000/],
  [
    { opd: { data: [0, 0, 0, 3.4e38], x: [0, 1], y: [0, 1], unit: 'nm' } },
    /opd.data at x = 1, y = 1 .* NaN .* 3.4e\+38/,
  ],
  [{ transmission: { data: [1, 1, 1, 1e200], x: [0, 1], y: [0, 1] } }, /transmission.data .* 1e\+200/],
  [null, /Pupil options/],
])('%j is refused by name', (options, message) => {
  expect(() => new Pupil(options)).toThrow(MtfError);
  expect(() => new Pupil(options)).toThrow(message);
});
