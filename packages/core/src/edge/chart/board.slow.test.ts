import { describe, expect, it } from 'vitest';
import { codesOf, DEGREE, paint } from '../image/scene.fixture.js';
import { chartSfr } from './chart-sfr.js';

const SIDE = 60;
/** The normal distribution to within 0.001, and far quicker than its series. */
const rise = (z) => 0.5 + 0.5 * Math.tanh(Math.sqrt(2 / Math.PI) * (z + 0.044715 * z * z * z));

/**
 * A board of 600 × 480 pixels, whose Gaussian blur `sigma(x, y)` separates along its own axes. Places are in pixels from
 * the centre, with y up. With 16 × 16 fields it fills the frame.
 */
function boardImage({
  columns = 8,
  rows = 6,
  degrees = 5,
  sigma = () => 1,
  distortion = 0,
  vignetting = 0,
  margin = 0.8,
}) {
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  const profile = (place, count, blur) => {
    let wave = 0;
    let cover = 0;
    for (let i = 0; i < count; i++) {
      const start = (i - count / 2) * SIDE - place;
      if (Math.abs(start + SIDE / 2) > SIDE / 2 + 5 * blur) continue;
      const share = rise((start + SIDE) / blur) - rise(start / blur);
      wave += i % 2 ? share : -share;
      cover += share;
    }
    return { wave, cover };
  };
  const shade = (x, y) => {
    const radius2 = (x * x + y * y) / (300 ** 2 + 240 ** 2);
    const scale = 1 + distortion * radius2;
    const u = profile(scale * (x * cos + y * sin), columns, sigma(x, y));
    const v = profile(scale * (y * cos - x * sin), rows, sigma(x, y));
    return (margin + (0.5 - margin) * u.cover * v.cover + 0.3 * u.wave * v.wave) * (1 - vignetting * radius2);
  };
  return paint(shade, { width: 600, height: 480, noise: 0.003 });
}

const FULL = { columns: 16, rows: 16 };

describe('a chequerboard', () => {
  it.each([
    ['in a white margin', {}],
    ['on a grey ground', { margin: 0.5 }],
    ['that fills the frame', FULL],
    ['under distortion and vignetting', { distortion: 0.15, vignetting: 0.5, degrees: 12 }],
  ])('raises no alarm when it is sharp, %s', (_, options) => {
    const chart = chartSfr(boardImage(options));
    expect([chart.pattern, chart.unmeasured]).toEqual(['chequerboard', []]);
  });

  const isInCorner = (x, y) => x < -90 && y > 40;
  const isAtSide = (x) => x > 100;
  const isOutside = (x, y) => Math.hypot(x, y) > 200;

  it.each([
    ['corner', 25, isInCorner, {}],
    ['corner', 80, isInCorner, FULL],
    ['side', 25, isAtSide, {}],
    ['side', 35, isAtSide, FULL],
    ['side', 80, isAtSide, FULL],
    ['periphery', 30, isOutside, FULL],
  ])('reports a %s under a blur of %s px', (_, blur, isSoft, options) => {
    const chart = chartSfr(boardImage({ ...options, sigma: (x, y) => (isSoft(x, y) ? blur : 1) }));
    const places = chart.unmeasured.map(({ position }) => [position.x - 300, 240 - position.y]);
    expect(codesOf(chart)).toContain('edges-skipped');
    expect(places.filter(([x, y]) => isSoft(x, y)).length).toBeGreaterThanOrEqual(3);
    expect(places.filter(([x, y]) => !isSoft(2 * x, 2 * y))).toEqual([]);
  });
});
