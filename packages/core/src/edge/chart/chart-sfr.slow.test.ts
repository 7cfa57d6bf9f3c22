import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import {
  codesOf,
  distancePast,
  edgeImage,
  gaussianMtf,
  gaussianMtf50,
  normalCdf,
  paint,
  worstError,
} from '../image/scene.fixture.js';
import { chartSfr } from './chart-sfr.js';
import { chartImage } from './chart.fixture.js';

const worstMtf50 = ({ edges }, sigma) =>
  Math.max(...edges.map(({ mtf50 }) => Math.abs(mtf50 / gaussianMtf50(sigma) - 1)));

describe('a chart of six slanted squares', () => {
  it.each([
    ['at 5°', {}, 0.001],
    ['at 2°', { degrees: 2 }, 0.001],
    ['at a slope of −1/2', { degrees: -26.565 }, 0.001],
    ['at 40°', { degrees: 40 }, 0.001],
    ['light on dark', { square: 0.8, ground: 0.2 }, 0.001],
    ['with sides of 32 px', { side: 32 }, 0.001],
    ['that nearly touch', { side: 150 }, 0.001],
    ['in 8-bit colour with noise', { channels: 3, bits: 8, noise: 0.01 }, 0.03],
    ['half a stop darker in the corners', { vignetting: 0.3 }, 0.015],
    [
      'beside a glint a hundred times as bright',
      { extra: (x, y) => 1 + 99 * normalCdf(6 - Math.hypot(x - 100, y)) },
      0.001,
    ],
  ])('gives its 24 edges and no warning, %s', (_, options, tolerance) => {
    const chart = chartSfr(chartImage(options));
    expect([chart.edges.length, codesOf(chart)]).toEqual([24, []]);
    expect(worstMtf50(chart, 1)).toBeLessThan(tolerance);
  });

  it('gives them when they are soft and noisy', () => {
    const chart = chartSfr(chartImage({ sigma: () => [3, 3], noise: 0.03 }));
    expect(chart.edges).toHaveLength(24);
    expect(worstMtf50(chart, 3)).toBeLessThan(0.06);
  });

  it.each([0.5, 0.85])(
    'gives them true to 0.021 or with a warning, when the corners lose %s of the light',
    (vignetting) => {
      const { edges } = chartSfr(chartImage({ vignetting }));
      expect(edges).toHaveLength(24);
      const silent = edges.filter(({ warnings }) => warnings.length === 0);
      expect(silent.length).toBeGreaterThanOrEqual(4);
      for (const { sfr } of silent) expect(worstError(sfr, gaussianMtf(1))).toBeLessThan(0.021);
    },
  );

  it('takes faint squares that vignetting has shaded for no patches', () => {
    const { edges, passedOver } = chartSfr(
      chartImage({ width: 500, height: 300, columns: 5, rows: 3, side: 64, square: 0.62, vignetting: 0.6 }),
    );
    const squares = new Set(edges.map(({ position: { x, y } }) => String([Math.floor(x / 100), Math.floor(y / 100)])));
    expect([squares.size, passedOver]).toEqual([15, []]);
  });

  it('gives them under barrel and pincushion distortion', () => {
    for (const distortion of [0.1, -0.08]) expect(chartSfr(chartImage({ distortion })).edges).toHaveLength(24);
  });

  it('passes over upright patches, bars, discs and the sheet itself', () => {
    const box = (x, y, halfWidth, halfHeight) =>
      normalCdf(halfWidth - Math.abs(x)) * normalCdf(halfHeight - Math.abs(y));
    const [across, along] = [distancePast({ degrees: 3 }), distancePast({ degrees: 93 })];
    const extra = (x, y) =>
      (1 - 0.6 * box(x - 130, y, 25, 25)) *
      (1 - 0.7 * box(across(x, y), along(x, y), 2, 40)) *
      (1 - 0.6 * normalCdf(30 - Math.hypot(x + 130, y))) *
      (0.4 + 0.6 * box(across(x, y), along(x, y), 365, 255));
    const chart = chartSfr(chartImage({ width: 800, height: 600, side: 70, extra }));
    expect([chart.edges.length, codesOf(chart)]).toEqual([24, []]);
  });

  it('passes over marks far smaller than its squares, in a large picture too', () => {
    const [across, along] = [distancePast({ degrees: 20 }), distancePast({ degrees: 110 })];
    const extra = (x, y) => 1 - 0.7 * normalCdf(20 - Math.abs(across(x, y))) * normalCdf(20 - Math.abs(along(x, y)));
    const chart = chartSfr(chartImage({ width: 1400, height: 700, columns: 2, rows: 1, side: 350, extra }));
    expect([chart.edges.length, codesOf(chart)]).toEqual([8, []]);
  });

  it('gives one warning for a fault that its edges share', () => {
    const { warnings } = chartSfr(chartImage({ degrees: 0 }));
    expect(warnings).toEqual([{ code: 'edge-angle', message: expect.stringMatching(/^Edge 1, and likewise 23 more/) }]);
  });
});

describe('the edges of a chart', () => {
  const image = chartImage({ columns: 2, rows: 1, width: 900, height: 200, sigma: () => [1.5, 0.8] });

  it('are tangential where they lie across the radius, and know their field', () => {
    const { edges, curves } = chartSfr(image, { pitch: 5 });
    // The squares lie left and right of the centre, so their vertical sides, with the larger blur, are tangential.
    for (const { orientation, mtf50 } of edges) {
      expect(mtf50).toBeCloseTo(200 * gaussianMtf50(orientation === 'tangential' ? 1.5 : 0.8), 1);
    }
    expect(curves.map(({ orientation }) => orientation[0]).join('')).toBe('ttsssstt');
    expect(curves[0]).toMatchObject({ label: 'Edge 1', unit: 'cy/mm', fixed: { field: { unit: 'mm' } } });
    expect(curves[0].fixed.field.value).toBeCloseTo(0.005 * (225 - 50), 2);
  });

  it.each([false, true])('are what edgeSfr gives for their regions (standard: %s)', (standard) => {
    for (const { roi, sfr } of chartSfr(image, { standard }).edges) {
      expect(edgeSfr(image, { roi, standard }).sfr.values).toEqual(sfr.values);
    }
  });

  it('are found in a chequerboard', () => {
    const [across, along] = [distancePast({ degrees: 5 }), distancePast({ degrees: 95 })];
    const wave = (d) => 2 * normalCdf((80 / Math.PI) * Math.asin(Math.sin((Math.PI * d) / 80))) - 1;
    const chart = chartSfr(
      paint((x, y) => 0.5 + 0.3 * wave(across(x, y)) * wave(along(x, y)), { width: 400, height: 400 }),
    );
    // Four by four whole fields have 40 sides.
    expect(chart.edges.length).toBeGreaterThanOrEqual(40);
    expect(worstMtf50(chart, 1)).toBeLessThan(0.002);
  });
});

describe('a picture with no squares', () => {
  it('is measured whole when it is one edge', () => {
    const image = edgeImage({ width: 300, height: 120, noise: 0.005 });
    const { edges, curves } = chartSfr(image);
    expect(edges).toHaveLength(1);
    expect(curves).toEqual([edgeSfr(image).sfr]);
  });

  it.each([
    ['flat', 'no-edge', () => 0.5],
    ['a bar', 'multiple-edges', (x, y) => 0.2 + 0.6 * normalCdf(Math.abs(x + 0.1 * y) - 40)],
    ['a corner', 'multiple-edges', (x, y) => 0.2 + 0.6 * normalCdf(x + 0.1 * y) * normalCdf(y - 0.1 * x)],
  ])('is refused when it is %s', (_, code, shade) => {
    const image = paint(shade, { width: 200, height: 200, noise: 0.005 });
    expect(() => chartSfr(image)).toThrow(expect.objectContaining({ code }));
  });
});
