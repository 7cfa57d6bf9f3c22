import { describe, expect, it } from 'vitest';
import { edgeSfr } from './edge-sfr.js';
import {
  codesOf,
  DEGREE,
  distancePast,
  edgeImage,
  gaussianMtf,
  gaussianMtf50,
  normalCdf,
  paint,
  worstError,
} from './image/scene.fixture.js';

describe('the SFR of other blurs', () => {
  it('keeps the lift of sharpening, and takes MTF50 from the peak lower', () => {
    const truth = (f) => 2.5 * gaussianMtf(0.6)(f) - 1.5 * gaussianMtf(1.3)(f);
    const result = edgeSfr(edgeImage({ spread: (d) => 2.5 * normalCdf(d / 0.6) - 1.5 * normalCdf(d / 1.3) }));
    const peak = Math.max(...result.sfr.coords.map(truth));
    expect(peak).toBeGreaterThan(1.4);
    expect(worstError(result.sfr, truth)).toBeLessThan(0.001);
    expect(truth(result.mtf50)).toBeCloseTo(0.5, 3);
    expect(truth(result.mtf50Peak)).toBeCloseTo(peak / 2, 3);
    expect(codesOf(result)).toEqual([]);
  });

  it('keeps the drop at low frequencies that a halo gives, in noise too', () => {
    const spread = (d) => 0.85 * normalCdf(d / 0.7) + 0.15 * normalCdf(d / 8);
    const truth = (f) => 0.85 * gaussianMtf(0.7)(f) + 0.15 * gaussianMtf(8)(f);
    expect(worstError(edgeSfr(edgeImage({ spread })).sfr, truth)).toBeLessThan(0.003);
    expect(worstError(edgeSfr(edgeImage({ spread, noise: 0.003 })).sfr, truth, 0.2)).toBeLessThan(0.01);
  });

  it('keeps the ripple of a faint ghost far from the edge, in noise too', () => {
    const spread = (d) => 0.97 * normalCdf(d / 0.7) + 0.03 * normalCdf((d - 20) / 0.7);
    const truth = (f) =>
      gaussianMtf(0.7)(f) * Math.hypot(0.97 + 0.03 * Math.cos(40 * Math.PI * f), 0.03 * Math.sin(40 * Math.PI * f));
    expect(worstError(edgeSfr(edgeImage({ spread, noise: 0.001, width: 140 })).sfr, truth)).toBeLessThan(0.012);
  });
});

describe('what comes with the SFR', () => {
  it('has MTF50 and the value at Nyquist, in cy/mm given a pitch', () => {
    const result = edgeSfr(edgeImage({ sigma: 0.6 }), { pitch: 4 });
    expect([result.sfr.unit, result.nyquist, result.esf.unit]).toEqual(['cy/mm', 125, 'um']);
    expect(result.mtf50).toBeCloseTo(250 * gaussianMtf50(0.6), 1);
    expect(result.mtf50Peak).toBeCloseTo(result.mtf50, 6);
    expect(result.mtfNyquist).toBeCloseTo(gaussianMtf(0.6)(0.5), 3);
    expect(result.contrast).toBeCloseTo(0.6, 4);
  });

  it.each([
    [7, 7, 7, 'x'],
    [173, -7, -7, 'x'],
    [100, 10, 100, 'y'],
    [-100, -10, 80, 'y'],
  ])('gives an edge facing %s° a slant of %s°, an azimuth of %s° and the orientation %s', (degrees, ...expected) => {
    const result = edgeSfr(edgeImage({ degrees, offset: 10, width: 120 }));
    expect(result.angle / DEGREE).toBeCloseTo(expected[0], 3);
    expect(result.azimuth / DEGREE).toBeCloseTo(expected[1], 3);
    expect(result.sfr.orientation).toBe(expected[2]);
    expect(distancePast({ degrees, offset: 10 })(result.position.x - 60, 50 - result.position.y)).toBeCloseTo(0, 2);
  });

  it.each([5, 185, 95, 275])('has spread functions along +x or +y for an edge facing %s°', (degrees) => {
    // Lopsided, with its centroid at 0, so that a mirrored result would show.
    const lopsided = (d) => 0.75 * normalCdf(d + 0.5) + 0.25 * normalCdf(d - 1.5);
    const rising = degrees < 180 ? lopsided : (d) => 1 - lopsided(-d);
    const { esf, lsf } = edgeSfr(edgeImage({ degrees, spread: lopsided }));
    expect(worstError(esf, rising, Infinity)).toBeLessThan(0.003);
    expect(worstError(lsf, (d) => (rising(d + 1e-4) - rising(d - 1e-4)) / 2e-4, Infinity)).toBeLessThan(0.005);
  });

  it.each([5, 185, 95])('measures each colour along its own edge, and their shift, facing %s°', (degrees) => {
    const [sigmas, shifts] = [
      [1.2, 0.7, 0.9],
      [0.8, 0, -0.3],
    ];
    const distance = distancePast({ degrees });
    const image = paint((x, y, c) => 0.2 + 0.6 * normalCdf((distance(x, y) - shifts[c]) / sigmas[c]), { channels: 3 });
    const { curves, channelShift } = edgeSfr(image);
    expect(curves.map(({ label }) => label)).toEqual(['Luminance', 'Red', 'Green', 'Blue']);
    sigmas.forEach((sigma, c) => expect(worstError(curves[c + 1], gaussianMtf(sigma))).toBeLessThan(0.001));
    const part = (f, wave) =>
      [0.213, 0.715, 0.072].reduce(
        (sum, w, c) => sum + w * gaussianMtf(sigmas[c])(f) * wave(2 * Math.PI * f * shifts[c]),
        0,
      );
    expect(worstError(curves[0], (f) => Math.hypot(part(f, Math.cos), part(f, Math.sin)))).toBeLessThan(0.001);
    const sign = degrees < 180 ? 1 : -1;
    expect(channelShift.red).toBeCloseTo(0.8 * sign, 2);
    expect(channelShift.blue).toBeCloseTo(-0.3 * sign, 2);
  });
});

describe('the standard method', () => {
  // sfrmat5's own errors on such edges, measured under Octave. They vary a little with the edge's phase.
  it.each([
    [1, 5, 0.0007],
    [1, 40, 0.0007],
    [0.5, 5, 0.0074],
    [0.5, 10, 0.0093],
    [0.5, 40, 0.0035],
    [0.5, 26.57, 0.0346],
  ])("has sfrmat5's error for a sigma of %s at %s°", (sigma, degrees, error) => {
    const { sfr } = edgeSfr(edgeImage({ sigma, degrees, offset: 0 }), { standard: true });
    expect(Math.abs(worstError(sfr, gaussianMtf(sigma)) / error - 1)).toBeLessThan(0.25);
  });

  it('samples at k / (W cos θ) up to k = W', () => {
    const { sfr } = edgeSfr(edgeImage({ degrees: 100, height: 74 }), { standard: true });
    expect(sfr.coords).toHaveLength(75);
    expect(sfr.coords[1]).toBeCloseTo(1 / (74 * Math.cos(10 * DEGREE)), 5);
  });
});
