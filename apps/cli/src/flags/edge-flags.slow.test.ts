import { describe, expect, test } from 'vitest';
import { edgeFile, gaussianMtf, worstError } from '../../../../tools/testing/photographs.fixture.js';
import { mtfKit, scratch } from '../command.fixture.js';

const run = (args, files) => mtfKit(args, { cwd: scratch(files) });
const table = (heading, count, row) => [heading, ...Array.from({ length: count }, (_, k) => row(k).join())].join('\n');
/** A logistic edge from 0.2 to 0.8, stored with a gamma of 2.2. Its MTF is π²f / sinh π²f. */
const ENCODED = edgeFile({ dark: 0, light: 1, spread: (d) => (0.2 + 0.6 / (1 + Math.exp(-2 * d))) ** (1 / 2.2) });
const logistic = (f) => (f === 0 ? 1 : (Math.PI ** 2 * f) / Math.sinh(Math.PI ** 2 * f));

describe('the flags of an edge', () => {
  test('--tone-table undoes an encoding from a file', async () => {
    const tones = table('Count,Luminance', 11, (k) => [Math.round(65535 * (k / 10) ** (1 / 2.2)), 12 * k]);
    const { json } = await run('edge e.png --json --tone-table t.csv', { 'e.png': ENCODED, 't.csv': tones });
    expect(worstError(json[0].curves[0], logistic)).toBeLessThan(0.002);
  });

  test('--chart-contrast estimates it, and says so', async () => {
    const { json } = await run('edge e.png --json --chart-contrast 4:1', { 'e.png': ENCODED });
    expect(json[0].assumed).toContainEqual(expect.objectContaining({ option: 'gamma', value: 2.2 }));
    expect(worstError(json[0].curves[0], logistic)).toBeLessThan(0.002);
  });

  test('--chart-mtf divides by a curve in cy/mm on the chart', async () => {
    const chart = table('Frequency (cy/mm),MTF', 101, (k) => [k / 10, gaussianMtf(0.4)(k / 100)]);
    const files = { 'e.png': edgeFile({ sigma: Math.hypot(0.8, 0.4) }), 'c.csv': chart };
    const { json } = await run(
      'edge e.png --json --chart-mtf c.csv --pitch 5 --magnification 0.05 --to-unit cy/px',
      files,
    );
    expect(worstError(json[0].curves[0], gaussianMtf(0.8))).toBeLessThan(0.002);
  });

  test('--bayer and --black-level measure each colour of a mosaic', async () => {
    const gains = [0.5, 1, 1, 0.7];
    const lighting = (x, y) => gains[2 * ((49.5 - y) & 1) + ((x + 49.5) & 1)];
    const { json } = await run('edge e.png --json --bayer RGGB --black-level 0', { 'e.png': edgeFile({ lighting }) });
    expect(json[0].curves.slice(0, 3).map(({ label }) => label)).toEqual(['Green', 'Red', 'Blue']);
    for (const curve of json[0].curves.slice(0, 3)) expect(worstError(curve, gaussianMtf(1))).toBeLessThan(0.005);
    expect([json[0].warnings, json[0].ignored ?? []]).toEqual([[], []]);
  });

  test.each([
    ['--tone-table', '0,0,0\n1,1,1\n2,2,2', /two columns/],
    ['--chart-mtf', 'Frequency (cy/px),T,S\n0,1,1\n0.5,0.8,0.7\n1,0.5,0.4', /one curve/],
    ['--chart-mtf', 'Frequency,MTF\n0,1\n0.5,0.8\n1,0.5', /unit/],
  ])('%s refuses a file that leaves its meaning open', async (flag, contents, reason) => {
    const { status, stderr } = await run(`edge e.png ${flag} f.csv`, { 'e.png': ENCODED, 'f.csv': contents });
    expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
  });
});
