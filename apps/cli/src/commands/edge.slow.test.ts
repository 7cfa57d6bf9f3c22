import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  chartFile,
  edgeFile,
  gaussianMtf,
  gaussianMtf50,
  oversizedPng,
  worstError,
} from '../../../../tools/testing/photographs.fixture.js';
import { mtfKit, scratch } from '../command.fixture.js';

const EDGE = edgeFile();
/** Two squares of 100 px, about x = 100 and x = 300. Their upright sides have a sigma of 1.5, the others 0.8. */
const CHART = chartFile({ width: 400, height: 200, columns: 2, rows: 1, sigma: () => [1.5, 0.8] });

async function run(args, files = {}) {
  const cwd = scratch({ 'edge.png': EDGE, 'chart.png': CHART, ...files });
  const outcome = await mtfKit(args, { cwd });
  const [list, text] = [(path) => readdirSync(join(cwd, path)), (path) => readFileSync(join(cwd, path), 'utf8')];
  return Object.assign(outcome, { cwd, list, text });
}

describe('edge, on one edge', () => {
  test('prints its figures and writes its plots', async () => {
    const { status, stdout, stderr, list, text } = await run('edge edge.png');
    expect([status, stderr]).toEqual([0, '']);
    // A Gaussian of 1 px falls to 0.5 at 0.1874 cy/px, and to 0.007 at Nyquist.
    expect(stdout).toMatch(/5\.00° from vertical, contrast 0\.60[^]*MTF50 +0\.1874 cy\/px[^]*0\.007 at 0\.5 cy\/px/);
    expect(list('mtf-out')).toEqual(['edge-esf.svg', 'edge-lsf.svg', 'edge-mtf.svg']);
    expect(text('mtf-out/edge-mtf.svg')).toContain('Nyquist');
  });

  test('gives one line of JSON for each PNG, TIFF and JPEG, with the grey or luminance SFR first', async () => {
    const files = {
      'rgba.png': edgeFile({ channels: 4, bits: 8 }),
      'float.tif': edgeFile({ format: 'tiff', bits: 32, channels: 3 }),
      'photo.jpg': edgeFile({ format: 'jpeg' }),
    };
    const { json, list } = await run(['edge', 'edge.png', ...Object.keys(files), '--json'], files);
    expect(json.map(({ curves }) => curves[0].label)).toEqual(['Grey', 'Luminance', 'Luminance', 'Luminance']);
    for (const [i, tolerance] of [0.001, 0.007, 0.001, 0.01].entries()) {
      expect(worstError(json[i].curves[0], gaussianMtf(1))).toBeLessThan(tolerance);
    }
    expect(json[2].curves.map(({ label }) => label).join()).toBe('Luminance,Red,Green,Blue,Edge spread,Line spread');
    expect(json[2]).toMatchObject({ format: 'edge', unit: 'cy/px', nyquist: 0.5, channelShift: { unit: 'px' } });
    expect(json[2].curves[0].band.low).toHaveLength(json[2].curves[0].coords.length);
    expect(json.map(({ warnings }) => warnings.map(({ code }) => code).join())).toEqual(['', '', '', 'encoded-image']);
    expect(list('.')).not.toContain('mtf-out');
  });

  test.each([
    ['--pitch 4', 'cy/mm', 250],
    ['--pitch 4 --to-unit cy/px', 'cy/px', 1],
    ['--to-unit lw/ph', 'lw/ph', 200],
    ['--to-unit lw/ph --picture-rows 3000', 'lw/ph', 6000],
  ])('with %s gives every frequency in %s', async (flags, unit, scale) => {
    const [result] = (await run(`edge edge.png --json ${flags}`)).json;
    expect([result.unit, result.curves[0].unit]).toEqual([unit, unit]);
    for (const mtf50 of [result.mtf50, result.mtf50Peak, result.summary[0].mtf50]) {
      expect(mtf50 / scale).toBeCloseTo(gaussianMtf50(1), 3);
    }
    expect(result.nyquist / scale).toBeCloseTo(0.5, 9);
  });

  test("takes no pitch from a file's DPI", async () => {
    const file = edgeFile({ chunks: { pHYs: [0, 0, 46, 35, 0, 0, 46, 35, 1] } });
    expect((await run('edge dpi.png --json', { 'dpi.png': file })).json[0].unit).toBe('cy/px');
  });

  test("with --standard has sfrmat5's error near a slope of 1/2, which the default has not", async () => {
    const files = { 'half.png': edgeFile({ sigma: 0.5, degrees: 26.57, offset: 0 }) };
    const errorWith = async (flag) =>
      worstError((await run(`edge half.png --json ${flag}`, files)).json[0].curves[0], gaussianMtf(0.5));
    expect(await errorWith('')).toBeLessThan(0.001);
    expect(await errorWith('--standard')).toBeCloseTo(0.0346, 2);
  });

  test('undoes an encoding with --gamma', async () => {
    const linear = (distance) => 0.2 + 0.6 / (1 + Math.exp(-distance / 0.5));
    const file = edgeFile({
      dark: 0,
      light: 1,
      spread: (d) => linear(d) ** (1 / 2.2),
      chunks: { gAMA: [0, 0, 177, 143] },
    });
    expect((await run('edge g.png --json', { 'g.png': file })).stderr).toMatch(/gamma-encoded.*--gamma/);
    const { json, stderr } = await run('edge g.png --json --gamma 2.2', { 'g.png': file });
    const logistic = (f) => (f === 0 ? 1 : (Math.PI ** 2 * f) / Math.sinh(Math.PI ** 2 * f));
    expect(worstError(json[0].curves[0], logistic)).toBeLessThan(0.001);
    expect(stderr).toBe('');
  });

  test.each(['jpeg', 'tiff'])('turns a %s upright before it applies --roi', async (format) => {
    // Stored, the edge is upright and 30 px from the left. A quarter turn clockwise lays it 30 px from the top.
    const file = edgeFile({ format, orientation: 6, width: 160, height: 60, offset: -50 });
    const [{ position, angleDegrees, curves }] = (await run('edge p --json --roi 0,0,60,60', { p: file })).json;
    expect(curves[0].orientation).toBe('y');
    expect(position.y).toBeCloseTo(30, 0);
    expect(angleDegrees).toBeCloseTo(5, 1);
  });

  test('writes files that read back as the same curves', async () => {
    const { cwd, json, list } = await run('edge edge.png --json --out plots --format csv,json,png');
    expect(list('plots')).toContain('edge-mtf.png');
    const back = await mtfKit('plots/edge-curves.csv plots/edge-curves.json --json', { cwd });
    expect(back.json).toHaveLength(2);
    for (const { curves } of back.json)
      expect(curves[0]).toMatchObject({ values: json[0].curves[0].values, unit: 'cy/px' });
  });
});

describe('edge, on a chart', () => {
  test('measures and classes every edge', async () => {
    const [{ format, edges, curves }] = (await run('edge chart.png --json --pitch 5')).json;
    expect([format, curves.map(({ orientation }) => orientation[0]).join('')]).toEqual(['chart', 'ttsssstt']);
    for (const { orientation, mtf50 } of edges) {
      expect(mtf50).toBeCloseTo(200 * gaussianMtf50(orientation === 'tangential' ? 1.5 : 0.8), 1);
    }
    expect(edges[0].field).toEqual({ value: expect.closeTo(0.25, 2), unit: 'mm' });
  });

  test('draws MTF50 over the picture and against field, in files and in one page', async () => {
    const { stdout, list, text } = await run('edge chart.png --html --out o');
    expect(stdout).toContain('8: 4 tangential, 4 sagittal');
    expect(list('o')).toEqual([
      'chart-mtf-field.svg',
      'chart-mtf.svg',
      'chart-mtf50-field.svg',
      'chart-mtf50-map.svg',
      'report.html',
    ]);
    expect(text('o/report.html')).toMatch(/data:image\/png[^]*Distance from the centre/);
  });

  test('measures only the region of --roi, counted from the top left', async () => {
    const [result] = (await run('edge chart.png --json --roi 75,30,50,40')).json;
    expect(result).toMatchObject({ format: 'edge', roi: { x: 75, y: 30, width: 50, height: 40 } });
    expect(result.position.y).toBeCloseTo(50, 0);
    expect(result.mtf50).toBeCloseTo(gaussianMtf50(0.8), 3);
  });
});

describe('edge refuses', () => {
  test.each([
    ['--roi 80,80,40,40', /chart\.png: There is no edge/],
    ['--roi 30,80,140,35', /chart\.png: There is more than one edge/],
    ['--roi 380,0,40,40', /roi .*inside the image of 400 × 200/],
    ['--roi 1,2,3', /--roi must be x,y,width,height/],
    ['--gamma 0.45', /gamma .*2\.2/],
    ['--max-pixels 1000', /400 × 200 pixels, over the limit of 1000/],
    ['--to-unit cy/mm', /pitch/],
  ])('%s, with no result and no file', async (flags, message) => {
    const { status, stdout, stderr, list } = await run(`edge chart.png ${flags}`);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(list('.')).not.toContain('mtf-out');
  });

  test.each(['edge', 'check --min 0.1@0.1'])('each bad file in one line, and %s goes on', async (command) => {
    const half = (file) => file.subarray(0, file.length >> 1);
    const flipped = Buffer.from(EDGE).map((byte, i) => (i === EDGE.length >> 1 ? ~byte : byte));
    const bad = {
      'short.png': [half(EDGE), /truncated/],
      'short.jpg': [half(edgeFile({ format: 'jpeg' })), /truncated/],
      'short.tif': [half(edgeFile({ format: 'tiff' })), /truncated/],
      'flipped.png': [flipped, /damaged/],
      'huge.png': [oversizedPng(), /30000 × 30000 pixels, over the limit of 200 megapixels/],
      'empty.png': ['', /empty/],
      'flat.png': [edgeFile({ dark: 0.5, light: 0.5, noise: 0.01 }), /no edge/],
    };
    const files = Object.fromEntries(Object.entries(bad).map(([name, [bytes]]) => [name, bytes]));
    const { status, json, stderr } = await run(`${command} ${Object.keys(bad).join(' ')} edge.png --json`, files);
    expect([status, json.map(({ file }) => file)]).toEqual([2, ['edge.png']]);
    const lines = stderr.split('\n').filter((line) => line.startsWith('mtf-kit: '));
    expect(lines).toHaveLength(7);
    for (const [i, [name, [, reason]]] of Object.entries(bad).entries()) {
      expect(lines[i]).toContain(`${name}: `);
      expect(lines[i]).toMatch(reason);
    }
  });
});

describe('a photograph among other files', () => {
  // A Gaussian of 1 px gives 0.454 at 0.2 cy/px. The chart's give 0.169 (tangential) and 0.603 (sagittal).
  test.each([
    ['edge.png --min 0.45@0.2', 0],
    ['edge.png --min 0.46@0.2', 1],
    ['edge.png --min 0.45@50 --pitch 4', 0],
    ['edge.png --min 0.46@0.2cy/px --pitch 4', 1],
    ['edge.png --min 0.45@50', 2],
    ['chart.png --min 0.5@0.2', 1],
    ['chart.png --min 0.5@0.2 --only sagittal', 0],
    ['chart.png --min 0.5@0.2 --roi 75,30,50,40 --standard', 0],
    ['upright.png --min 0.2@0.1 --strict', 1],
  ])('check %s exits with %i', async (args, status) => {
    expect((await run(`check ${args}`, { 'upright.png': edgeFile({ degrees: 0.5 }) })).status).toBe(status);
  });

  test('compare sets it against a model in cy/mm', async () => {
    const rows = Array.from({ length: 126 }, (_, f) => `${2 * f},${0.9 ** Math.min(f, 1) * gaussianMtf(1)(f / 125)}`);
    const files = { 'model.csv': `Frequency (cy/mm),MTF\n${rows.join('\n')}` };
    const { json } = await run('compare model.csv edge.png --pitch 4 --json', files);
    expect(Math.abs(json[1].differences[0].largest)).toBeCloseTo(0.1, 2);
    const unscaled = await run('compare model.csv edge.png', files);
    expect([unscaled.status, unscaled.stderr]).toEqual([2, expect.stringContaining('pitch')]);
  });

  test('is measured with no command named, and from standard input', async () => {
    for (const args of ['- --json', 'edge - --json']) {
      expect((await mtfKit(args, { input: EDGE })).json[0].mtf50).toBeCloseTo(gaussianMtf50(1), 3);
    }
  });
});
