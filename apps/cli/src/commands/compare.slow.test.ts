import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mtfKit, rampCsv, scratch } from '../command.fixture.js';

const FILES = { 'design.csv': rampCsv(200), 'camera.csv': rampCsv(0.5, { unit: 'cy/px' }) };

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
