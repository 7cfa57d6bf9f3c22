import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mtfKit, rampCsv, scratch } from '../command.fixture.js';

const FILES = { 'mm.csv': rampCsv(), 'px.csv': rampCsv(0.5, { unit: 'cy/px' }) };
const namesOf = ({ assumed }) => assumed.map(({ option }) => option);

test.each([
  ['mm.csv --crop 8 --efl 50', ['crop', 'efl']],
  ['mm.csv --pitch 5', ['pitch']],
  ['mm.csv --pitch 5 --to-unit cy/px', []],
  ['mm.csv --pitch 5 --pixel-pitch 4 --to-unit cy/px', ['pitch']],
  ['check mm.csv --min 0.1@10cy/deg --efl 50 --picture-rows 100', ['pictureRows']],
  ['check mm.csv --min 0.1@0.01 --unit cy/um', []],
  ['compare px.csv mm.csv --pixel-pitch 5', []],
  ['lens --f-number 4 --samples 16 --ordering ansi --pixel-pitch 5', ['ordering', 'pixelPitch']],
])('%s lists %j as ignored', async (args, ignored) => {
  const { status, json } = await mtfKit(`${args} --json`, { cwd: scratch(FILES) });
  expect([status, json[0].ignored]).toEqual([0, ignored]);
});

test('an ignored flag is printed, on the page too, and does not fail --strict', async () => {
  const cwd = scratch(FILES);
  const { status, stdout } = await mtfKit('check mm.csv --min 0.3@50 --f-number 4 --strict --html r.html', { cwd });
  expect(status).toBe(0);
  for (const text of [stdout, readFileSync(join(cwd, 'r.html'), 'utf8')])
    expect(text).toMatch(/Ignored.*: --f-number\./);
});

test("a lens's defaults are stated with their flags, until those are given", async () => {
  const lens = 'lens --efl 4 --samples 16 --zernike 4=0.01';
  expect(namesOf((await mtfKit(`${lens} --json`)).json[0])).toEqual(['wavelength', 'dia', 'ordering', 'zernikeUnit']);
  expect((await mtfKit(`${lens} --format none`)).stdout).toMatch(/Assumed: .*0\.6328 µm.* --wavelength\./);
  const given = await mtfKit(`${lens} --dia 1 --wavelength 0.5 --ordering noll --zernike-unit um --json`);
  expect(namesOf(given.json[0])).toEqual([]);
});
