import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mtfKit, rampCsv, scratch } from '../command.fixture.js';
import { onCommonAxis } from '../report/common-axis.js';
import { differences } from '../report/differences.js';

const FILES = { 'design.csv': rampCsv(200), 'camera.csv': rampCsv(0.5, { unit: 'cy/px' }) };

function curve(end, traits = {}) {
  return {
    label: '',
    coords: Float64Array.of(0, end),
    values: Float64Array.of(1, 0),
    axis: 'frequency',
    unit: 'cy/mm',
    ...traits,
  };
}

test('inputs in different units share one figure, and get a line of JSON each', async () => {
  const cwd = scratch(FILES);
  const { status, json } = await mtfKit('compare design.csv camera.csv --pixel-pitch 5 --json --out out', { cwd });
  expect(status).toBe(0);
  expect(json.map(({ summary: [{ unit, mtf50 }] }) => [unit, mtf50])).toEqual([
    ['cy/mm', 100],
    ['cy/mm', 50],
  ]);
  // The gap grows in a straight line to 0.5, so its RMS is 0.5 / √3.
  expect(json[1].differences).toMatchObject([{ largest: -0.5, at: 100, rms: expect.closeTo(0.5 / Math.sqrt(3), 2) }]);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['compare-mtf.svg']);
  expect(readFileSync(join(cwd, 'out/compare-mtf.svg'), 'utf8')).toMatch(/design: MTF.*camera: MTF/s);
});

test('a conversion that lacks the pitch is refused', async () => {
  const { status, stdout, stderr } = await mtfKit('compare design.csv camera.csv', { cwd: scratch(FILES) });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('--pitch');
});

test('files with one base name are told apart, and a bad one does not stop the rest', async () => {
  const cwd = scratch({ 'a/mtf.csv': rampCsv(100), 'b/mtf.csv': rampCsv(200) });
  const { status, stdout } = await mtfKit('compare a/mtf.csv gone.csv b/mtf.csv', { cwd });
  expect(status).toBe(2);
  expect(stdout).toMatch(/Difference from a\/mtf\.csv\n.*\n +b\/mtf\.csv: MTF +MTF +\+0\.500 +100 /);
});

test('a curve is set against the one with its direction and field, or against none', () => {
  const placed = (label, orientation, value) =>
    curve(100, { label, orientation, fixed: { field: { value, unit: 'mm' } } });
  const design = [placed('T0', 'tangential', 0), placed('S0', 'sagittal', 0), placed('T5', 'tangential', 5)];
  const measured = [
    placed('a', 'tangential', 5),
    placed('b', 'sagittal', 5),
    curve(50, { label: 'x', orientation: 'x' }),
    curve(50, { label: 'y', orientation: 'y' }),
  ];
  expect(differences(measured, design).map(({ label, reference }) => [label, reference])).toEqual([
    ['a', 'T5'],
    ['x', 'S0'],
  ]);
});

test('curves through focus meet in one unit of length, but never meet curves against frequency', () => {
  const sweep = (end, unit) => ({ file: unit, curves: [curve(end, { axis: 'focus', unit })] });
  expect(onCommonAxis([sweep(100, 'um'), sweep(0.2, 'mm')], {})[1].curves[0]).toMatchObject({
    unit: 'um',
    coords: Float64Array.of(0, 200),
  });
  expect(() => onCommonAxis([sweep(100, 'um'), { file: 'b', curves: [curve(1)] }], {})).toThrow(
    /um has MTF against focus, b has MTF against frequency/,
  );
});
