import { valueAt } from '@mtf-kit/core';
import { expect, it } from 'vitest';
import { AGF, COOKE_ZMX, SINGLET_ZMX } from './lens-file.fixture.js';
import { read } from './read.js';

const changed = (from: string | RegExp, to: string) => SINGLET_ZMX.replace(from, to);
const OWN_GLASS = changed('___BLANK 1 0 1.5 60', 'DOUBLE 0 0 1.5 40');

it('gives the curves of each field, the diffraction limit, and what was assumed', async () => {
  const { curves, efl, fNumber, assumed, prescription } = await read(COOKE_ZMX);
  expect([efl, fNumber]).toEqual([expect.closeTo(50, 4), expect.closeTo(5, 5)]);
  expect(prescription.surfaces).toHaveLength(6);
  expect(curves.map(({ fixed, role }) => role ?? fixed.field.value)).toEqual([0, 0, 14, 14, 20, 20, 'ideal']);
  // Zemax's own value, which reads a little low.
  expect(Math.abs(valueAt(curves[0], 30) - 0.6931)).toBeLessThan(0.01);
  expect(assumed.map(({ option }) => option)).toEqual(['glass', 'defocus', 'clip']);
});

it.each([
  ['in UTF-16 with CRLF', Buffer.from(`\ufeff${SINGLET_ZMX.replaceAll('\n', '\r\n')}`, 'utf16le'), 100],
  ['with decimal commas', SINGLET_ZMX.replaceAll('.', ','), 100],
  ['with the old keywords', changed('WAVM 1 0.5875618 1', 'WAVL 0.5875618\nWWGT 1').replace('YFLN', 'YFLD'), 100],
  ['that names its air', changed('DISZ 98', 'DISZ 98\n  GLAS AIR'), 100],
  ['in inches', changed('UNIT MM', 'UNIT IN'), 2540],
])('reads a lens %s', async (_, file, efl) => expect((await read(file)).efl).toBeCloseTo(efl, 6));

it('reads an extended asphere as the even one that it equals', async () => {
  const extended = changed('EVENASPH', 'XASPHERE').replace(
    'PARM 2 -1e-7',
    'XDAT 1 2\nXDAT 2 10\nXDAT 3 0\nXDAT 4 -1e-3',
  );
  expect((await read(extended)).prescription.surfaces[0].asphere[4]).toBeCloseTo(-1e-7, 15);
});

it('takes the saved configuration and says so, or the one that is asked for', async () => {
  expect((await read(SINGLET_ZMX)).assumed).toContainEqual(
    expect.objectContaining({ option: 'configuration', value: 1 }),
  );
  expect((await read(SINGLET_ZMX, { configuration: 2 })).efl).toBeCloseTo(50, 6);
  await expect(read(SINGLET_ZMX, { configuration: 3 })).rejects.toMatchObject({ option: 'configuration' });
});

it('warns where the image has a number one too high, and refuses any other gap', async () => {
  expect((await read(changed('SURF 3', 'SURF 4'))).warnings).toContainEqual(
    expect.objectContaining({ code: 'lens-data-assumed' }),
  );
  await expect(read(changed('SURF 2', 'SURF 3'))).rejects.toMatchObject({ code: 'invalid-file' });
});

it('stops rays at a fixed semi-diameter only with clip', async () => {
  const cutoffOf = async (clip) => (await read(SINGLET_ZMX, { clip })).curves[0].coords.at(-1);
  expect((await cutoffOf(true)) / (await cutoffOf(false))).toBeCloseTo(0.8, 2);
});

it('counts a curved image surface between two media in the focal length, as Zemax does', async () => {
  // One surface of power 0.01 images at 1:1 into glass. From glass to air, the image's own power is 0.5 × 0.008.
  const immersed = (behind) =>
    `MODE SEQ\nUNIT MM\nENPD 4\nWAVM 1 0.55 1\nSURF 0\n DISZ 200\nSURF 1\n STOP\n CURV 0.02\n DISZ 300\n GLAS ___BLANK 1 0 1.5 0\nSURF 2\n CURV -0.008\n DISZ 0\n${behind}`;
  const [inAir, inGlass] = [await read(immersed('')), await read(immersed(' GLAS ___BLANK 1 0 1.5 0\n'))];
  expect(inAir.efl).toBeCloseTo(1 / (0.01 + 0.004 - (300 / 1.5) * 0.01 * 0.004), 6);
  expect(inGlass.efl).toBeCloseTo(100, 6);
  expect(inAir.curves[0].values).toEqual(inGlass.curves[0].values);
});

it('takes a glass from a catalogue, and never the numbers beside its name', async () => {
  await expect(read(OWN_GLASS)).rejects.toMatchObject({
    code: 'unknown-glass',
    option: 'glass',
    message: expect.stringMatching(/Line 18: .*DOUBLE/),
  });
  const { efl, ignored } = await read(OWN_GLASS, { glass: [AGF] });
  expect([efl, ignored]).toEqual([expect.closeTo(50, 6), []]);
  expect((await read(SINGLET_ZMX, { glass: AGF })).ignored).toEqual(['glass']);
});

it.each([
  [changed('EVENASPH', 'TOROIDAL'), 'unsupported-file', /^Line 14: .*TOROIDAL/],
  [changed('MODE SEQ', 'MODE NSC'), 'unsupported-file', /^Line 2: .*NSC/],
  [changed('DIAM 4 1', 'SQAP 4 4'), 'unsupported-file', /^Line 19: .*rectangular/],
  [changed('RAIM 0 2', 'GFAC 1 1'), 'unsupported-file', /^Line 5: .*apodization/],
  [changed('CURV 0.02', 'CURV x'), 'invalid-file', /^Line 15: CURV has "x"/],
  [changed('CURV 0.02', 'CURV 0'), 'no-image', /^Line 23: .*collimated/],
  [changed('FTYP 0 0 2', 'FTYP 0 0 2000'), 'limit-exceeded', /^Line 6: .*100 fields/],
  [changed(/SURF 3[^]*/, ''), 'truncated-file', /image surface/],
  [AGF, 'unsupported-file', /glass catalogue, not a lens/],
])('names the cause and the line of a refusal, case %#', async (file, code, message) => {
  await expect(read(file)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
