import { describe, expect, it } from 'vitest';
import { gaussianMtf, gaussianMtf50 } from '../image/scene.fixture.js';
import { chartSfr } from './chart-sfr.js';
import { chartImage } from './chart.fixture.js';
import { chartAgainstField, chartZones } from '../../field/summary.js';
import { chartRegions } from '../../field/regions.js';

/** Three squares in a row, at 0 and ±150 px from the centre. The outer ones are softer along the radius. */
const LAYOUT = { width: 450, height: 120, columns: 3, rows: 1, side: 70, sigma: (x) => [x === 0 ? 1 : 2, 1] };
const image = chartImage(LAYOUT);
const chart = chartSfr(image);
const saved = JSON.parse(JSON.stringify(chartRegions(chart)));
const placesOf = ({ edges }) => edges.map(({ roi }) => roi);

describe('named regions', () => {
  it('give the same places and numbers for the same picture', () => {
    const again = chartSfr(image, { regions: saved });
    expect(placesOf(again)).toEqual(placesOf(chart));
    expect(again.edges.map(({ mtf50 }) => mtf50)).toEqual(chart.edges.map(({ mtf50 }) => mtf50));
  });

  it.each([
    [12, 7],
    [-25, -3],
  ])('follow a chart that has moved %s px right and %s px up', (x, y) => {
    const { edges } = chartSfr(chartImage({ ...LAYOUT, shift: [x, y] }), { regions: saved });
    for (const [i, { position, mtf50 }] of edges.entries()) {
      const before = chart.edges[i];
      expect(Math.hypot(position.x - before.position.x - x, position.y - before.position.y + y)).toBeLessThan(3);
      expect(mtf50 / before.mtf50).toBeCloseTo(1, 2);
    }
  });

  it('open as version 1 stored them', () => {
    const text = `{"type":"mtf-kit/regions","version":1,"width":450,"height":120,
      "regions":[{"name":"outer","x":390,"y":35,"width":40,"height":44,"directionDegrees":5}]}`;
    const [edge] = chartSfr(image, { regions: JSON.parse(text) }).edges;
    expect([edge.sfr.label, edge.zone]).toEqual(['outer', 'corners']);
    expect(edge.mtf50).toBeCloseTo(gaussianMtf50(2), 3);
  });

  it('fail by name where a target is gone', () => {
    expect(() => chartSfr(chartImage({ ...LAYOUT, isShown: (x) => x >= 0 }), { regions: saved })).toThrow(
      expect.objectContaining({
        code: 'region-missing',
        message: expect.stringMatching(/4 of the 12 regions: .*left/),
      }),
    );
  });

  const region = { x: 390, y: 35, width: 40, height: 44 };
  it.each([
    ['newer-version', { ...saved, version: 2 }, /version 2/],
    ['invalid-option', { ...saved, width: 900 }, /900 × 120/],
    ['invalid-option', [], /one region or more/],
    ['invalid-option', [{ ...region, x: 420 }], /inside the image/],
    [
      'invalid-option',
      [
        { ...region, name: 'a' },
        { ...region, name: 'a' },
      ],
      /Two regions are named "a"/,
    ],
    ['invalid-option', 'regions.json', /must be a list/],
  ])('are refused with %s (%#)', (code, regions, message) => {
    expect(() => chartSfr(image, { regions })).toThrow(
      expect.objectContaining({ code, option: 'regions', message: expect.stringMatching(message) }),
    );
  });
});

describe('across the field', () => {
  it('zones hold the edges within 30% of the way to a corner, beyond 75%, and between', () => {
    // A corner is 233 px away, and the edges 35, 115, 154 and 185 px.
    const zones = chartZones(chart, [0.1]);
    expect(zones.map(({ zone, edges }) => `${zone} ${edges}`)).toEqual(['centre 4', 'part way 6', 'corners 2']);
    expect(zones[1].mtf50).toMatchObject({
      min: expect.closeTo(gaussianMtf50(2), 3),
      median: expect.closeTo(gaussianMtf50(1), 3),
    });
    expect(zones[2].contrast[0].sfr.max).toBeCloseTo(gaussianMtf(2)(0.1), 2);
  });

  it('the default frequencies are round in any unit', () => {
    const frequenciesOf = ({ zones }) => zones[0].contrast.map(({ frequency }) => frequency);
    expect(frequenciesOf(chart)).toEqual([0.1, 0.2, 0.3]);
    expect(frequenciesOf(chartSfr(image, { pitch: 3.76 }))).toEqual([25, 50, 75]);
  });

  it('contrast runs against image height, for each orientation', () => {
    const [tangential, sagittal] = chartAgainstField(chart, [0.1]);
    expect([...tangential.coords].map(Math.round)).toEqual([35, 115, 185]);
    expect([...tangential.values]).toEqual([1, 2, 2].map((sigma) => expect.closeTo(gaussianMtf(sigma)(0.1), 2)));
    expect([...sagittal.values]).toEqual([expect.closeTo(gaussianMtf(1)(0.1), 2)]);
  });
});
