import { readImage, toJson } from '@mtf-kit/io';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { launchChromium, skipBrowser } from '../../../../tools/testing/chromium.js';
import { mtfKit, rampCsv, scratch } from '../command.fixture.js';
import { checkNotMeantAsInput, FileNames } from './file-names.js';
import { toPng } from './png.js';
import { writeWhole } from './write-whole.js';

const LABELS = ['=1+1', '<script>alert(1)</script>', '\u001b[2Jred\u009b31m\u202e\nline'];
const ODD_NAME = '<img src=x>\u001b[31m.json';
const CONTROL = /(?!\n)[\p{Cc}\u202e]/u;

function oddFile() {
  const traits = {
    coords: Float64Array.of(0, 50, 100),
    values: Float64Array.of(1, 0.5, 0),
    axis: 'frequency',
    unit: 'cy/mm',
  } as const;
  return toJson({
    curves: LABELS.map((label) => ({ ...traits, label })),
    warnings: [{ code: LABELS[2], message: LABELS.join() }],
  });
}

describe('files', () => {
  test('inputs with one base name get files of their own, and no input is written over', async () => {
    const files = { 'x/a.csv': rampCsv(100), 'y/A.txt': rampCsv(200), 'out/a-curves.csv': rampCsv(300) };
    const cwd = scratch(files);
    expect((await mtfKit(`${Object.keys(files).join(' ')} --out out --format csv`, { cwd })).status).toBe(0);
    expect(readdirSync(join(cwd, 'out')).sort()).toEqual([
      'A-3-curves.csv',
      'a-2-curves.csv',
      'a-curves-curves.csv',
      'a-curves.csv',
    ]);
    for (const [name, content] of Object.entries(files)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(content);
  });

  test('a link to an input, or a path through a linked folder, counts as the input', () => {
    const folder = scratch({ 'data/in.csv': 'x' });
    const input = join(folder, 'data/in.csv');
    symlinkSync(input, join(folder, 'a-mtf.svg'));
    linkSync(input, join(folder, 'a-2-mtf.svg'));
    symlinkSync(join(folder, 'data'), join(folder, 'alias'));
    const names = new FileNames([input]);
    expect(names.claimSet(folder, 'a', ['mtf.svg'])).toEqual([join(folder, 'a-3-mtf.svg')]);
    for (const name of ['a-mtf.svg', 'a-2-mtf.svg', 'alias/in.csv']) {
      expect(() => names.claim(join(folder, name), '--save')).toThrow(/it is an input/);
    }
    expect(() => names.claim(join(folder, 'data'), '--save')).toThrow(/not a plain file/);
  });

  test('a page that may be meant as an input is not replaced by the report', () => {
    const page = join(scratch({ 'certificate.html': '<table>' }), 'certificate.html');
    expect(() => checkNotMeantAsInput(page, ['other.html'])).toThrow(/may be meant as an input/);
    expect(() => checkNotMeantAsInput(page, ['a.csv'])).not.toThrow();
  });

  test('an --out that cannot be written is refused before any result', async () => {
    const { status, stdout, stderr } = await mtfKit('--out file/plots', { cwd: scratch({ file: '' }) });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^mtf-kit: Cannot write to file\/plots \(--out\): .* not a directory\.\n$/);
  });

  test('a write that fails leaves no draft behind', async () => {
    const folder = scratch({ 'taken/inside': '' });
    await expect(writeWhole(join(folder, 'taken'), 'text')).rejects.toMatchObject({ code: 'unwritable-output' });
    expect(readdirSync(folder)).toEqual(['taken']);
  });

  test('a PNG has its text, at twice the size', async () => {
    const picture = (content) =>
      readImage(
        toPng(
          `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30" font-family="Helvetica, sans-serif"><text y="20">${content}</text></svg>`,
        ),
      );
    const pictures = await Promise.all(['', 'µ', 'λ', 'Ж'].map(picture));
    expect(pictures[0]).toMatchObject({ width: 80, height: 60 });
    // Letters that the font lacked would all be the same box, or all blank.
    expect(new Set(pictures.map(({ data }) => data.join())).size).toBe(4);
  });
});

describe("users' text", () => {
  test('stays text in the terminal and in every file', async () => {
    const cwd = scratch({ [ODD_NAME]: oddFile() });
    const { status, stdout, stderr } = await mtfKit(
      [ODD_NAME, 'gone\u001b[0m', '--format', 'svg,png,csv,json', '--html'],
      { cwd },
    );
    expect(status).toBe(2);
    expect(stdout + stderr).not.toMatch(CONTROL);
    expect(stdout).toContain('\\u001b[2Jred');
    const names = readdirSync(join(cwd, 'mtf-out')).sort();
    expect(names).toEqual([
      ...['curves.csv', 'curves.json', 'mtf.png', 'mtf.svg'].map((end) => `img_src_x_31m-${end}`),
      'report.html',
    ]);
    const [csv, json, , svg, html] = names.map((name) => readFileSync(join(cwd, 'mtf-out', name), 'utf8'));
    expect(csv).not.toMatch(/(^|,)"?=1/m);
    expect(JSON.parse(json).curves.map(({ label }) => label)).toEqual(LABELS);
    for (const content of [json, svg, html]) expect(content).not.toMatch(CONTROL);
    for (const markup of [svg, html]) expect(markup).not.toMatch(/<script|<img/);
  });

  test.skipIf(skipBrowser)('shows as text in a report that needs no other file', async () => {
    const cwd = scratch({ [ODD_NAME]: oddFile(), 'a.csv': rampCsv(80) });
    await mtfKit(['check', ODD_NAME, 'a.csv', 'gone.csv', '--min', '0.4@50', '--html', 'r.html'], { cwd });
    expect(readdirSync(cwd)).toHaveLength(3);
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const requests = [];
      page.on('request', (request) => requests.push(request.url()));
      await page.goto(pathToFileURL(join(cwd, 'r.html')).href);
      expect(requests).toHaveLength(1);
      expect(await page.locator('h2').allTextContents()).toEqual([
        'PASS <img src=x>\\u001b[31m.json',
        'FAIL a.csv',
        'ERROR gone.csv',
      ]);
      expect(await page.locator('td').allTextContents()).toContain(LABELS[1]);
      expect(await page.locator('svg').count()).toBe(2);
      const ids = await page.locator('[id]').evaluateAll((elements) => elements.map(({ id }) => id));
      expect(new Set(ids).size).toBe(ids.length);
    } finally {
      await browser.close();
    }
  });
});
