import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mtfKit, rampCsv, scratch } from './command.fixture.js';
import { flagName } from './flags/flag.js';
import { COMMANDS, inParserOrder, program } from './program.js';

const text = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

function parse(name, args) {
  let parsed;
  const parser = program((_, operands, flags) => void (parsed = { operands, flags }));
  parser.parse(inParserOrder([name, ...args.split(' ').filter(Boolean)]), { from: 'user' });
  return parsed;
}

test('--version gives the version of the package', async () => {
  expect(await mtfKit('--version')).toMatchObject({
    status: 0,
    stdout: `${JSON.parse(text('../package.json')).version}\n`,
  });
});

test('--help lists every command', async () => {
  const { status, stdout } = await mtfKit('--help');
  expect(status).toBe(0);
  for (const { summary } of COMMANDS) expect(stdout).toContain(summary);
});

test('flags may come before the command, and a value is never taken for one', async () => {
  const { json } = await mtfKit('--json --title check lens --dia 1 --efl 4 --wavelength 0.5 --samples 32');
  expect(json[0].cutoff).toBe(500);
});

test('a misspelt flag gets one line with the likely one, and status 2', async () => {
  expect(await mtfKit('a.txt --pich 3')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^mtf-kit: .*--pich.*Did you mean --pitch\?.* See mtf-kit --help\.\n$/),
  });
});

test.each(COMMANDS)('the help of $name shows every flag, and its examples parse', async (command) => {
  const help = (await mtfKit(`help ${command.name}`)).stdout;
  for (const key of Object.keys(command.flags)) expect(help).toContain(flagName(key));
  for (const [args] of command.examples) expect(() => parse(command.name, args)).not.toThrow();
});

test('the manual names every flag', () => {
  const pages = readdirSync(new URL('../../../docs', import.meta.url), { recursive: true }).filter((name) =>
    name.endsWith('.md'),
  );
  const manual = pages.map((page) => text(`../../../docs/${page}`)).join();
  const flags = COMMANDS.flatMap((command) => Object.keys(command.flags).map(flagName));
  expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(manual))).toEqual([]);
});

test('negative numbers are values, in lists too', () => {
  expect(parse('lens', '--defocus -10 --rotation -90deg --focus-range -5e1,-.5 --zernike 4=-1').flags).toEqual({
    defocus: -10,
    rotation: -Math.PI / 2,
    focusRange: [-50, -0.5],
    zernike: [[4, -1]],
  });
});

test('a repeated list adds up, and a switch that was not given is not set', () => {
  expect(parse('read', '--at 10,20 --at 30').flags).toEqual({ at: [10, 20, 30] });
  expect(parse('read', '--no-percent --Q 3').flags).toEqual({ percent: false, q: 3 });
});

test('a point of --min may have a unit, an orientation and a range of field', () => {
  expect(parse('check', '--min 40%@30:T:0-15,0.2@0.05lp/µm:10- --min 0.1@5:14:y').flags.min).toEqual([
    { min: 0.4, frequency: 30, orientation: 'tangential', field: [0, 15] },
    { min: 0.2, frequency: 0.05, unit: 'cy/um', field: [10, Infinity] },
    { min: 0.1, frequency: 5, orientation: 'y', field: [14, 14] },
  ]);
});

test('a file may have the name of a command, after --', async () => {
  const { json } = await mtfKit('--json -- lens', { cwd: scratch({ lens: rampCsv() }) });
  expect(json[0].file).toBe('lens');
});

test('wildcards are expanded in order, and one that matches nothing is a missing file', async () => {
  const names = ['lot (2)/b[1].csv', 'lot (2)/a.csv', 'lot (2)/c.txt', 'lot (2)/sub.csv/d.csv'];
  const cwd = scratch(Object.fromEntries(names.map((name) => [name, rampCsv()])));
  const { status, json, stderr } = await mtfKit(['lot (2)/*.csv', 'lot*/?.txt', 'none*.csv', '--json'], { cwd });
  expect(json.map(({ file }) => file)).toEqual(['lot (2)/a.csv', 'lot (2)/b[1].csv', 'lot (2)/c.txt']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^mtf-kit: none\*\.csv: .*no such file/)]);
});

test('--html takes a value only when that names a page', () => {
  expect(parse('read', '--html a.csv')).toEqual({ operands: ['a.csv'], flags: { html: '' } });
  expect(parse('read', '--html r.html a.csv')).toEqual({ operands: ['a.csv'], flags: { html: 'r.html' } });
});

test.each([
  ['read', '--pitch 0x10', /--pitch must be a positive number, but is "0x10"/],
  ['read', '--pitch 1,5', /--pitch .* "1,5"/],
  ['read', '--pitch -1', /--pitch .* -1/],
  ['read', '--pitch 1e999', /--pitch .* Infinity/],
  ['read', '--pitch=', /--pitch .* ""/],
  ['read', '--pitch', /--pitch <UM>.* missing/],
  ['read', '--out --json', /--out needs a value, DIR, before --json/],
  ['read', '--format pdf', /--format must be one of .*"png"/],
  ['read', '--png', /--format png/],
  ['read', '--max-bytes lots', /--max-bytes .* 500MB/],
  ['read', '--jitter 3', /belongs to mtf-kit lens/],
  ['lens', '--samples 12.5', /--samples must be a whole number/],
  ['lens', '--zernike 0.1', /TERM=VALUE/],
  ['lens', '--zernike 4=', /TERM=VALUE/],
  ['lens', '--spectrum 0.5:-1', /A weight of --spectrum/],
  ['lens', '--focus-range 5,-5', /lesser first/],
  ['check', '--min 30@50', /a percentage such as 30%/],
  ['check', '--min 50@0.3', /fraction from 0 to 1/],
  ['check', '--min 0.3', /MTF@FREQUENCY/],
  ['check', '--min 0.3@', /MTF@FREQUENCY/],
  ['check', '--min 0.3@50cy/furlong', /unit of --min must be a unit of frequency/],
  ['check', '--min 0.3@50:radial', /orientation of --min/],
  ['check', '--min 0.3@50:15-5', /lesser first/],
  ['check', '--min 0.3@50:t:s', /MTF@FREQUENCY/],
])('%s %s is refused', (name, args, message) => {
  expect(() => parse(name, args)).toThrow(
    expect.objectContaining({ name: 'MtfError', message: expect.stringMatching(message) }),
  );
});
