import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { launchChromium, skipBrowser } from '../../../tools/testing/chromium.js';
import { serve } from '../../../tools/testing/serve.js';
import { watchPage } from '../../../tools/testing/watch-page.js';
import { BASE, buildSite, checkAsPasted, describeStory, switchTo, tryChanges, valuesToTry } from './site.fixture.js';

/** These show the loading and the error state on purpose. */
const SHOWS_STATES = /^plots-on-the-page--(docs|empty-loading-and-error)$/;

const files = skipBrowser ? {} : await buildSite();
const { entries = {} } = JSON.parse(files[`${BASE}index.json`] ?? '{}');
const [pages, stories] = ['docs', 'story'].map((type) => Object.values(entries).filter((entry) => entry.type === type));

describe.skipIf(skipBrowser)('the static Storybook, served from a sub-path', () => {
  let browser, site, page, faults;
  beforeAll(async () => {
    site = await serve(files);
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.setDefaultTimeout(60_000);
    faults = await watchPage(page, site.url);
    await open('getting-started--docs');
    await page.waitForSelector('.sbdocs h1');
  });
  // No page may log an error or a warning, or make a request to elsewhere.
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  const open = (id) => page.goto(`${site.url}${BASE}iframe.html?id=${id}&viewMode=${entries[id].type}`);
  const eventually = (read) => expect.poll(read, { timeout: 60_000 });
  const tile = (name) => page.locator('.tiles > div', { hasText: name }).locator('dd').innerText();

  async function show({ id, type }) {
    await page.evaluate(switchTo, { id, type });
    await page.waitForSelector(`#storybook-${type === 'docs' ? 'docs h1' : 'root > *'}`);
    await page.waitForFunction(() => !document.querySelector('.sb-story .sb-loader, .sb-story > div:empty'));
    if (SHOWS_STATES.test(id)) return;
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
    expect(await page.locator('[role=alert]').allInnerTexts()).toEqual([]);
  }

  /** The code that the pages and the tools have shown, by a name for its file. */
  const modules = {};
  async function keepCode(id, root, count) {
    const blocks = page.locator(`${root} .language-tsx`, { hasText: 'import' });
    await eventually(() => blocks.count()).toBeGreaterThanOrEqual(count);
    for (const [k, code] of (await blocks.allTextContents()).entries()) modules[`${id}-${k}`] = code;
  }

  it.each(pages.map(({ id }) => id))('the page %s is whole, and has code for each of its stories', async (id) => {
    await show(entries[id]);
    const links = await page.locator('a[href*="?path="]').evaluateAll((all) => all.map(({ href }) => href));
    expect(links.filter((link) => !entries[link.split('/').at(-1)])).toEqual([]);
    // Code in backticks that runs over a line becomes a block in the middle of its paragraph.
    expect(await page.locator('.sbdocs p pre').allInnerTexts()).toEqual([]);
    await page.getByText('Show code').evaluateAll((buttons) => buttons.forEach((button) => button.click()));
    await keepCode(id, '#storybook-docs', stories.filter(({ title }) => title === entries[id].title).length);
  });

  it.each(stories.map(({ id }) => id))('the story %s has a name, and no control that breaks it', async (id) => {
    await show(entries[id]);
    const { name, argTypes, args } = await page.evaluate(describeStory, id);
    expect(name).toBeTypeOf('string');
    const changes = Object.entries(argTypes).flatMap(([key, type]) =>
      valuesToTry(type, args[key]).map((value) => [key, value]),
    );
    expect(await page.evaluate(tryChanges, { id, args, changes })).toEqual([]);
    if (id.startsWith('tools-')) await keepCode(id, '#storybook-root', 1);
  });

  it('would notice a control that broke a plot', async () => {
    const id = 'components-mtfplot--curves';
    await show(entries[id]);
    const { args } = await page.evaluate(describeStory, id);
    const changes = [
      ['xlim', {}],
      ['lineWidth', 2],
    ];
    expect(await page.evaluate(tryChanges, { id, args, changes })).toEqual([expect.stringContaining('xlim must be')]);
  });

  it('has shown only code that compiles and loads as it is pasted', async () => {
    expect(Object.keys(modules).length).toBeGreaterThan(stories.length);
    await checkAsPasted(modules);
  });

  it('opens on the first page, lists the gallery second, and turns dark from the toolbar', async () => {
    await page.goto(`${site.url}${BASE}`);
    const preview = page.frameLocator('#storybook-preview-iframe');
    await preview.getByRole('heading', { name: 'mtf-kit' }).waitFor();
    expect(Object.keys(entries)[1]).toBe('gallery--docs');
    await page.getByRole('button', { name: /Light/ }).click();
    await page.getByRole('option', { name: 'Dark' }).click();
    await preview.locator('html[data-theme=dark]').waitFor();
  });

  it("lists a component's props from its declarations, and keeps its code in step with them", async () => {
    await open('components-psfplot--docs');
    const row = page.getByRole('row', { name: /^colormap/ });
    await row.waitFor();
    expect(await page.locator('.docblock-argstable-body').innerText()).toMatch(/^Hide Common items[^]{0,40}\bdata\*/);
    await row.getByRole('combobox').selectOption('magma');
    expect(await page.getByRole('row', { name: /^xlim/ }).locator('option:checked').innerText()).toBe('15');
    expect(await row.innerText()).toContain("Default 'viridis'");
    await eventually(() => page.locator('pre.prismjs').innerText()).toMatch(/mtf-kit\/react[^]*colormap="magma"/);
  });

  it('lists the rays in the reference, and nothing that is internal', async () => {
    await open('reference-api--docs');
    await page.getByRole('heading', { name: 'mtf-kit/rays' }).waitFor();
    const names = await page.locator('summary > code:first-child').allInnerTexts();
    expect([names.includes('judgeCurves'), names.includes('checkPositive')]).toEqual([true, false]);
  });

  // Storybook's sidebar leaves a story 1140 of the 1440 pixels.
  it.each([1440, 1140])("fills the workbench's cards with their maps at %i pixels", async (width) => {
    await page.setViewportSize({ width, height: 900 });
    await open('tools-workbench--workbench');
    const cards = page.locator('.card:has(.mtf-color-bar)');
    await eventually(() => cards.count()).toBe(3);
    for (const card of await cards.all()) {
      const parts = [card, card.locator('.mtf-axes rect'), card.locator('.mtf-axes'), card.locator('.mtf-color-bar')];
      const [box, frame, axes, bar] = await Promise.all(parts.map((part) => part.boundingBox()));
      const padding = await card.evaluate((element) => parseFloat(getComputedStyle(element).paddingLeft));
      expect((bar.x + bar.width - axes.x) / (box.width - 2 * padding)).toBeGreaterThan(0.88);
      expect(frame.height / box.height).toBeGreaterThan(0.65);
    }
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
    await eventually(() => page.getByRole('alert').innerText()).toContain('notes.txt');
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
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'edge.png', mimeType: 'image/png', buffer: Buffer.from(png, 'base64') });
    const viewer = page.locator('.card', { hasText: 'edge.png' });
    await viewer.getByLabel(/gamma/i).fill('1');
    await viewer.getByLabel(/gamma/i).press('Enter');
    // A logistic edge has the MTF u / sinh u with u = 2π²f, which is 0.5 at 0.1103 cy/px.
    const mtf50 = page.locator('table.numbers tbody tr').first().locator('> *').nth(1);
    await eventually(async () => parseFloat(await mtf50.innerText())).toBeCloseTo(0.1103, 3);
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
