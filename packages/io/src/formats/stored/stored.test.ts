import { Pupil } from '@mtf-kit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codes, expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { psfListing } from '../zemax/listing.fixture.js';
import { lensToJson, readLens } from './lens.js';
import { toCsv } from './to-csv.js';
import { toJson } from './to-json.js';
import { CURVES, CURVES_CSV, CURVES_JSON, LENS, LENS_JSON } from './version-1.fixture.js';

const number = fc.double().map((value) => value + 0);
const text = fc.string({ unit: fc.constantFrom(...'aZ1 =+-@\'",;\t\r\n<>#%µ像`\\{}') });
const held = fc.record({ value: number, unit: text }, { noNullPrototype: true });
const curve = fc.integer({ min: 1, max: 4 }).chain((length) => {
  const numbers = fc.array(number, { minLength: length, maxLength: length }).map((values) => Float64Array.from(values));
  return fc.record(
    {
      label: text,
      coords: numbers,
      values: numbers,
      axis: fc.constantFrom('frequency', 'focus', 'field', 'position'),
      unit: text,
      orientation: fc.constantFrom('x', 'y', 'tangential', 'sagittal'),
      quantity: fc.constantFrom('psf', 'lsf'),
      fixed: fc.record({ field: held, frequency: held, focus: held }, { requiredKeys: ['field'] }),
      band: fc.record({ low: numbers, high: numbers }),
      warnings: fc.array(fc.record({ code: text, message: text }), { maxLength: 2 }),
    },
    { requiredKeys: ['label', 'coords', 'values', 'axis', 'unit'] },
  );
});

describe.each([
  ['CSV', toCsv],
  ['JSON', toJson],
])('stored %s', (_, write) => {
  it('reads back equal, whatever the labels and numbers', async () => {
    const property = fc.asyncProperty(fc.array(curve, { minLength: 1, maxLength: 3 }), async (curves) => {
      expect((await read(write(curves))).curves).toEqual(curves);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });

  it('keeps a curve without points', async () => {
    const empty = { label: '', coords: new Float64Array(), values: new Float64Array(), axis: 'field', unit: 'mm' };
    expect((await read(write([empty]))).curves).toEqual([empty]);
  });

  it('refuses what is not a curve', () => {
    expect(() => write(null)).toThrow(expect.objectContaining({ code: 'invalid-option' }));
  });
});

describe('version 1', () => {
  it('of the CSV still reads, and is what is written', async () => {
    expect((await read(CURVES_CSV)).curves).toEqual(CURVES);
    expect(toCsv(CURVES)).toBe(CURVES_CSV);
  });

  it('of the JSON still reads, and is what is written', async () => {
    const result = await read(CURVES_JSON);
    expect([result.curves, codes(result)]).toEqual([CURVES, ['unit-assumed', 'clipped']]);
    expect(JSON.parse(toJson({ curves: CURVES, warnings: result.warnings.slice(0, 1) }))).toEqual(
      JSON.parse(CURVES_JSON),
    );
  });

  it('of a lens still reads, and is what is written', async () => {
    expect(readLens(LENS_JSON)).toEqual(LENS);
    expect(JSON.parse(lensToJson(LENS))).toEqual(JSON.parse(LENS_JSON));
    expect((await read(LENS_JSON)).mtf.cutoff).toBeCloseTo(1000, 9);
  });
});

describe('toCsv', () => {
  it.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', ' =1'])('keeps a spreadsheet from running %j', (label) => {
    expect(toCsv({ ...CURVES[1], label }).split('\n')[1]).toMatch(/^"?'/);
  });
});

describe('toJson', () => {
  it("writes one line that is safe in a page, with a result's own keys but not its grids", async () => {
    const json = toJson({ ...(await read(psfListing(), { pad: 1 })), file: '</script>\n' });
    expect(json).not.toMatch(/[<\n]/);
    expect(Object.keys(JSON.parse(json))).toEqual([
      'type',
      'version',
      'format',
      'header',
      'assumed',
      'ignored',
      'file',
      'curves',
      'warnings',
    ]);
  });

  it('reads back several lines as one set of curves', async () => {
    expect((await read(CURVES.map((one) => `${toJson([one])}\n`).join(''))).curves).toEqual(CURVES);
  });

  it('is refused in a newer version, or with a wrong value', async () => {
    await expectRefusal(read(CURVES_JSON.replace('"version":1', '"version":2')), 'newer-version', /version 2.*Update/);
    await expectRefusal(read(CURVES_JSON.replace('[1.02,null]', '[1.02]')), 'invalid-file', /curves\[0\]\.values/);
    await expectRefusal(read('{"name":"other"}'), 'unknown-format', /"type"/);
  });
});

describe('a lens file', () => {
  it('is sampled as the options say, but stays the lens that it is', async () => {
    const result = await read(LENS_JSON, { samples: 32, Q: 3, fNumber: 8 });
    expect([result.mtf.x.length, result.mtf.cutoff]).toEqual([96, expect.closeTo(1000, 9)]);
    expect(codes(result)).toContain('option-ignored');
  });

  it('keeps the NaNs of a measured wavefront', () => {
    const opd = { data: [NaN, 1, 2, 3], x: [-1, 1], y: [-1, 1], unit: 'nm' };
    const lens = { pupil: new Pupil({ opd }).toData(), focus: { efl: 10 } };
    expect(readLens(lensToJson(lens)).pupil.opd).toEqual(opd);
  });

  it.each([
    [LENS_JSON.replace('"version": 1', '"version": 7'), 'newer-version'],
    [LENS_JSON.replace('"version": 1,', ''), 'invalid-file'],
    [LENS_JSON.replace('"focus"', '"fokus"'), 'unknown-option'],
    [LENS_JSON.replace('20,', '20'), 'invalid-file'],
    [CURVES_JSON, 'unknown-format'],
  ])('that is wrong is refused by name (%#)', (json, code) => {
    expect(() => readLens(json, { name: 'a.json' })).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(/^a\.json: /) }),
    );
  });
});
