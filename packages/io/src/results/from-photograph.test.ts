import { chartSfr } from '@mtf-kit/core';
import { expect, it } from 'vitest';
import { chartFile, edgeFile, gaussianMtf, worstError } from '../../../../tools/testing/photographs.fixture.js';
import { readImage } from '../decode/images/read-image.js';
import { read } from '../read/read.js';

it('a photograph of an edge is read as its SFR, in cy/px unless a pitch is given', async () => {
  const [bare, scaled] = [await read(edgeFile()), await read(edgeFile(), { pitch: 4 })];
  expect([bare.psf, bare.warnings, bare.curves[0].unit, scaled.curves[0].unit]).toEqual([
    undefined,
    [],
    'cy/px',
    'cy/mm',
  ]);
  expect(worstError(bare.curves[0], gaussianMtf(1))).toBeLessThan(0.001);
  expect(worstError(scaled.curves[0], gaussianMtf(0.004), 125)).toBeLessThan(0.001);
});

it('a chart of light squares on a dark ground is not taken for a PSF', async () => {
  const { curves } = await read(chartFile({ square: 0.8, ground: 0.1 }), { pitch: 4 });
  expect(curves).toHaveLength(24);
});

it('the measurement of a TIFF stack says that only its first picture was read', async () => {
  const file = edgeFile({ format: 'tiff' });
  // Its one directory names itself as the next.
  const directory = file.readUInt32LE(4);
  file.writeUInt32LE(directory, directory + 2 + 12 * file.readUInt16LE(directory));
  expect(chartSfr(await readImage(file)).warnings.map(({ code }) => code)).toEqual(['first-of-stack']);
});

it('a Blob is decoded, or refused unread when it is over the limit', async () => {
  expect((await readImage(new Blob([edgeFile()]))).width).toBe(100);
  const huge = { size: 1e9, arrayBuffer: () => expect.unreachable() };
  await expect(readImage(huge)).rejects.toThrow('over the limit of 256 MB');
});
