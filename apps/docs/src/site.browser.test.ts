import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { launchChromium, skipBrowser } from '../../../tools/testing/chromium.js';
import { filesOf, serve } from '../../../tools/testing/serve.js';
import { watchPage } from '../../../tools/testing/watch-page.js';

const BASE = '/some/sub-path/';
/** These show the loading and the error state on purpose. */
const SHOWS_STATES = /^plots-on-the-page--(docs|empty-loading-and-error)$/;

async function buildSite() {
  const folder = mkdtempSync(join(tmpdir(), 'mtf-kit-site-'));
  const flags = ['--quiet', '--disable-telemetry', '--output-dir', folder];
  try {
    await promisify(execFile)(process.execPath, ['node_modules/storybook/dist/bin/dispatcher.js', 'build', ...flags], {
      cwd: join(import.meta.dirname, '..'),
      env: { ...process.env, NODE_ENV: 'production' },
      timeout: 500_000,
    });
    return filesOf(folder, BASE);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs in the page. Loading it anew for each story would take several times as long. */
function switchTo({ id, type }) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  return new Promise((resolve) => {
    for (const event of [type === 'docs' ? 'docsRendered' : 'storyFinished', 'storyUnchanged', 'storyMissing']) {
      channel.once(event, () => resolve());
    }
    channel.emit('setCurrentStory', { storyId: id, viewMode: type });
  });
}

describe.skipIf(skipBrowser)('the static Storybook, served from a sub-path', () => {
  let browser, site, page, faults, entries;
  beforeAll(async () => {
    const files = await buildSite();
    entries = JSON.parse(files[`${BASE}index.json`]).entries;
    site = await serve(files);
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.setDefaultTimeout(60_000);
    faults = await watchPage(page, site.url);
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  const open = (id) => page.goto(`${site.url}${BASE}iframe.html?id=${id}&viewMode=${entries[id].type}`);
  const eventually = (read) => expect.poll(read, { timeout: 60_000 });
  const tile = (name) => page.locator('.tiles > div', { hasText: name }).locator('dd').innerText();

  it('shows every story and page with no error, and no request to elsewhere', { timeout: 600_000 }, async () => {
    expect(Object.keys(entries).length).toBeGreaterThan(60);
    await open('getting-started--docs');
    await page.waitForSelector('.sbdocs h1');
    for (const entry of Object.values(entries)) {
      await page.evaluate(switchTo, entry);
      await page.waitForSelector(`#storybook-${entry.type === 'docs' ? 'docs h1' : 'root > *'}`);
      await page.waitForFunction(() => !document.querySelector('.sb-story .sb-loader, .sb-story > div:empty'));
      if (!SHOWS_STATES.test(entry.id)) {
        await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
        faults.push(...(await page.getByRole('alert').allInnerTexts()));
      }
      const links = await page.locator('a[href*="?path="]').evaluateAll((all) => all.map(({ href }) => href));
      faults.push(...links.filter((link) => !entries[link.split('/').at(-1)]));
      expect.soft(faults.splice(0), entry.id).toEqual([]);
    }
  });

  it('opens on the first page, and turns dark from the toolbar', async () => {
    await page.goto(`${site.url}${BASE}`);
    const preview = page.frameLocator('#storybook-preview-iframe');
    await preview.getByRole('heading', { name: 'mtf-kit' }).waitFor();
    await page.getByRole('button', { name: /Light/ }).click();
    await page.getByRole('option', { name: 'Dark' }).click();
    await preview.locator('html[data-theme=dark]').waitFor();
  });

  it("lists a component's props from its declarations, and keeps its code in step with them", async () => {
    await open('components-psfplot--docs');
    const row = page.getByRole('row', { name: /^colormap/ });
    await row.getByRole('combobox').selectOption('magma');
    expect(await row.innerText()).toContain("Default 'viridis'");
    await eventually(() => page.locator('pre.prismjs').innerText()).toMatch(/mtf-kit\/react[^]*colormap="magma"/);
  });

  it('gives the textbook figures of a perfect lens on the workbench', async () => {
    await open('tools-workbench--workbench');
    await page.getByRole('button', { name: 'Perfect' }).click();
    await eventually(() => tile('Strehl')).toMatch(/^1\.000/);
    // 1 / λN, and 0.404 of it.
    expect(await tile('Cutoff')).toMatch(/^454\.5/);
    expect(await tile('MTF50')).toMatch(/^18[34] \/ 18[34]/);
    await page.getByLabel('Obscuration, as a number').fill('1');
    await eventually(() => page.getByRole('alert').first().innerText()).toContain('obscuration');
  });

  it('lays the model over a file, and says what is wrong with a bad one', async () => {
    await open('tools-compare-a-file--compare-a-file');
    const choose = (name, text) =>
      page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
    // At half its cutoff of 454.5 cy/mm the model gives 0.391.
    await choose('lens.csv', 'Frequency (cy/mm),<b>Unit</b>\n0,1\n227.27,0.291\n454.55,0');
    await eventually(() => page.getByRole('row', { name: '<b>Unit</b>' }).innerText()).toContain('−0.1 at 227 cy/mm');
    await choose('notes.txt', 'Dear all');
    expect(await page.getByRole('alert').innerText()).toContain('notes.txt');
  });

  it('measures a photograph of an edge, and does not take it for a PSF', async () => {
    await open('tools-compare-a-file--compare-a-file');
    const png = await page.evaluate(() => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 100, height: 100 });
      const context = canvas.getContext('2d');
      for (let y = 0; y < 100; y++) {
        for (let x = 0; x < 100; x++) {
          const grey = 50 + 150 / (1 + Math.exp(50 - x + y / 20));
          context.fillStyle = `rgb(${grey} ${grey} ${grey})`;
          context.fillRect(x, y, 1, 1);
        }
      }
      return canvas.toDataURL().split(',')[1];
    });
    await page.getByLabel('Pitch (µm)').fill('5');
    await page.getByLabel('Gamma').selectOption('linear');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'edge.png', mimeType: 'image/png', buffer: Buffer.from(png, 'base64') });
    await page.getByText('edge.png (a slanted edge)').waitFor();
    // A logistic edge has the MTF u / sinh u with u = 2π²f, which is 0.5 at 0.1103 cy/px, or 22.06 cy/mm.
    const mtf50 = await page.locator('main tbody tr').first().locator('> *').nth(1).innerText();
    expect(Number(mtf50)).toBeCloseTo(22.06, 0);
  });

  it("gives a full pixel's 2/π at Nyquist in the camera budget", async () => {
    await open('tools-camera-budget--camera-budget');
    expect(await page.getByRole('row', { name: /^Pixel/ }).innerText()).toMatch(/0\.974\s+0\.900\s+0\.637/);
  });

  it('fails every unit of the simulated lot when the specification is above the diffraction limit', async () => {
    await open('tools-production-dashboard--production-dashboard');
    await page.getByText('Simulated data.').waitFor();
    await page.getByLabel('At 80 cy/mm, as a number').fill('0.85');
    await eventually(() => tile('Yield')).toMatch(/^0\.0/);
  });
});
