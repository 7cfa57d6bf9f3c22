import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chartFile, edgeFile, gaussianMtf, gaussianMtf50 } from '../../../../tools/testing/photographs.fixture.js';
import { mtfKit, scratch } from '../command.fixture.js';

const LAYOUT = { width: 480, height: 300, side: 70 };
const isTopLeft = (x, y) => x < -100 && y > 0;
const FILES = {
  'good.png': chartFile(LAYOUT),
  'moved.png': chartFile({ ...LAYOUT, shift: [14, -9] }),
  'soft.png': chartFile({ ...LAYOUT, sigma: (x, y) => (isTopLeft(x, y) ? [3.5, 3.5] : [1, 1]) }),
  'covered.png': chartFile({ ...LAYOUT, isShown: (x, y) => !isTopLeft(x, y) }),
};

describe('a verdict on a chart', () => {
  const check = (args) => mtfKit(`check ${args} --min 0.3@0.15cy/px`, { cwd: scratch(FILES) });

  test('fails on a soft corner', async () => {
    expect((await check('good.png --strict')).status).toBe(0);
    const { status, stdout } = await check('soft.png');
    expect([status, stdout]).toEqual([1, expect.stringContaining('4 of 24 checks failed')]);
  });

  test('says what it could not measure, and fails on that with --strict', async () => {
    const { status, stdout } = await check('covered.png');
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/Verdict +PASS.*\n +Not measured .*\(80, 75\)[^]*Chart +slanted squares/),
    ]);
    expect((await check('covered.png --strict')).status).toBe(1);
  });

  test('has the zones and the map in its page', async () => {
    const cwd = scratch(FILES);
    await mtfKit('check covered.png --min 0.3@0.15 --html r.html', { cwd });
    expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toMatch(/Not measured[^]*mtf-unmeasured[^]*part way/);
  });
});

test('zones are given at the frequencies of --at, in the unit of --to-unit', async () => {
  const [{ zones }] = (await mtfKit('edge good.png --json --to-unit lw/ph --at 120', { cwd: scratch(FILES) })).json;
  expect(zones[1].mtf50.median / 600).toBeCloseTo(gaussianMtf50(1), 3);
  expect(zones[1].contrast).toMatchObject([{ frequency: 120, sfr: { min: expect.closeTo(gaussianMtf(1)(0.2), 2) } }]);
});

test('the read-outs of a Gaussian edge are those of its closed form', async () => {
  const cwd = scratch({ 'e.png': edgeFile() });
  const [edge] = (await mtfKit('edge e.png --json --pitch 2', { cwd })).json;
  for (const level of [30, 20, 10]) expect(gaussianMtf(1)(edge[`mtf${level}`] / 500)).toBeCloseTo(level / 100, 2);
  // The normal distribution runs from 10% to 90% in 2.563 sigmas.
  expect(edge).toMatchObject({ rise: expect.closeTo(2 * 2.563, 1), riseUnit: 'um', sharpened: false, badPixels: 0 });
  expect((await mtfKit('edge e.png --format none', { cwd })).stdout).toMatch(/Rise, 10 to 90% +2\.5\d px/);
});

test('sharpening gets a note', async () => {
  const step = (distance, scale) => 1 / (1 + Math.exp(-distance / scale));
  const file = edgeFile({ dark: 0.3, light: 0.7, spread: (d) => 2 * step(d, 0.4) - step(d, 1) });
  const { stdout } = await mtfKit('edge e.png --format none', { cwd: scratch({ 'e.png': file }) });
  expect(stdout).toContain('The edge shows sharpening');
});

test('compare draws the edges of each chart in one colour, and names that', async () => {
  const cwd = scratch(FILES);
  await mtfKit('compare good.png soft.png', { cwd });
  const svg = readFileSync(join(cwd, 'mtf-out/compare-mtf.svg'), 'utf8');
  expect(svg).toContain('good (blue), soft (red)');
  for (const color of ['#0072b2', '#d55e00']) expect(svg.split(color).length).toBeGreaterThan(24);
});

describe('regions', () => {
  test('are saved, follow a chart that has moved, and fail on one that is covered', async () => {
    const cwd = scratch(FILES);
    await mtfKit('edge good.png --json --save-regions line.json', { cwd });
    const saved = JSON.parse(readFileSync(join(cwd, 'line.json'), 'utf8'));
    expect(saved).toMatchObject({ type: 'mtf-kit/regions', version: 1, width: 480, height: 300 });

    const [moved] = (await mtfKit('edge moved.png --json --regions line.json', { cwd })).json;
    expect(moved.edges.map(({ label }) => label)).toEqual(saved.regions.map(({ name }) => name));
    expect(moved.shift).toEqual({ x: expect.closeTo(14, -0.3), y: expect.closeTo(9, -0.3) });

    const { status, stdout } = await mtfKit('check good.png covered.png --regions line.json --min 0.3@0.15 --html', {
      cwd,
    });
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(
        /FAIL.*\n +Not measured +No edge .*4 of the 24 regions: .*top left[^]*1 passed, 1 failed\./,
      ),
    ]);
    const checked = await mtfKit('check covered.png --regions line.json --min 0.3@0.15 --json --format csv,svg', {
      cwd,
    });
    expect(checked.json).toMatchObject([{ pass: false, warnings: [{ code: 'region-missing' }] }]);
    expect((await mtfKit('edge covered.png --regions line.json', { cwd })).status).toBe(2);
  });

  test('may be one, written by hand and saved as UTF-16', async () => {
    const list = '\ufeff[{ "name": "Mitte", "x": 255, "y": 55, "width": 40, "height": 40 }]\r\n';
    const cwd = scratch({ ...FILES, 'r.json': Buffer.from(list, 'utf16le') });
    const [{ format, curves }] = (await mtfKit('edge good.png --json --regions r.json', { cwd })).json;
    expect([format, curves.map(({ label }) => label)]).toEqual(['chart', ['Mitte']]);
  });

  test.each([
    ['good.png --regions broken.json', /broken\.json: Expected valid JSON/],
    ['good.png --regions other.json', /other\.json: Expected regions/],
    ['good.png soft.png --save-regions r.json', /one picture/],
    ['good.png --save-regions good.png', /it is an input/],
  ])('refuse %s', async (args, message) => {
    const cwd = scratch({ ...FILES, 'broken.json': '[{"x": ', 'other.json': '{"pupil": {}}' });
    const { status, stderr } = await mtfKit(`edge ${args}`, { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
