import { valueAt } from '@mtf-kit/core';
import { traceLens } from '@mtf-kit/rays';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasShared, readSharedJson, sharedPath } from '../../../../tools/testing/shared.js';
import { AGF, SINGLET_ZMX } from './lens-file.fixture.js';
import { read } from './read.js';

const WORDS = [
  '',
  '0',
  '1',
  '2',
  '3',
  '-1',
  '0.5',
  '-0.2',
  '90',
  '179',
  '1e-9',
  '1e9',
  '1e300',
  '1e-300',
  'INFINITY',
  'NaN',
  'MIRROR',
  'constructor',
];
const KEYWORDS =
  'SURF CURV DISZ CONI STOP GLAS CLAP OBSC FLAP DIAM PARM XDAT ENPD OBNA FLOA VDYN VCXN VCYN XFLN WAVM MNUM THIC PRAM'.split(
    ' ',
  );
const word = fc.constantFrom(...WORDS);
const newLine = fc.tuple(fc.constantFrom(...KEYWORDS), word, word, word).map((parts) => parts.join(' '));

/** A file with a few words replaced, and lines added or taken out. */
const damaged = (text: string) =>
  fc.array(fc.tuple(fc.nat(), fc.nat(5), word, newLine), { minLength: 1, maxLength: 3 }).map((edits) => {
    const lines = text.split('\n');
    for (const [place, kind, replacement, added] of edits) {
      const at = place % lines.length;
      const words = lines[at].trim().split(' ');
      if (kind === 0) lines.splice(at, 1);
      else if (kind === 1) lines.splice(at, 0, added);
      else lines[at] = words.with(Math.min(kind - 1, words.length - 1), replacement).join(' ');
    }
    return lines.join('\n');
  });

async function expectCurvesOrRefusal(file: string, options) {
  const { curves } = await read(file, options).catch((error) => {
    if (error.name !== 'MtfError') throw error;
    return { curves: [] };
  });
  for (const { values, label, warnings = [] } of curves) {
    // Only a field that is named as lost goes without values, and then it has none at all.
    const field = `The field ${label.split(',')[0]} `;
    const isLost = warnings.some(({ code, message }) => code === 'field-lost' && message.startsWith(field));
    expect(values.every((value) => (isLost ? Number.isNaN(value) : value >= 0 && value <= 1))).toBe(true);
  }
}

it('a damaged lens gives curves or an MtfError', async () => {
  const options = fc.constantFrom({}, { configuration: 2 }, { clip: true }, { bestFocus: 20 });
  await fc.assert(fc.asyncProperty(damaged(SINGLET_ZMX), options, expectCurvesOrRefusal), { seed: 1, numRuns: 200 });
});

it('a damaged glass catalogue gives curves or an MtfError', async () => {
  const lens = SINGLET_ZMX.replace('___BLANK 1', 'DOUBLE 0');
  const property = fc.asyncProperty(damaged(AGF), (glass) => expectCurvesOrRefusal(lens, { glass }));
  await fc.assert(property, { seed: 2, numRuns: 30 });
});

describe.skipIf(!hasShared)('real lens files', () => {
  const open = (name) => read(readFileSync(sharedPath(`lenses/${name}`)));
  const cases = hasShared
    ? readSharedJson('lenses/cases.json').filter(({ args, accept }) => args.length === 1 && accept[0].points)
    : [];
  /** Here the blur is 0.6 mm long, so the geometric MTF of traced rays is the right one. The listed values are not. */
  const GEOMETRIC = { '6744570a.zmx 30 13': 0.0405, '6744570a.zmx 30 43': 0.0045 };

  it.each(cases)(
    '$name has its focal length and MTF',
    async ({ args: [name], accept: [{ points, tolerance, near }] }) => {
      const { curves, efl } = await open(name);
      expect(Math.abs(efl - near.efl[0])).toBeLessThan(near.efl[1]);
      for (const { orientation, field, at, value } of points) {
        const own = curves.filter(
          (curve) => curve.orientation === orientation && Math.abs(curve.fixed.field.value) === field,
        );
        const expected = GEOMETRIC[`${name} ${field} ${at}`] ?? value;
        expect(Math.min(...own.map((curve) => Math.abs(valueAt(curve, at) - expected)))).toBeLessThan(tolerance);
      }
    },
  );

  it("has Zemax's path differences", async () => {
    for (const [name, rays] of Object.entries(readSharedJson('lenses/zemax-opd.json'))) {
      const { prescription } = await open(name);
      for (const { waves, ...ray } of rays) {
        expect(Math.abs(traceLens(prescription).pathDifference(ray) - waves)).toBeLessThan(1e-5);
      }
    }
  });
});
