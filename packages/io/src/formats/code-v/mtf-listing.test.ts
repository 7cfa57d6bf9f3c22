import { expect, it } from 'vitest';
import { expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { codeVListing } from './listing.fixture.js';

it('tells the lens from its diffraction limit, and RAD from TAN', async () => {
  const { format, curves } = await read(codeVListing());
  expect(format).toBe('code-v-mtf');
  expect(curves.map(({ label, fixed, values }) => [label, fixed.field.value, values[2]])).toEqual([
    ['Diffraction limit, field 0, 0 deg, tangential', 0, 0.943],
    ['Diffraction limit, field 0, 0 deg, sagittal', 0, 0.943],
    ['Field 0, 0 deg, tangential', 0, 0.61],
    ['Field 0, 0 deg, sagittal', 0, 0.61],
    ['Diffraction limit, field 0, 12 deg, tangential', 12, 0.92],
    ['Diffraction limit, field 0, 12 deg, sagittal', 12, 0.94],
    ['Field 0, 12 deg, tangential', 12, 0.2],
    ['Field 0, 12 deg, sagittal', 12, 0.4],
  ]);
});

it('names each of several focus positions', async () => {
  const { curves } = await read(codeVListing(['-0.01000', '0.02000']));
  expect(curves.at(-1).label).toBe('Field 0, 12 deg, focus 0.02, sagittal');
  expect(curves).toHaveLength(12);
});

it('refuses a field with fewer rows than the first', async () => {
  await expectRefusal(read(codeVListing().replace(/.*\n$/, '')), 'truncated-file', /3 rows/);
});
