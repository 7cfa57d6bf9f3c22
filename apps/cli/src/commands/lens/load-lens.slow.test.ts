import { lensToJson } from '@mtf-kit/io';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../command.fixture.js';
import { loadLens } from './load-lens.js';

const STORED = {
  pupil: {
    dia: 10,
    aperture: { shape: 'polygon', sides: 5, obscuration: 0.2, vanes: { count: 3, width: 0.1 } },
    zernikes: { unit: 'nm', terms: { 4: 10, 7: 20 } },
  },
  focus: { efl: 40, defocus: 5, spectrum: [{ wavelength: 0.5 }] },
};
const overStored = (flags) => loadLens(join(scratch({ 'lens.json': lensToJson(STORED) }), 'lens.json'), flags);

test('flags override a lens file option by option, and term by term', async () => {
  const { lens } = await overStored({
    defocus: 0,
    vaneWidth: 0.3,
    zernike: [
      [7, -1],
      [11, 2],
    ],
  });
  expect(lens.focus).toEqual({ ...STORED.focus, defocus: 0 });
  expect(lens.pupil.aperture).toEqual({ ...STORED.pupil.aperture, vanes: { count: 3, width: 0.3 } });
  expect(lens.pupil.zernikes).toEqual({ unit: 'nm', terms: { 4: 10, 7: -1, 11: 2 } });
});

test("another shape drops the file's sides, and no vanes drops its vanes", async () => {
  expect((await overStored({ shape: 'circle', vanes: 0 })).lens.pupil.aperture).toEqual({
    shape: 'circle',
    obscuration: 0.2,
  });
});

test('the f-number supplies whichever of dia and efl the flags lack', async () => {
  expect((await loadLens(undefined, { efl: 50, fNumber: 4 })).pupil.dia).toBe(12.5);
  expect((await loadLens(undefined, { dia: 5, fNumber: 4 })).lens.focus.efl).toBe(20);
  expect((await overStored({ fNumber: 8 })).lens).toMatchObject({ pupil: { dia: 10 }, focus: { efl: 80 } });
});

test('a wavelength that may not do what was meant is warned of', async () => {
  expect((await overStored({ wavelength: 0.6 })).warnings).toMatchObject([{ code: 'spectrum-kept' }]);
  const { warnings } = await loadLens(undefined, { efl: 4, spectrum: [{ wavelength: 10 }], zernike: [[4, 0.1]] });
  expect(warnings).toMatchObject([{ code: 'default-wavelength' }]);
});

test('a mask with dark margins is warned of, since its width was taken for the diameter', async () => {
  const rows = Array.from({ length: 21 }, () => Array.from({ length: 21 }, (_, i) => Number(Math.abs(i - 10) < 6)));
  const transmission = join(scratch({ 'mask.csv': rows.join('\n') }), 'mask.csv');
  expect((await loadLens(undefined, { efl: 4, transmission })).pupil.warnings).toContainEqual(
    expect.objectContaining({ code: 'map-margin' }),
  );
});

test("flags that would change the meaning of a file's terms are refused", async () => {
  await expect(overStored({ ordering: 'fringe' })).rejects.toThrow(/written for --ordering noll --zernike-unit nm/);
});

test.each([
  [{ dia: 10 }, /--efl/],
  [{ dia: 10, efl: 20, fNumber: 4 }, /two of the three/],
  [{ efl: 20, vanes: 4 }, /--vane-width/],
  [{ efl: 20, opdUnit: 'nm' }, /need --opd/],
  [{ efl: 20, obscuration: 1 }, /obscuration/],
  [{ efl: 20, zernike: [[0, 1]] }, /noll/i],
])('%j is refused', async (flags, message) => {
  await expect(loadLens(undefined, flags)).rejects.toThrow(message);
});

test('a plain wavefront grid needs its unit and its size', async () => {
  const rows = Array.from({ length: 16 }, (_, j) =>
    Array.from({ length: 16 }, (_, i) => Math.sin(i * j + 1).toFixed(3)),
  );
  const opd = join(scratch({ 'map.csv': rows.join('\n') }), 'map.csv');
  await expect(loadLens(undefined, { efl: 20, opd })).rejects.toThrow(/--opd-unit/);
  await expect(loadLens(undefined, { efl: 20, opd, opdUnit: 'nm' })).rejects.toThrow(/--dia/);
});

test("zeros around a plain wavefront grid are outside the pupil, unless the flag says that they're open", async () => {
  const axis = Array.from({ length: 33 }, (_, i) => i / 16 - 1);
  const rows = axis.map((y) => axis.map((x) => (Math.hypot(x, y) <= 1 ? (0.2 + 0.1 * x * y).toFixed(5) : 0)));
  const flags = { fNumber: 4, opd: join(scratch({ 'map.csv': rows.join('\n') }), 'map.csv'), opdUnit: 'waves' };
  const outside = await loadLens(undefined, flags);
  expect(outside.lens.pupil.opd.data[0]).toBeNaN();
  expect(outside.assumed).toContainEqual(expect.objectContaining({ option: 'zeros', value: 'outside' }));
  const open = await loadLens(undefined, { ...flags, zeros: 'open' });
  expect([open.lens.pupil.opd.data[0], open.ignored]).toEqual([0, []]);
  expect((await loadLens(undefined, { fNumber: 4, zeros: 'open' })).ignored).toEqual(['zeros']);
});
