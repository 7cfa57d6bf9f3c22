import { describe, expect, it } from 'vitest';
import { edgeSfr } from './edge-sfr.js';
import { codesOf, edgeImage, gaussianMtf, normalCdf, worstError } from './image/scene.fixture.js';

/** Where the MTF of a Gaussian of 1 px falls to a level. */
const fallTo = (level) => Math.sqrt(-Math.log(level) / 2) / Math.PI;
const steps = (count, size) => Array.from({ length: count }, (_, k) => k * size);

describe('the read-outs', () => {
  it.each([undefined, 4])('of a Gaussian edge are those of its closed form, with a pitch of %s', (pitch) => {
    const result = edgeSfr(edgeImage(), { pitch });
    const perPixel = pitch ? 1000 / pitch : 1;
    for (const level of [50, 30, 20, 10]) expect(result[`mtf${level}`] / perPixel).toBeCloseTo(fallTo(level / 100), 3);
    // The normal distribution passes 90% at 1.2816 σ.
    expect(result.rise / (pitch ?? 1)).toBeCloseTo(2 * 1.2816, 2);
    expect(result).toMatchObject({ peak: 1, peakFrequency: 0, sharpened: false });
    expect(result.overshoot).toBeLessThan(0.001);
  });

  it.each([5, 185, 95])('of an unsharp mask give its peak and overshoot, at %s°', (degrees) => {
    const spread = (d) => 2 * normalCdf(d / 0.7) - normalCdf(d / 1.8);
    const peak = Math.max(...steps(500, 0.001).map((f) => 2 * gaussianMtf(0.7)(f) - gaussianMtf(1.8)(f)));
    const overshoot = Math.max(...steps(500, 0.01).map(spread)) - 1;
    const result = edgeSfr(edgeImage({ spread, degrees }));
    expect(result.peak).toBeCloseTo(peak, 2);
    expect(result.overshoot).toBeCloseTo(overshoot, 2);
    expect(result.undershoot).toBeCloseTo(overshoot, 2);
    expect([result.sharpened, codesOf(result)]).toEqual([true, []]);
  });

  it('tell an overshoot on the light side from an undershoot on the dark', () => {
    const spread = (d) => normalCdf(d / 0.5) + 0.1 * Math.exp(-((d - 3) ** 2) / 2);
    for (const degrees of [5, 185]) {
      const { overshoot, undershoot } = edgeSfr(edgeImage({ spread, degrees }));
      expect([overshoot, undershoot]).toEqual([expect.closeTo(0.1, 2), expect.closeTo(0, 2)]);
    }
  });

  it('do not take noise or shading for sharpening', () => {
    expect(edgeSfr(edgeImage({ noise: 0.03 })).sharpened).toBe(false);
    expect(edgeSfr(edgeImage({ lighting: (x) => 1 - 0.002 * Math.max(0, x) })).sharpened).toBe(false);
  });
});

describe("the chart's own MTF", () => {
  // Gaussian blurs add in quadrature: 0.8 px of the camera and 0.4 px of the chart.
  const image = edgeImage({ sigma: Math.hypot(0.8, 0.4) });
  const chartCurve = (sigma, unit, scale, count = 101) => ({
    label: 'Chart',
    axis: 'frequency',
    unit,
    coords: Float64Array.from(steps(count, 0.01 * scale)),
    values: Float64Array.from(steps(count, 0.01), gaussianMtf(sigma)),
  });

  it('is divided out of the curve and its read-outs', () => {
    const result = edgeSfr(image, { chartMtf: chartCurve(0.4, 'cy/px', 1) });
    expect(worstError(result.sfr, gaussianMtf(0.8))).toBeLessThan(0.001);
    expect(result.mtf30).toBeCloseTo(fallTo(0.3) / 0.8, 3);
    expect(codesOf(result)).toEqual([]);
  });

  it('may be in cy/mm on the chart, given the pitch and the magnification', () => {
    // 1 cy/px is 200 cy/mm on a sensor of 5 µm, and 10 cy/mm on a chart 20 times as large as its image.
    const options = { pitch: 5, gamma: 1, chartMtf: chartCurve(0.4, 'cy/mm', 10) };
    expect(edgeSfr(image, { ...options, magnification: 0.05 }).mtf50 / 200).toBeCloseTo(fallTo(0.5) / 0.8, 3);
    expect(edgeSfr(image, options).assumed).toMatchObject([{ option: 'magnification', value: 1 }]);
  });

  it('is warned of when it is low at Nyquist, or ends before it', () => {
    expect(codesOf(edgeSfr(image, { chartMtf: chartCurve(0.7, 'cy/px', 1) }))).toEqual(['soft-chart']);
    const short = edgeSfr(image, { chartMtf: chartCurve(0.4, 'cy/px', 1, 31) });
    expect([codesOf(short), short.sfr.coords.at(-1)]).toEqual([['soft-chart'], expect.closeTo(0.3, 1)]);
  });
});
