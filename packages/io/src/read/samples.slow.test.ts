import { valueAt } from '@mtf-kit/core';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasShared, readSharedJson, sharedPath } from '../../../../tools/testing/shared.js';
import { codes, expectRefusal } from './outcome.fixture.js';
import { read } from './read.js';

const bytesOf = (name) => readFileSync(sharedPath(`samples/${name}`));
const sample = (name, options) => read(bytesOf(name), { name, ...options });

describe.skipIf(!hasShared)('real files', () => {
  it('give their known values', async () => {
    for (const { file, flags, tolerance, spots = [], refused, warns } of readSharedJson('samples/expected.json')) {
      const reading = sample(file, { fNumber: flags && Number(flags[1]) });
      if (refused) {
        await expectRefusal(reading, 'unsupported-file', new RegExp(refused));
        continue;
      }
      const result = await reading;
      expect(codes(result).includes('zernike-fit'), file).toBe(Boolean(warns));
      for (const { axis, unit, orientation, at, value } of spots) {
        const curves = result.curves.filter(
          (curve) => curve.axis === axis && curve.unit === unit && curve.orientation === orientation,
        );
        expect(Math.min(...curves.map((curve) => Math.abs(valueAt(curve, at) - value))), file).toBeLessThan(tolerance);
      }
    }
  });

  it.each([
    ['zemax/lsst-wavefront.txt', 1.8841, 6.066],
    ['zemax/hsc-wavefront.txt', 0.2036, 1.2821],
  ])("%s has its header's RMS and peak to valley", async (file, rms, pv) => {
    const { pupil } = await sample(file, { fNumber: 2 });
    expect([pupil.rms, pupil.pv]).toEqual([expect.closeTo(rms, 4), expect.closeTo(pv, 4)]);
  });

  it.each([
    ['interferometer/zygo.dat', 136_359, 330.7, 44.59],
    ['interferometer/codev-surface.int', 51_431, 54.55, 10.88],
  ])('%s has the samples and heights that prysm reads', async (file, valid, pv, rms) => {
    const result = await sample(file, { fNumber: 5 });
    const { pupil } = result;
    const nanometres = 1000 * pupil.wavelength;
    expect(pupil.wavefront().data.filter(Number.isFinite)).toHaveLength(valid);
    expect([pupil.pv * nanometres, pupil.rms * nanometres]).toEqual([expect.closeTo(pv, 2), expect.closeTo(rms, 2)]);
    expect(codes(result)).toEqual(['surface-as-wavefront']);
  });

  it('are refused when they are cut in half', async () => {
    for (const { file, refused } of readSharedJson('samples/expected.json')) {
      const bytes = bytesOf(file);
      if (!refused)
        await expectRefusal(read(bytes.subarray(0, bytes.length >> 1), { fNumber: 2 }), 'truncated-file', /^Line \d+/);
    }
  });
});
