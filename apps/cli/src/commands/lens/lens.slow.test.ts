import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closedForm, mtfKit, scratch } from '../../command.fixture.js';

const F2 = 'lens --dia 10 --efl 20 --wavelength 0.5 --json';
const valuesAt = ({ summary }) => summary.map(({ at }) => at[0].value);

/** A map over the unit square, with the +y row first. */
function mapCsv(value, size = 129) {
  const axis = Array.from({ length: size }, (_, i) => (2 * i) / (size - 1) - 1);
  return axis.map((y) => axis.map((x) => value(x, -y).toFixed(8)).join()).join('\n');
}

test('a perfect lens has the figures of the Airy pattern', async () => {
  const [result] = (await mtfKit(`${F2} --at 400 --encircled 1.22`)).json;
  expect(result).toMatchObject({ cutoff: 1000, rms: 0, warnings: [] });
  expect(result.curves.map(({ orientation }) => orientation)).toEqual(['x', 'y', undefined]);
  for (const value of valuesAt(result)) expect(Math.abs(value - closedForm(400, 1000))).toBeLessThan(0.001);
  expect(result.strehl).toBeCloseTo(1, 6);
  expect(result.fwhm.x).toBeCloseTo(1.029, 2);
  expect(result.encircledEnergy[0].fraction).toBeCloseTo(0.838, 2);
});

test('--precise gives the closed form of a turned rectangle exactly', async () => {
  const [result] = (await mtfKit(`${F2} --shape rectangle --aspect 0.5 --rotation -90deg --precise --at 123`)).json;
  expect(valuesAt(result)).toEqual([expect.closeTo(1 - 123 / 500, 9), expect.closeTo(1 - 123 / 1000, 9)]);
});

test('a negative --defocus cancels the focus term that it equals', async () => {
  // −δ ρ² / 8N² with δ = −10 µm is a Fringe term 4 of +156.25 nm.
  const [result] = (await mtfKit(`${F2} --defocus -10 --ordering fringe --zernike-unit nm --zernike 4=-156.25`)).json;
  expect(result.strehl).toBeCloseTo(1, 6);
});

test('--best-focus finds that plane, and --through-focus peaks there', async () => {
  const args =
    '--ordering fringe --zernike-unit nm --zernike 4=-156.25 --best-focus 200 --through-focus 200 --focus-range -30,10';
  const [{ bestFocus, curves, strehl }] = (await mtfKit(`${F2} ${args}`)).json;
  expect(bestFocus).toEqual({ defocus: expect.closeTo(-10, 2), mtf: expect.closeTo(closedForm(200, 1000), 6) });
  expect(strehl).toBeCloseTo(1, 5);
  const { coords, values } = curves.find(({ axis }) => axis === 'focus');
  expect(coords[values.indexOf(Math.max(...values))]).toBe(-10);
});

test('a spectrum and the camera multiply out as their closed forms do, in the unit asked for', async () => {
  const cwd = scratch();
  const args = '--spectrum 0.5:1,1:3 --pixel 2 --smear 3@90deg --precise --to-unit cy/px --at 0.2 --out .';
  const [result] = (await mtfKit(`${F2} ${args}`, { cwd })).json;
  const sinc = (width) => Math.sin(Math.PI * width * 0.1) / (Math.PI * width * 0.1);
  const lens = (closedForm(100, 1000) + 3 * closedForm(100, 500)) / 4;
  expect(valuesAt(result)).toEqual([expect.closeTo(lens * sinc(2), 9), expect.closeTo(lens * sinc(2) * sinc(3), 9)]);
  expect(readdirSync(cwd).sort()).toEqual(['lens-budget-x.svg', 'lens-budget-y.svg', 'lens-mtf.svg']);
});

test('maps come from files with +y up, and a saved lens holds them', async () => {
  const cwd = scratch({
    'tilt.csv': mapCsv((x, y) => 100 * y),
    'slit.csv': mapCsv((x, y) => Number(Math.abs(y) <= 0.5)),
  });
  const args = '--shape rectangle --opd tilt.csv --opd-unit nm --transmission slit.csv --save lens.json';
  const [first] = (await mtfKit(`${F2} ${args} --at 250`, { cwd })).json;
  // A slope of 100 nm in 5 mm, over 20 mm.
  expect(first.centroid).toEqual({ x: expect.closeTo(0, 2), y: expect.closeTo(0.4, 2) });
  expect(Math.abs(valuesAt(first)[0] - 0.75)).toBeLessThan(0.01);
  expect(Math.abs(valuesAt(first)[1] - 0.5)).toBeLessThan(0.01);
  const [again] = (await mtfKit('lens lens.json --json', { cwd })).json;
  expect(again.curves).toEqual(first.curves);
  expect(await mtfKit('lens lens.json --save lens.json', { cwd })).toMatchObject({ status: 2, stdout: '' });
});

test('a warning goes to standard error with its cure as a flag, and every plot is written', async () => {
  const cwd = scratch();
  const { status, stdout, stderr } = await mtfKit('lens --f-number 4 --q 1 --zernike 7=0.05 --fit 8', { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/^warning: .*--q 2/m);
  expect(stdout).toMatch(/^ +7 +3 +-1 +0\.0500$/m);
  expect(readdirSync(join(cwd, 'mtf-out')).sort()).toEqual([
    'lens-mtf-map.svg',
    'lens-mtf.svg',
    'lens-psf.svg',
    'lens-wavefront.svg',
  ]);
});

test('a grid past the limit is refused with the flag that raises it', async () => {
  const { status, stderr } = await mtfKit(`${F2} --samples 100000`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^mtf-kit: .*8192.*--max-grid.*\n$/);
});

test('--precision single stays within 1e-5, and is reported as unused by quadrature', async () => {
  const run = async (flags) => (await mtfKit(`${F2} --defocus 3 --at 400 --precision ${flags}`)).json[0];
  const [double, single, precise] = [await run('double'), await run('single'), await run('single --precise')];
  expect(valuesAt(single)[0]).toBeCloseTo(valuesAt(double)[0], 5);
  expect(valuesAt(single)[0]).not.toBe(valuesAt(double)[0]);
  expect([single.ignored, precise.ignored]).toEqual([[], ['precision']]);
});
