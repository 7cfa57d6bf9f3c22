import { expect, it } from 'vitest';
import { mtfKit, scratch } from '../command.fixture.js';

const grid = (size, at) =>
  Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => at(column - size / 2, row - size / 2)).join(),
  ).join('\n') + '\n';
const spot = (x, y, sigma) => Math.exp(-(x * x + y * y) / (2 * sigma ** 2));
const FILES = {
  'raised.csv': grid(32, (x, y) => 0.01 + spot(x, y, 2)),
  'wide.csv': grid(32, (x, y) => spot(x, y, 3.5)),
};

it.each([
  ['aliased', 'lens --f-number 4 --q 1'],
  ['steep-wavefront', 'lens --f-number 4 --samples 16 --zernike 4=1'],
  ['thin-vanes', 'lens --f-number 4 --samples 32 --vanes 4 --vane-width 0.01'],
  ['wavelength-unit', 'lens --f-number 4 --wavelength 550'],
  ['coarse-frequency-step', 'lens --f-number 4 --samples 64 --zernike 4=0.2'],
  ['coarse-frequency-step', 'wide.csv --pitch 1 --pad 1'],
  ['psf-background', 'raised.csv --pitch 1'],
])('the flag that %s names cures it in: %s', async (code, command) => {
  const cwd = scratch(FILES);
  const warningOf = async (args) => {
    const { status, stderr } = await mtfKit(`${args} --json`, { cwd });
    expect(status).toBe(0);
    return stderr.split('\n').find((line) => line.endsWith(`[${code}]`));
  };
  const warning = await warningOf(command);
  expect(warning).not.toMatch(/fromPsf|preciseMtf/);
  const [, flag, value] = /(--[a-z]+) (?:to )?(auto|[\d.]*\d)/.exec(warning);
  const without = command.replace(new RegExp(` ${flag} \\S+`), '');
  expect(await warningOf(`${without} ${flag} ${value}`)).toBeUndefined();
});

it.each([
  ['--obscuration 1', 'See --obscuration.'],
  ['--zernike 0=1', 'See --zernike.'],
  ['--vanes 4 --vane-width 0.02 --vane-rotation 45', 'Try --vane-rotation 0.785398.'],
  ['--pixel 0.005', 'See --pixel.'],
  ['--spectrum 486,588', 'See --spectrum.'],
  ['--to-unit cy/px', 'See --pixel-pitch.'],
])('what is said of lens %s names the flag', async (flags, words) => {
  expect((await mtfKit(`lens --f-number 4 ${flags} --json`)).stderr).toContain(words);
});
