import { toJson } from '@mtf-kit/io';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { closedForm, mtfKit, outcomeOf, rampCsv, scratch, start } from '../command.fixture.js';

/** A Gaussian spot with these sigmas in samples, as a grid with no axes. */
function spotCsv(sigmaX, sigmaY) {
  const offsets = Array.from({ length: 48 }, (_, i) => i - 24);
  return offsets
    .map((y) => offsets.map((x) => Math.exp(-((x / sigmaX) ** 2 + (y / sigmaY) ** 2) / 2).toFixed(10)).join())
    .join('\n');
}

describe('with no arguments', () => {
  test('it prints the f/2 table beside the closed form, and writes both plots', async () => {
    const cwd = scratch();
    const { status, stdout, stderr } = await mtfKit('', { cwd });
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/Cutoff +1000 cy\/mm/);
    expect(stdout).toMatch(/MTF50 +40[34]\.\d/);
    const rows = stdout
      .split('\n')
      .filter((line) => /^ +\d/.test(line))
      .map((line) => line.trim().split(/ +/).map(Number));
    expect(rows.map(([frequency]) => frequency)).toEqual([100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]);
    for (const [frequency, ...values] of rows) {
      for (const value of values) expect(Math.abs(value - closedForm(frequency, 1000))).toBeLessThan(0.0015);
    }
    expect(readdirSync(join(cwd, 'mtf-out')).sort()).toEqual(['f2-mtf-map.svg', 'f2-mtf.svg']);
  });

  test('--json prints one line of plain lists, and writes nothing', async () => {
    const cwd = scratch();
    const { json } = await mtfKit('--json', { cwd });
    expect(json).toHaveLength(1);
    expect(json[0].curves.map(({ orientation }) => orientation)).toEqual(['x', 'y', undefined]);
    expect(json[0].curves[0].values[0]).toBe(1);
    expect(json[0].warnings).toEqual([]);
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('a flag that describes a lens is refused rather than ignored', async () => {
    const { status, stdout, stderr } = await mtfKit('--f-number 4');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/--f-number .* mtf-kit lens/);
  });
});

describe('with files', () => {
  test('a grid on standard input gives the transform of its Gaussian at --pitch', async () => {
    const { json } = await mtfKit('- --pitch 2 --at 20 --json', { input: spotCsv(2, 3) });
    const gaussian = (sigma) => Math.exp(-2 * (Math.PI * sigma * 0.02) ** 2);
    expect(json[0].file).toBe('stdin');
    expect(json[0].summary[0].at[0].value).toBeCloseTo(gaussian(4), 3);
    expect(json[0].summary[1].at[0].value).toBeCloseTo(gaussian(6), 3);
    expect(json[0].fwhm.y).toBeCloseTo(6 * Math.sqrt(8 * Math.LN2), 2);
  });

  test('each bad file gets one line that names it, and does not stop the rest', async () => {
    const cwd = scratch({
      'a.csv': rampCsv(),
      'empty.csv': '',
      'grid.csv': spotCsv(2, 2),
      'folder/b.csv': rampCsv(200),
      'huge.csv': '',
    });
    truncateSync(join(cwd, 'huge.csv'), 3 * 2 ** 30);
    const { status, json, stderr } = await mtfKit(
      'missing.csv a.csv empty.csv folder grid.csv huge.csv folder/b.csv --json',
      { cwd },
    );
    expect(status).toBe(2);
    expect(json.map(({ file, summary }) => [file, summary[0].mtf50])).toEqual([
      ['a.csv', 50],
      ['folder/b.csv', 100],
    ]);
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/^mtf-kit: missing\.csv: .*no such file/),
      expect.stringMatching(/^mtf-kit: empty\.csv: (?!empty)/),
      expect.stringMatching(/^mtf-kit: folder: .*directory/),
      expect.stringMatching(/^mtf-kit: grid\.csv: .*--pitch/),
      expect.stringMatching(/^mtf-kit: huge\.csv: .*256 MB.*--max-bytes/),
    ]);
  });

  test('--max-bytes holds for standard input too', async () => {
    const { status, stderr } = await mtfKit('- --max-bytes 100', { input: rampCsv() });
    expect(status).toBe(2);
    expect(stderr).toContain('limit of 100 bytes');
  });

  test('--to-unit converts, and the CSV and JSON files read back equal', async () => {
    const cwd = scratch({ 'a.csv': rampCsv() });
    const first = await mtfKit('a.csv --to-unit cy/px --pixel-pitch 5 --json --out . --format csv,json', { cwd });
    expect(first.json[0].summary[0]).toMatchObject({ unit: 'cy/px', mtf50: 0.25 });
    expect(readFileSync(join(cwd, 'a-curves.json'), 'utf8')).toBe(first.stdout);
    const again = await mtfKit('a-curves.csv a-curves.json --json', { cwd });
    expect(again.json.map(({ curves }) => curves)).toEqual([first.json[0].curves, first.json[0].curves]);
  });
});

describe('a long output', () => {
  const coords = Float64Array.from({ length: 50_000 }, (_, i) => i / 7);
  const long = toJson([
    { label: 'long', coords, values: coords.map((f) => 1 / (1 + f)), axis: 'frequency', unit: 'cy/mm' },
  ]);

  test('arrives whole, also when a later file fails', async () => {
    const { status, json } = await mtfKit('long.json missing --json', { cwd: scratch({ 'long.json': long }) });
    expect(status).toBe(2);
    expect(json[0].curves[0].coords).toEqual([...coords]);
  });

  test('ends quietly when its reader leaves', async () => {
    const child = start('long.json long.json --json', scratch({ 'long.json': long }));
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await outcomeOf(child)).toMatchObject({ status: 0, stderr: '' });
  });
});

test('says at which frequency a curve through focus is, in its table and its plot', async () => {
  const cwd = scratch({ 'a.csv': 'Defocus (µm),Frequency (lp/mm),MTF\n-10,25,0.4\n0,25,0.6\n10,25,0.3\n' });
  expect((await mtfKit('a.csv', { cwd })).stdout).toContain('MTF against focus (µm) at 25 cy/mm');
  expect(readFileSync(join(cwd, 'mtf-out/a-mtf-focus.svg'), 'utf8')).toContain('a.csv at 25 cy/mm');
});
