import { describe, expect, it } from 'vitest';
import { codes, expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { codeVFile, zygoFile } from './maps.fixture.js';

const options = { fNumber: 8 };
const tilt = (x, y) => 0.1 * x + 0.2 * y;
const ownCodes = (result) => codes(result.pupil);

/** The wavefront in nm at the right and top of the rim. */
function rim({ pupil }) {
  const { data } = pupil.wavefront('nm');
  return [data[10 * 21 + 20], data[20 * 21 + 10]].map((value) => Math.round(value * 10) / 10);
}

describe('a Code V grid', () => {
  it('is scaled by its wavelength and step, with +y in the first row and its tilt kept', async () => {
    const result = await read(codeVFile(tilt), options);
    expect([result.format, rim(result), ownCodes(result)]).toEqual(['code-v-int', [50, 100], []]);
    expect(result.mtf.cutoff).toBeCloseTo(250, 9);
  });

  it('of a surface is doubled only for a mirror, and warns unless told which', async () => {
    const surface = codeVFile(tilt, { kind: 'SUR' });
    const results = await Promise.all(
      [undefined, 'wavefront', 'mirror'].map((kind) => read(surface, { ...options, surface: kind })),
    );
    expect(results.map(rim)).toEqual([
      [50, 100],
      [50, 100],
      [100, 200],
    ]);
    expect(results.map(ownCodes)).toEqual([['surface-as-wavefront'], [], []]);
  });

  it('keeps its path in nm at another wavelength', async () => {
    const result = await read(codeVFile(tilt), { ...options, wavelength: 1 });
    expect(rim(result)).toEqual([50, 100]);
    expect(result.mtf.cutoff).toBeCloseTo(125, 9);
  });

  it('keeps power with a warning, and loses it only on request', async () => {
    const file = codeVFile((x, y) => tilt(x, y) + x * x + y * y);
    const kept = await read(file, options);
    expect([rim(kept), ownCodes(kept)]).toEqual([[550, 600], ['wavefront-power']]);
    expect(rim(await read(file, { ...options, remove: ['tilt'] }))).toEqual([500, 500]);
    expect((await read(file, { ...options, remove: ['tilt', 'power'] })).pupil.pv).toBeLessThan(2e-4);
  });

  it('is refused when it is a filter or Zernike terms', async () => {
    await expectRefusal(read(codeVFile(tilt, { kind: 'FIL' }), options), 'unsupported-file', /SUR/);
    await expectRefusal(read('Title\nZFR 2 WFR WVL 0.5 SSZ 1\n0.1 0.2\n', options), 'unsupported-file', /Zernike/);
  });
});

describe('a MetroPro file', () => {
  it("is scaled by its header's factor, with +y in the first row", async () => {
    const result = await read(zygoFile(tilt), options);
    expect([result.format, rim(result), ownCodes(result)]).toEqual(['zygo-dat', [25, 50], ['surface-as-wavefront']]);
    expect(result.pupil.dia).toBeCloseTo(5, 5);
    expect(rim(await read(zygoFile(tilt), { ...options, surface: 'mirror' }))).toEqual([50, 100]);
  });

  it('with a factor of 1 is a wavefront, and is not doubled', async () => {
    const result = await read(zygoFile(tilt, { scale: 1 }), { ...options, surface: 'mirror' });
    expect([rim(result), ownCodes(result)]).toEqual([[50, 100], ['option-ignored']]);
  });

  it('is refused when it is cut short or too large', async () => {
    await expectRefusal(read(zygoFile(tilt).subarray(0, -1), options), 'truncated-file');
    await expectRefusal(read(zygoFile(tilt), { ...options, maxPixels: 400 }), 'limit-exceeded', /maxPixels/);
  });
});

it("says that the MTF is for the interferometer's wavelength, unless it is given another", async () => {
  for (const contents of [zygoFile((x) => 0.1 * x), codeVFile((x) => 0.1 * x)]) {
    const assumed = async (options) => (await read(contents, { fNumber: 4, ...options })).assumed;
    expect(await assumed()).toContainEqual(expect.objectContaining({ option: 'wavelength', value: 0.5 }));
    expect(await assumed({ wavelength: 0.6 })).not.toContainEqual(expect.objectContaining({ option: 'wavelength' }));
  }
});
