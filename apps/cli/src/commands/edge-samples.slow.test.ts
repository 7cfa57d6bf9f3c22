import { chartSfr, valueAt } from '@mtf-kit/core';
import { readImage } from '@mtf-kit/io';
import { readFileSync } from 'node:fs';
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

  test('and no others when that chart is twice as large', async () => {
    const { data, width, height } = await readImage(readFileSync(sharedPath('samples/edges/burns3-chart.jpg')));
    const green = (x, y) => data[3 * (Math.min(y >> 1, height - 1) * width + Math.min(x >> 1, width - 1)) + 1];
    const enlarged = new Float32Array(4 * width * height).map((_, i) => {
      const [x, y] = [i % (2 * width), Math.floor(i / (2 * width))];
      return (green(x, y) + green(x + 1, y) + green(x, y + 1) + green(x + 1, y + 1)) / 1020;
    });
    expect(chartSfr({ data: enlarged, width: 2 * width, height: 2 * height }).edges).toHaveLength(4);
  });
});
