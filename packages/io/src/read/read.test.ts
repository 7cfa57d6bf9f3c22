import { describe, expect, it } from 'vitest';
import { expectRefusal } from './outcome.fixture.js';
import { read } from './read.js';

const TABLE = 'lp/mm,MTF\n0,1\n10,0.8\n';

describe('read', () => {
  it('takes text, bytes or a buffer, whatever the file is called', async () => {
    const bytes = new TextEncoder().encode(TABLE);
    for (const contents of [TABLE, bytes, bytes.buffer])
      expect((await read(contents, { name: 'a.png' })).format).toBe('csv-curves');
  });

  it.each([
    ['', /empty/],
    [' \n', /empty/],
    ['Dear reader,\nhello', /Line 1 is "Dear reader,"/],
    ['PK\x03\x04\0\0', /xlsx.*CSV/],
    ['\x01\x02\0\0\0\x07', /unknown/],
  ])('says what it expected of %j', async (text, message) => {
    await expectRefusal(read(text), 'unknown-format', message);
  });

  it('checks the size of a file first', async () => {
    await expectRefusal(read(new Uint8Array(257 * 2 ** 20)), 'limit-exceeded', /256 MB.*maxBytes/);
    await expectRefusal(read(TABLE, { maxBytes: 5 }), 'limit-exceeded');
  });

  it.each([
    [{ fnumber: 2 }, 'unknown-option'],
    [{ pitch: 0 }, 'invalid-option'],
    [{ fNumber: '2' }, 'invalid-option'],
    [{ remove: ['coma'] }, 'invalid-option'],
    [{ encoding: 'klingon' }, 'invalid-option'],
  ])('refuses the options %j even where they would not be used', async (options, code) => {
    await expectRefusal(read(TABLE, options), code, new RegExp(Object.keys(options)[0]));
  });

  it('refuses what is not a file', async () => {
    await expectRefusal(read({ size: 3 }), 'invalid-option', /arrayBuffer/);
  });
});

it.each([
  ['Zygo ASCII Data File - Format 2\n1 2 3\n4 5 6\n', /binary \.dat/],
  [
    '{"data": {"index": [0, 1]}, "metadata": {"FeatureDescription": "FFT MTF"}, "__analysis_data__": {}}',
    /ZOSPy.*Text tab/,
  ],
  ['{"AnalysisType": "FftMtf", "Data": {}}', /ZOSPy/],
  [`3\n3\n${'0.25\n'.repeat(9)}outside ellipse 1 1 1 1\nDIAM 200\nROC 2000\nLambda 650\n`, /DFTFringe.*Zernike terms/],
  [`\n\n${`run/a.wft${',0.1,-2e-05'.repeat(24)}\n`.repeat(12)}`, /DFTFringe/],
  [',Piston,X Tilt,Y Tilt,Defocus,X Astig\n\na.wft,0.1,3.2,1.5,0.2,0.01\n', /DFTFringe/],
])('says what to export instead of %j', (text, advice) => expectRefusal(read(text), 'unsupported-file', advice));
