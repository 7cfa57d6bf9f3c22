import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { written } from '../../packages/io/src/read/other-programs.fixture.js';
import { ROOT } from '../build/projects.js';
import { launchChromium, skipBrowser } from '../testing/chromium.js';
import { edgeFile, gaussianMtf50 } from '../testing/photographs.fixture.js';
import { serve } from '../testing/serve.js';
import { watchPage } from '../testing/watch-page.js';
import { Consumer } from './consumer.js';
import { AT_HALF_CUTOFF } from './installed-package.js';

const SCRIPT = readFileSync(join(ROOT, 'dist/browser/mtf-kit.js'), 'utf8');

/** A page with no build step, no module and no declared encoding. */
const FILES = {
  'mtf-kit.js': SCRIPT,
  'index.html': `<!doctype html><title>Plain</title><link rel="icon" href="mtf-kit.js">
    <div id="plot"></div><div id="map"></div><div id="viewer"></div>
    <script src="mtf-kit.js"></script><script src="page.js"></script>`,
  'page.js': `
    const { mount, Mtf, MtfPlot, MtfViewer, Psf, PsfPlot, Pupil } = MtfKit;
    const pupil = new Pupil({ dia: 10, wavelength: 0.5 });
    var mtf = Mtf.fromPupil(pupil, { efl: 20 });
    var plot = mount('#plot', MtfPlot, { data: mtf, height: 300 });
    mount(document.querySelector('#map'), PsfPlot, { data: Psf.fromPupil(pupil, { efl: 20 }), height: 200 });
    var measured = new Promise((resolve) =>
      mount('#viewer', MtfViewer, { onRead: ({ curves }) => resolve(MtfKit.mtf50(curves[0])) }),
    );`,
};

it('ends with the licences of what it holds', () => {
  const notices = SCRIPT.slice(SCRIPT.lastIndexOf('/*! mtf-kit'));
  for (const words of [
    'MIT License',
    'react-dom\n',
    'Independent JPEG Group',
    'Cynthia Brewer',
    'd3-scale\n',
    'bmp-ts\n',
    'zip.js\n',
  ]) {
    expect(notices).toContain(words);
  }
});

describe.skipIf(skipBrowser)('the single file, in a plain page', () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function open(url, origin) {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    onTestFinished(() => page.close());
    const faults = await watchPage(page, origin);
    await page.goto(url);
    return { page, faults };
  }

  async function measureJpeg(page) {
    const buffer = Buffer.from(edgeFile({ format: 'jpeg', sigma: 1.5 }));
    await page.locator('input[type=file]').setInputFiles({ name: 'edge.jpg', mimeType: 'image/jpeg', buffer });
    return page.evaluate('measured');
  }

  it('opened from a disk, computes, plots, and reads a JPEG in a worker', async () => {
    const folder = new Consumer();
    onTestFinished(() => folder.remove());
    folder.write(FILES);
    const { page, faults } = await open(pathToFileURL(join(folder.folder, 'index.html')).href, 'null');

    expect(await page.evaluate('mtf.exactX(500)')).toBeCloseTo(AT_HALF_CUTOFF, 2);
    expect(await page.locator('#plot .mtf-curve').count()).toBe(2);
    expect(await page.locator('#map text').allTextContents()).toContain('x (µm)');
    const ids = await page.locator('svg [id]').evaluateAll((all) => all.map(({ id }) => id));
    expect(new Set(ids).size).toBe(ids.length);

    await page.evaluate(`plot.update({ title: 'Lot 7' })`);
    await page.getByText('Lot 7').waitFor();
    expect(await page.locator('#plot .mtf-curve').count()).toBe(2);
    expect(await page.evaluate(`plot.unmount(), document.querySelector('#plot').innerHTML`)).toBe('');
    await expect(page.evaluate(`MtfKit.mount('#none', MtfKit.MtfPlot)`)).rejects.toThrow(/target of mount/);

    expect((await measureJpeg(page)) / gaussianMtf50(1.5)).toBeCloseTo(1, 1);
    expect([page.workers().length, faults]).toEqual([1, []]);

    const entries = await Promise.all(
      ['core', 'rays', 'io', 'plot', 'react'].map((name) => import(`../../dist/${name}/esm/index.js`)),
    );
    const names = entries.flatMap((entry) => Object.keys(entry));
    expect(await page.evaluate((all) => all.filter((name) => !(name in window['MtfKit'])), names)).toEqual([]);
  });

  it("served under default-src 'self', does the same on the main thread", async () => {
    const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`/${name}`, text]));
    const site = await serve(files, { 'content-security-policy': "default-src 'self'" });
    onTestFinished(() => site.close());
    const { page, faults } = await open(site.url, site.url);
    await page.waitForSelector('#map canvas');
    expect((await measureJpeg(page)) / gaussianMtf50(1.5)).toBeCloseTo(1, 1);
    // Each of these needs another library. All end on 7 · 5 + 50 · 3, which is 1 in a mask.
    for (const [name, last] of Object.entries({
      'runs.bmp': 185,
      'arrays.npz': 185,
      'zstd.tif': 185,
      'group4.tif': 1,
    })) {
      const script = `MtfKit.readImage(Uint8Array.of(${written(name).join()})).then(({ data }) => data.at(-1))`;
      expect(await page.evaluate(script), name).toBe(last);
    }
    expect(faults.filter((fault) => !/Content Security Policy/i.test(fault))).toEqual([]);
  });
});
