import { expect, it } from 'vitest';
import { readChartMtf, readToneTable } from './read-calibration.js';

it('reads the pairs of a tone table', async () => {
  const table = await readToneTable('0,0\n100,0.2\n255,1');
  expect(table.toSorted((a, b) => a[0] - b[0])).toEqual([
    [0, 0],
    [100, 0.2],
    [255, 1],
  ]);
});

it("reads a chart's MTF with its unit", async () => {
  const { unit, values } = await readChartMtf('Frequency (cy/mm),MTF\n0,1\n5,0.8\n10,0.5');
  expect([unit, [...values]]).toEqual(['cy/mm', [1, 0.8, 0.5]]);
});

it.each([
  [/^f\.csv: .*two columns/, readToneTable, '0,0,0\n1,1,1\n2,2,2'],
  [/^f\.csv: .*one curve/, readChartMtf, 'Frequency (cy/px),T,S\n0,1,1\n0.5,0.8,0.7\n1,0.5,0.4'],
  [/^f\.csv: .*does not state the unit/, readChartMtf, 'Frequency,MTF\n0,1\n0.5,0.8\n1,0.5'],
])('refuses a file that leaves its meaning open: %s', async (reason, load, contents) => {
  await expect(load(contents, { name: 'f.csv' })).rejects.toThrow(reason);
});
