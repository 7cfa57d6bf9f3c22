import { describe, expect, it } from 'vitest';
import { codes, expectRefusal, plain } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { gaussianRows } from '../../results/gaussian.fixture.js';
import { imatestFile, imatestJsonFile, mapperFile } from './tables.fixture.js';

describe("MTF Mapper's table", () => {
  it.each([
    [0, 64],
    [1, 64],
    [1, 128],
    [2, 64],
  ])('in layout %i with %i values has a sample every 1/64 cy/px', async (version, samples) => {
    const { format, curves } = await read(mapperFile({ version, samples }));
    expect([format, curves.length, curves[0].unit, curves[0].coords.length]).toEqual([
      'mtf-mapper',
      5,
      'cy/px',
      samples,
    ]);
    expect([curves[4].coords[32], curves[4].values[32]]).toEqual([0.5, 0.8]);
  });

  it('classes edges by their angle to the radius, but not those of a single target', async () => {
    const orientations = async (angles) =>
      (await read(mapperFile({ angles }))).curves.map(({ orientation }) => orientation);
    expect(await orientations([5, 85, 45, 10, 80])).toEqual([
      'tangential',
      'sagittal',
      undefined,
      'tangential',
      'sagittal',
    ]);
    expect(await orientations([90])).toEqual([undefined]);
  });

  it('is in cy/mm given a pitch, and leaves out edges that were not measured', async () => {
    const { curves } = await read(`${mapperFile()}${'0.000000 '.repeat(69)}\n`, { pitch: 5 });
    expect([curves.length, curves[0].unit, curves[0].coords[32]]).toEqual([5, 'cy/mm', 100]);
  });

  it('of MTF50 alone points to the one with curves', async () => {
    await expectRefusal(
      read('# MTF Mapper MTF summary, output format version 2\n0 1 2 0.3\n0 2 2 0.3\n'),
      'unsupported-file',
      /edge_sfr_values/,
    );
  });
});

describe("Imatest's CSV", () => {
  it('gives the channels of its MTF table and nothing else', async () => {
    const axis = { axis: 'frequency', unit: 'cy/px', coords: [0, 0.25, 0.5] };
    expect((await read(imatestFile())).curves.map(plain)).toEqual([
      { ...axis, label: 'MTF (Y)', channel: 'luminance', values: [1, 1.08, 0.3] },
      { ...axis, label: 'MTF (Red)', channel: 'red', values: [1, 0.9, 0.25] },
    ]);
  });

  it('prefers cy/mm where it has that', async () => {
    const [curve] = (await read(imatestFile().replace('LW/PH', 'Cy/mm'))).curves;
    expect(plain(curve)).toMatchObject({ unit: 'cy/mm', coords: [0, 1500, 3000] });
  });

  it('is truncated when it ends inside the table', async () => {
    await expectRefusal(read(imatestFile().split('0.5,3000')[0]), 'truncated-file');
  });
});

describe("Imatest's JSON", () => {
  it('gives each channel, in the unit that it states', async () => {
    const { curves } = await read(imatestJsonFile(), { pitch: 5 });
    expect(curves.map(plain)).toMatchObject([
      { label: 'red (mtf_r)', channel: 'red', unit: 'cy/mm', coords: [0, 50, 100], values: [1, 0.9, 0.25] },
      { label: 'luminance (mtf_y)', channel: 'luminance', unit: 'cy/mm', coords: [0, 50, 100], values: [1, 1.08, 0.3] },
    ]);
  });

  it('says that the curves of a chart are those of one region', async () => {
    const note = 'MTFs are for the LAST ROI of 9';
    const sfrplusResults = { note, MTFfreq_CP: [0, 0.5], MTFinterp1: [1, 0.2] };
    const { curves, warnings } = await read(JSON.stringify({ sfrplusResults }));
    expect(curves.map(plain)).toMatchObject([{ unit: 'cy/px', coords: [0, 0.5], values: [1, 0.2] }]);
    expect(warnings).toMatchObject([{ code: 'one-region' }]);
  });

  it('is refused without curves', () => expectRefusal(read(imatestJsonFile({})), 'unsupported-file', /no MTF/));
});

describe("the regions of Imatest's JSON", () => {
  const [SOFT, SHARP, RED] = [
    [1, 0.3, 0.05],
    [1, 0.6, 0.1],
    [1, 0.5, 0.08],
  ];
  const chart = (lists) =>
    JSON.stringify({ sfrplusResults: { number_of_regions: [2], MTFfreq_CP: [0, 0.25, 0.5], ...lists } });
  const summary = ({ curves }) => curves.map(({ label, channel, values }) => [label.slice(0, 8), channel, [...values]]);
  const BOTH = [
    ['Region 1', 'luminance', SOFT],
    ['Region 2', 'luminance', SHARP],
  ];

  it.each([
    ['MTF_Interpolated, whose last row repeats a channel', { MTFinterp4: SHARP, MTF_Interpolated: [SOFT, SHARP] }],
    ['MTF_Interpolated alone', { channel_to_analyze: 'Y', MTF_Interpolated: [SOFT, SHARP] }],
    ['the rows of MTFinterp', { channel_to_analyze: 'Y', MTFinterp: [SOFT, SHARP] }],
    ['its columns', { channel_to_analyze: 'Y', MTFinterp: SOFT.map((value, i) => [value, SHARP[i]]) }],
    ["the rows of a channel's list", { MTFinterp4: [SOFT, SHARP], MTF_Interpolated: [SOFT, SHARP] }],
  ])('are all read from %s', async (_, lists) => {
    const result = await read(chart(lists));
    expect([summary(result), result.warnings]).toEqual([BOTH, []]);
  });

  it("keep the last one's other channels, and their names", async () => {
    const lists = {
      ROI_Edge_ID: ['0_0_R', '2_1_L'],
      MTFinterp1: RED,
      MTFinterp2: SHARP,
      MTF_Interpolated: [SOFT, SHARP],
    };
    expect((await read(chart(lists))).curves.map(({ label }) => label)).toEqual([
      'Region 1 (0_0_R), green',
      'Region 2 (2_1_L), red (MTFinterp1)',
      'Region 2 (2_1_L), green (MTFinterp2)',
    ]);
  });

  it('are said to be missing where they are', async () => {
    expect(codes(await read(chart({ MTFinterp4: SHARP })))).toEqual(['one-region']);
    expect(codes(await read(chart({ MTF_Interpolated: [['_NaN_', null, null], SHARP] })))).toEqual(['missing-values']);
  });
});

describe("MTF Mapper's other tables", () => {
  it.each([0, 1, 2])(
    'an absolute SFR of version %i is scaled to start at 1, unless normalized is false',
    async (version) => {
      const text = mapperFile({ version, contrast: 0.4 });
      const result = await read(text, { pitch: 5 });
      expect([result.format, result.assumed[0].option]).toEqual(['mtf-mapper', 'normalized']);
      expect([result.curves[0].coords[32], result.curves[0].values[32]]).toEqual([100, expect.closeTo(0.8, 5)]);
      expect((await read(text, { normalized: false })).curves[0].values[0]).toBe(0.4);
    },
  );

  it('the summary of version 1 is named, with or without a pitch', async () => {
    const rows = Array.from(
      { length: 12 },
      (_, i) => `${i >> 2} ${100.5 + 7 * i} ${40.25 + i * i} 0.21 ${90 + i}.1 33.3\n`,
    );
    for (const options of [{}, { pitch: 5 }]) {
      await expectRefusal(read(rows.join(''), options), 'unsupported-file', /edge_sfr_values/);
    }
  });

  it('a PSF of the same width is none of them', async () => {
    const rows = gaussianRows({ width: 65, height: 65, row: 32, column: 32 });
    const text = rows.map((row) => `${row.map((value) => (value + 0.013).toFixed(6)).join(' ')}\n`).join('');
    expect((await read(text, { pitch: 2, pad: 1 })).format).toBe('csv-grid');
  });
});
