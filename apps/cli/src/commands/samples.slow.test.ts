import { valueAt } from '@mtf-kit/core';
import { readdirSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasShared, readSharedJson, sharedPath } from '../../../../tools/testing/shared.js';
import { mtfKit, scratch } from '../command.fixture.js';

describe.skipIf(!hasShared)('real files', () => {
  test('each gives its known values, warning or refusal, and its plots', async () => {
    const cases = readSharedJson<{ file: string; flags?: string[] }[]>('samples/expected.json');
    for (const shared of new Set(cases.map(({ flags }) => String(flags)))) {
      const batch = cases.filter(({ flags }) => String(flags) === shared);
      const cwd = scratch();
      const paths = batch.map(({ file }) => sharedPath(`samples/${file}`));
      const { status, json, stderr } = await mtfKit([...paths, ...(batch[0].flags ?? []), '--json', '--out', 'out'], {
        cwd,
      });
      expect(status).toBe(batch.some(({ refused }) => refused) ? 2 : 0);

      for (const [i, { file, spots = [], tolerance, warns, refused }] of batch.entries()) {
        const result = json.find((line) => line.file === paths[i]);
        if (refused) {
          expect(result).toBeUndefined();
          expect(stderr).toMatch(new RegExp(`${basename(file)}: .*${refused}`, 'i'));
          continue;
        }
        if (warns) expect(stderr).toContain(`warning: ${paths[i]}: `);
        expect(readdirSync(join(cwd, 'out'))).toContainEqual(
          expect.stringMatching(`^${parse(file).name}-.*mtf.*\\.svg$`),
        );
        for (const { axis, unit, orientation, at, value } of spots) {
          const curves = result.curves.filter(
            (curve) => curve.axis === axis && curve.unit === unit && curve.orientation === orientation,
          );
          const errors = curves.map((curve) => Math.abs((valueAt(curve, at) ?? Infinity) - value));
          expect(Math.min(...errors), `${file}, ${orientation} at ${at}`).toBeLessThanOrEqual(tolerance);
        }
      }
    }
  });

  test('a wavefront map gives the same through lens --opd', async () => {
    const cases = readSharedJson<{ file: string }[]>('samples/expected.json');
    const { file, flags, spots, tolerance } = cases.find((each) => each.file.endsWith('lsst-wavefront.txt'));
    const { json } = await mtfKit(['lens', '--opd', sharedPath(`samples/${file}`), ...flags, '--json']);
    for (const { orientation, at, value } of spots) {
      const curve = json[0].curves.find((each) => each.orientation === orientation);
      expect(Math.abs(valueAt(curve, at) - value)).toBeLessThan(tolerance);
    }
  });
});
