import { judgeCurves, Mtf, Pupil, throughFocus, valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { circle, codesOf, COOKE, PARABOLOID } from './lenses.fixture.js';
import { traceLens } from './traced-lens.js';

const near = (value, expected, tolerance) => expect(Math.abs(value - expected)).toBeLessThan(tolerance);
const cooke = traceLens(COOKE);
const curves = cooke.againstFrequency();

describe('first-order data', () => {
  it("follows the thick lens's formulas", () => {
    const surfaces = [{ radius: 50, thickness: 10, glass: 1.5, stop: true }, { radius: -50 }];
    const { firstOrder } = traceLens({ surfaces, aperture: { fNumber: 8 }, object: { distance: 200 } });
    const efl = 1 / (0.5 * (2 / 50 - (0.5 * 10) / (1.5 * 2500)));
    const toPrincipal = (efl * 0.5 * 10) / (1.5 * 50);
    near(firstOrder.efl, efl, 1e-10);
    near(firstOrder.backFocus, efl - toPrincipal, 1e-10);
    near(firstOrder.magnification, efl / (efl - 200 - toPrincipal), 1e-10);
    near(firstOrder.entrancePupil.diameter, efl / 8, 1e-10);
  });

  it('gives one beam for each way of stating its aperture', () => {
    const surfaces = [{ radius: 50, thickness: 10, glass: 1.5, stop: true }, { radius: -50 }];
    const of = (aperture) => traceLens({ surfaces, aperture, object: { distance: 200 } }).firstOrder;
    const { fNumber, workingFNumber } = of({ entrancePupil: 8 });
    for (const aperture of [
      { fNumber },
      { workingFNumber },
      { stopRadius: 4 },
      { objectNa: Math.sin(Math.atan(4 / 200)) },
    ]) {
      near(of(aperture).entrancePupil.diameter, 8, 1e-10);
    }
  });

  it('puts each kind of field where it says', () => {
    const heightOf = (fieldType, value, object?) => {
      const { rays } = traceLens({ ...COOKE, fieldType, fields: [value], object, rayAiming: 'real' }).layout()
        .fields[0];
      return rays[1].at(-1)[1];
    };
    near(heightOf('realImageHeight', 15), 15, 1e-6);
    near(heightOf('paraxialImageHeight', 50 * Math.tan(0.2)), heightOf('angle', (0.2 * 180) / Math.PI), 1e-4);
    const toPupil = 5000 + cooke.firstOrder.entrancePupil.position;
    near(
      heightOf('objectHeight', -toPupil * Math.tan(Math.PI / 18), { distance: 5000 }),
      heightOf('angle', 10, { distance: 5000 }),
      1e-6,
    );
  });
});

describe('the MTF against frequency', () => {
  it("is a clear circle's for a paraboloid, up to its cutoff", () => {
    const lens = traceLens(PARABOLOID);
    const all = lens.againstFrequency();
    near(lens.cutoff, 200 / (1 + 1 / 1600), 1e-3);
    for (const { coords, values } of all) coords.forEach((f, k) => near(values[k], circle(f / lens.cutoff), 1e-3));
    expect(all.map(({ role, orientation }) => role ?? orientation)).toEqual(['tangential', 'sagittal', 'ideal']);
    expect(lens.warnings).toEqual([]);
  });

  it("is an annulus's for an obscured one", () => {
    const surfaces = [{ ...PARABOLOID.surfaces[0], obscuration: { outer: 20 } }];
    const [curve] = traceLens({ ...PARABOLOID, surfaces }).againstFrequency();
    // Past 0.7 of the cutoff only the outer circles overlap.
    for (const f of [145, 170]) near(valueAt(curve, f), circle(f / 199.875) / (1 - 0.16), 2e-3);
  });

  it('is perfect behind a hyperboloid, which images a distant point exactly', () => {
    const surfaces = [
      { thickness: 5, glass: 1.5 },
      { radius: -25, conic: -2.25 },
    ];
    const lens = traceLens({ surfaces, aperture: { entrancePupil: 20 } });
    for (const y of [0.3, 1]) near(lens.pathDifference({ pupil: [0, y] }), 0, 1e-8);
  });

  it('is the same whether a paraboloid is a conic or a polynomial', () => {
    const lens = traceLens({
      ...PARABOLOID,
      surfaces: [{ asphere: { 2: -1 / 4000 }, mirror: true, thickness: -1000 }],
    });
    near(lens.pathDifference({ pupil: [0.6, 0.8] }), 0, 1e-7);
  });

  it('shrinks with a vignetting factor along its own axis', () => {
    const [tangential, sagittal] = traceLens({
      ...PARABOLOID,
      fields: [{ value: 0, compressY: 0.5 }],
    }).againstFrequency();
    near(valueAt(tangential, 50), circle(0.5), 2e-3);
    near(valueAt(sagittal, 50), circle(0.25), 2e-3);
  });

  it("matches an independent tracer's on the Cooke triplet, at 30 cy/mm", () => {
    [0.6999, 0.6999, 0.1911, 0.4072, 0.2644, 0.3413].forEach((value, k) => near(valueAt(curves[k], 30), value, 2e-3));
    expect(curves[2].fixed).toEqual({ field: { value: 14, unit: 'deg' } });
  });
});

describe('focus', () => {
  it("follows core's quadrature through focus", () => {
    const [curve] = traceLens(PARABOLOID).throughFocus({ frequency: 40, range: [-400, 400], planes: 9 });
    const exact = throughFocus(new Pupil({ dia: 100, wavelength: 0.5 }), {
      efl: 1000,
      frequency: 40,
      defocus: curve.coords,
    });
    curve.values.forEach((value, k) => near(value, exact.values[k], 3e-3));
  });

  it('sweeps to what tracing another plane gives, off the axis', () => {
    const swept = cooke.throughFocus({ fields: [20], frequency: 30, range: [-100, 50], planes: 4 });
    const traced = traceLens(COOKE, { defocus: -100 }).againstFrequency({ fields: [20] });
    swept.forEach(({ values }, k) => near(values[0], valueAt(traced[k], 30), 4e-3));
  });

  it('finds the focus of a mirror whose image plane is too near, and warns until it is asked to', () => {
    const short = { ...PARABOLOID, surfaces: [{ ...PARABOLOID.surfaces[0], thickness: -999 }] };
    expect(traceLens(short).warnings).toMatchObject([{ code: 'out-of-focus', option: 'bestFocus' }]);
    const refocused = traceLens(short, { bestFocus: 30 });
    near(refocused.defocus, 1000, 1);
    expect(refocused.warnings).toEqual([]);
  });

  it('reads the same curves against field, and 0 past the cutoff', () => {
    const [tangential, , beyond] = cooke.againstField({ frequencies: [30, 900], fields: [0, 14] });
    near(tangential.values[1], 0.1911, 2e-3);
    expect([...beyond.values]).toEqual([0, 0]);
  });
});

describe("core's objects", () => {
  it('give a two-dimensional MTF whose axes are the curves', () => {
    const slices = cooke.mtf({ field: 20 }).slices();
    for (const f of [10, 30, 75]) {
      near(valueAt(slices.y, f), valueAt(curves[4], f), 5e-3);
      near(valueAt(slices.x, f), valueAt(curves[5], f), 5e-3);
    }
  });

  it("give a pupil that has its own line's MTF", () => {
    const lens = traceLens({ ...COOKE, spectrum: [{ wavelength: 0.55 }] });
    const { y } = Mtf.fromPupil(lens.pupil({ field: 14, samples: 256 }), { efl: 50 }).slices();
    near(valueAt(y, 20), valueAt(lens.againstFrequency({ fields: [14] })[0], 20), 5e-3);
  });

  it("put a paraboloid's coma on the side away from the axis", () => {
    const lens = traceLens({ ...PARABOLOID, fields: [0.5] });
    const { data, x, y } = lens.psf({ field: 0.5 });
    const moment = (of) => data.reduce((sum, value, i) => sum + value * of(y[Math.floor(i / x.length)]), 0);
    const height = lens.layout().fields[0].rays[1].at(-1)[1];
    // The centroid of Seidel's coma lies a sagittal coma, h / (16 N²), from the chief ray.
    near(moment((at) => at) / moment(() => 1), (1000 * height) / 1600, 0.2);
  });
});

describe('warnings and errors', () => {
  it('warns of a very high aperture', () => {
    expect(codesOf(traceLens({ ...PARABOLOID, aperture: { fNumber: 0.6 } }))).toEqual(['high-aperture']);
  });

  it("warns of a wavelength outside a glass's range", () => {
    expect(codesOf(traceLens({ ...COOKE, spectrum: [{ wavelength: 2.8 }] }))).toContain('glass-range');
  });

  it('warns of a field that has no light, and fails a specification that covers it', () => {
    const lens = traceLens({ ...COOKE, fields: [0, 60] }, { clip: true });
    const families = [
      lens.againstFrequency(),
      lens.againstField({ frequencies: [30], fields: [0, 5, 60] }),
      lens.throughFocus({ frequency: 30, planes: 5 }),
    ];
    for (const curves of families) {
      expect(codesOf(curves[0])).toEqual(['field-lost']);
      expect(judgeCurves(curves, [{ frequency: 30, min: 0 }]).pass).toBe(false);
      expect(judgeCurves(curves, [{ frequency: 30, min: 0, field: [0, 5] }]).pass).toBe(true);
    }
  });

  it('warns of rays that are totally reflected', () => {
    // Rays above 10 / 1.5 mm meet the sphere past the critical angle.
    const surfaces = [{ thickness: 10, glass: 1.5, stop: true }, { radius: -10 }];
    const [{ warnings }] = traceLens({ surfaces, aperture: { entrancePupil: 16 }, primary: 10 }).againstFrequency();
    expect(warnings.find(({ code }) => code === 'rays-lost').message).toMatch(/loses 3[01]%/);
  });

  it.each([
    [{ surfaces: [{ radius: 50, thickness: 5, glass: 'NO-SUCH' }, {}] }, 'unknown-glass', /NO-SUCH/],
    [{ surfaces: [{ thickness: 5, glass: 1.5 }, {}] }, 'no-image', /collimated/],
    [{ surfaces: Array(501).fill({ thickness: 1 }) }, 'limit-exceeded', /500/],
    [{ aperture: { fNumber: 4, entrancePupil: 3 } }, 'invalid-option', /aperture/],
    [{ fieldType: 'objectHeight' }, 'invalid-option', /object\.distance/],
  ])('refuses a prescription that cannot be traced, case %#', (change, code, message) => {
    expect(() => traceLens({ ...COOKE, ...change })).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});
