import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mtfKit, scratch } from '../command.fixture.js';

const COOKE = readFileSync(new URL('../../../../docs/guides/files/cooke.zmx', import.meta.url), 'utf8');
const withLens = (more = {}) => ({ cwd: scratch({ 'lens.zmx': COOKE, ...more }) });

it('writes the four figures of a data sheet, as files and as a page', async () => {
  const { cwd } = withLens();
  expect((await mtfKit('lens.zmx --format svg --html', { cwd })).stdout).toMatch(/Focal length +50 mm/);
  const figures = ['layout', 'mtf-field', 'mtf-focus', 'mtf'].map((name) => `lens-${name}.svg`);
  expect(readdirSync(join(cwd, 'mtf-out')).sort()).toEqual([...figures, 'report.html']);
  expect(readFileSync(join(cwd, 'mtf-out/report.html'), 'utf8').match(/<svg/g)).toHaveLength(4);
});

it('adds curves against field and through focus, which agree in the saved plane', async () => {
  const args = 'lens.zmx --against-field 30 --through-focus 30 --focus-range=-30,30 --json';
  const [{ curves, efl }] = (await mtfKit(args, withLens())).json;
  const [field, focus] = ['field', 'focus'].map((axis) => curves.find((curve) => curve.axis === axis));
  expect(efl).toBeCloseTo(50, 3);
  // An independent tracer gives 0.6999.
  for (const value of [field.values[0], focus.values[30]]) expect(value).toBeCloseTo(0.6999, 2);
});

it("converts to angles by the lens's own focal length", async () => {
  const [{ summary }] = (await mtfKit('lens.zmx --to-unit cy/mrad --at 1.5 --json', withLens())).json;
  expect(summary[0].at[0].value).toBeCloseTo(0.6999, 2);
});

it.each([
  // At 50 mm, 30 cy/mm is 1.5 cy/mrad and 26.18 cy/deg.
  '--min 0.65@1.5cy/mrad:0-0',
  '--min 0.65@26.18cy/deg:0-0 --format svg',
  '--min 0.65@26.18:0-0 --to-unit cy/deg',
  '--min 0.65@3cy/mrad:0-0 --efl 100',
])("checks in angles by the lens's own focal length, unless another is given: %s", async (args) => {
  const { status, json } = await mtfKit(`check lens.zmx ${args} --json`, withLens());
  expect([status, json[0].checks[0].value]).toEqual([0, expect.closeTo(0.6999, 2)]);
});

it('compares a lens with a measurement in angles', async () => {
  const files = withLens({ 'bench.csv': 'Frequency (cy/mrad),MTF\n0,1\n1.5,0.7\n3,0.4\n' });
  const { json } = await mtfKit('compare lens.zmx bench.csv --at 30 --json', files);
  expect(json[1].summary[0].at[0].value).toBeCloseTo(0.7, 4);
});

it('fails a check that covers a field with no light', async () => {
  const files = withLens({ 'wide.zmx': COOKE.replace(/YFLN .*/, 'YFLN 0 14 60') });
  const { status, stdout } = await mtfKit('check wide.zmx --clip --min 0.01@10 --html', files);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/FAIL +60°, tangential/)]);
  expect((await mtfKit('check wide.zmx --clip --min 0.01@10:0-14', files)).status).toBe(0);
});

it('checks a lens, and compares two', async () => {
  expect((await mtfKit('check lens.zmx --min 0.65@30:0-0', withLens())).status).toBe(0);
  expect((await mtfKit('check lens.zmx --min 0.65@30', withLens())).status).toBe(1);
  const { stdout, status } = await mtfKit('compare lens.zmx same.zmx --format none', withLens({ 'same.zmx': COOKE }));
  expect([status, stdout]).toEqual([0, expect.stringContaining('14°, sagittal')]);
});

it('names an unknown glass, its line and the flag that supplies it', async () => {
  const files = withLens({ 'own.zmx': COOKE.replace('GLAS F2', 'GLAS MELT'), 'own.agf': 'NM MELT 1\nCD 2.63 0\n' });
  expect((await mtfKit('own.zmx', files)).stderr).toMatch(/Line 34: .*MELT.*--glass/);
  expect((await mtfKit('own.zmx --glass own.agf --json', files)).status).toBe(0);
});
