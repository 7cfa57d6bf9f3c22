import { describe, expect, it } from 'vitest';
import { expectRefusal, plain } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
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
      { ...axis, label: 'MTF (Y)', values: [1, 1.08, 0.3] },
      { ...axis, label: 'MTF (Red)', values: [1, 0.9, 0.25] },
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
