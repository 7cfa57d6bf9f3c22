import { valueAt } from '@mtf-kit/core';
import { describe, expect, test } from 'vitest';
import { hasShared, readSharedJson, sharedPath } from '../../../../tools/testing/shared.js';
import { mtfKit } from '../command.fixture.js';

const NAMES = ['asplund-f2', 'asplund-f2p8', 'burns3-chart', 'burns3-h-edge', 'burns5-edge1-mono', 'burns5-edge1-rgb'];

describe.skipIf(!hasShared)('real photographs', () => {
  test.each(NAMES)(
    '%s agrees with sfrmat5 up to Nyquist: to 0.005 by --standard, and 0.04 by default',
    async (name) => {
      const { image, roi, frequency, sfr, channels = {} } = readSharedJson(`samples/edges/${name}.sfrmat5.json`);
      const args = ['edge', sharedPath(`samples/edges/${image}`), '--json', ...(roi ? ['--roi', roi.join()] : [])];
      for (const [flags, tolerance] of [
        [['--standard'], 0.005],
        [[], 0.04],
      ]) {
        const [{ curves }] = (await mtfKit([...args, ...flags])).json;
        for (const [i, expected] of [sfr, ...Object.values(channels)].entries()) {
          const errors = frequency.flatMap((f, k) => (f <= 0.5 ? Math.abs(valueAt(curves[i], f) - expected[k]) : []));
          expect(Math.max(...errors), `${curves[i].label} ${flags}`).toBeLessThan(tolerance);
        }
      }
    },
  );

  test('the four sides of the slanted square are found in a chart with patches, print and a bar code', async () => {
    const [{ edges }] = (await mtfKit(['edge', sharedPath('samples/edges/burns3-chart.jpg'), '--json'])).json;
    const { sfr50, tiltDegrees } = readSharedJson('samples/edges/burns3-chart.sfrmat5.json');
    expect(edges).toHaveLength(4);
    const [left] = edges.sort((a, b) => a.position.x - b.position.x);
    expect(left.mtf50).toBeCloseTo(sfr50, 2);
    expect(-left.angleDegrees).toBeCloseTo(tiltDegrees, 1);
  });
});
