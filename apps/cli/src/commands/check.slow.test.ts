import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mtfKit, rampCsv, scratch } from '../command.fixture.js';

const FILES = { 'good.csv': rampCsv(200), 'poor.csv': rampCsv(60), 'pixels.csv': rampCsv(1, { unit: 'cy/px' }) };

test('a pass exits with 0, and writes no file', async () => {
  const cwd = scratch(FILES);
  const { status, stdout } = await mtfKit('check good.csv --min 0.3@50 --min 50%@100lp/mm', { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/PASS +MTF +0\.750 +0\.3 at 50 cy\/mm\n +PASS +MTF +0\.500 +0\.5 at 100 cy\/mm/);
  expect(readdirSync(cwd).sort()).toEqual(Object.keys(FILES).sort());
});

test('one failure among files exits with 1', async () => {
  const { status, json } = await mtfKit('check poor.csv good.csv --min 0.3@50 --json', { cwd: scratch(FILES) });
  expect(status).toBe(1);
  expect(json.map(({ pass, checks }) => [pass, checks[0].value])).toEqual([
    [false, expect.closeTo(1 / 6, 9)],
    [true, expect.closeTo(0.75, 9)],
  ]);
});

test('a file that cannot be checked exits with 2, whatever the others do', async () => {
  const { status, stdout, stderr } = await mtfKit('check pixels.csv poor.csv good.csv --min 0.3@50', {
    cwd: scratch(FILES),
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/pixels\.csv: .*--pitch/);
  expect(stdout).toContain('Files: 1 passed, 1 failed, 1 could not be checked.');
});

test.each(['check good.csv', 'check --min 0.3@50'])('%s is bad input, not a pass', async (args) => {
  expect(await mtfKit(args, { cwd: scratch(FILES) })).toMatchObject({ status: 2, stdout: '' });
});
