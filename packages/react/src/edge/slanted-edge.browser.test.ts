import { SlantedEdge } from '@mtf-kit/react';
import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { chartFile, edgeFile, gaussianMtf50, oversizedPng } from '../../../../tools/testing/photographs.fixture.js';
import { audit, dropFile, gesture, usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

/** 400 × 200, with squares of 100 about x = 100 and x = 300. Their upright sides have a sigma of 1.5, the others 0.8. */
const CHART = chartFile({ width: 400, height: 200, columns: 2, rows: 1, sigma: () => [1.5, 0.8] });
const UPRIGHT = { x: 130, y: 70, width: 40, height: 50 };

const expectSigma = ({ mtf50 }, sigma) => expect(mtf50 / gaussianMtf50(sigma)).toBeCloseTo(1, 2);

it('invites a photograph on a server', () => {
  expect(renderToString(createElement(SlantedEdge))).toContain('Drop a photograph');
});

describe.skipIf(skipBrowser)('SlantedEdge in Chromium, under StrictMode', () => {
  const openPage = usePages();

  async function open({ props = {}, file = CHART, ...options } = {}) {
    const page = await openPage(options);
    const show = (given) => page.evaluate((each) => kit.edge(each), given);
    /** The measurement on screen, once nothing is pending. */
    const settle = () =>
      page.evaluate(async () => {
        await kit.finish();
        const edge = kit.last('onMeasure');
        return edge && { roi: edge.roi, mtf50: edge.mtf50, orientation: edge.sfr.orientation };
      });
    const drop = (bytes, name = 'photo') => dropFile(page, bytes, name).then(settle);
    /** Where a pixel of the chart is on the screen. */
    const at = async (x, y) => {
      const box = await page.getByRole('application', { name: /^Region/ }).boundingBox();
      return [box.x + (x * box.width) / 400, box.y + (y * box.height) / 200];
    };
    const hold = async (from, to) => {
      await page.mouse.move(...(await at(...from)));
      await page.mouse.down();
      await page.mouse.move(...(await at(...to)), { steps: 4 });
    };
    const drag = async (from, to) => {
      await hold(from, to);
      await gesture(page, () => page.mouse.up());
      return settle();
    };
    await show(props);
    return { page, show, settle, drop, at, hold, drag, first: file && (await drop(file, 'chart.png')) };
  }

  it('finds the edges of a dropped chart and measures the central one, in a worker that is fetched only then', async () => {
    const { page, drop } = await open({ props: { pitch: 5 }, file: null });
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    const first = await drop(CHART, 'chart.png');
    expect(first.mtf50 / (200 * gaussianMtf50(1.5))).toBeCloseTo(1, 2);
    expect(await page.locator('dl').innerText()).toMatch(/MTF50\s+25\.0 cy\/mm[^]*vertical\s+5\.0°/);
    await page.getByText('Edge 1 of 8').waitFor();
    expect(await page.evaluate(() => kit.workers.requests)).toEqual([
      'decode file options',
      'chart image options',
      'edge image options',
    ]);
    await page.locator('.mtf-chart-summary').waitFor();
    // Chromium does not always report the icon or the worker's own blob. Another origin would stay in a name.
    const { origin } = new URL(page.url());
    const names = requests
      .filter((url) => url !== `${origin}/favicon.ico` && !url.startsWith(`blob:${origin}/`))
      .map((url) => url.replace(origin, '').replace(/-[A-Z0-9]{8}\.js$/, ''));
    expect(names.sort()).toEqual(['/chunk', '/libjpeg-turbo', '/worker-script']);
    expect(await page.evaluate(() => (kit.unmount(), kit.workers.alive))).toBe(0);
  });

  it('follows a region as the mouse draws, moves and resizes it, and sends the picture only once', async () => {
    const { page, drag } = await open();
    const drawn = await drag([125, 70], [75, 30]);
    expect(drawn).toMatchObject({ roi: { x: 75, y: 30, width: 50, height: 40 }, orientation: 'y' });
    expectSigma(drawn, 0.8);
    const moved = await drag([100, 50], [150, 100]);
    expect(moved).toMatchObject({ roi: { x: 125, y: 80, width: 50, height: 40 }, orientation: 'x' });
    expectSigma(moved, 1.5);
    expect((await drag([125, 80], [130, 70])).roi).toEqual({ x: 130, y: 70, width: 45, height: 50 });
    const requests = await page.evaluate(() => kit.workers.requests);
    expect(new Set(requests.slice(3))).toEqual(new Set(['edge options']));
  });

  it('measures a region while it is still held', async () => {
    const { page, hold, settle } = await open();
    await hold([125, 70], [75, 30]);
    await page.evaluate(() => kit.until(() => kit.last('onMeasure')?.roi.x === 75));
    expect((await settle()).roi).toEqual({ x: 75, y: 30, width: 50, height: 40 });
  });

  it('follows a finger, and picks the edge that is tapped', async () => {
    const { page, at, settle } = await open({ hasTouch: true });
    const session = await page.context().newCDPSession(page);
    await gesture(page, async () => {
      for (const [type, ...point] of [
        ['touchStart', 75, 30],
        ['touchMove', 100, 50],
        ['touchMove', 125, 70],
        ['touchEnd'],
      ]) {
        const touchPoints = point.length > 0 ? [await at(...point)].map(([x, y]) => ({ x, y })) : [];
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
    });
    expect((await settle()).roi).toEqual({ x: 75, y: 30, width: 50, height: 40 });
    await gesture(page, async () => page.touchscreen.tap(...(await at(350, 96))));
    const tapped = await settle();
    expect(tapped.roi.x + tapped.roi.width / 2).toBeCloseTo(350, -0.5);
    expectSigma(tapped, 1.5);
  });

  it('is worked by the keyboard alone, in finer steps when zoomed', async () => {
    const { page, first, settle } = await open();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return (await settle()).roi;
    };
    const { x, y, width, height } = first.roi;
    expect(await press('Tab', 'Tab', 'ArrowRight', 'Shift+ArrowUp')).toEqual({
      x: x + 4,
      y,
      width,
      height: height - 4,
    });
    expect(await press('+', '+', 'ArrowDown')).toEqual({ x: x + 4, y: y + 1, width, height: height - 4 });
    await press('Tab', 'Enter');
    await page.getByText('Edge 8 of 8').waitFor();
    // The zoomed view has followed.
    const [frame, region] = await Promise.all(
      ['[aria-label^=Region]', '.mtf-region'].map((each) => page.locator(each).boundingBox()),
    );
    expect(region.x).toBeGreaterThan(frame.x);
    expect(region.x + region.width).toBeLessThan(frame.x + frame.width);
  });

  it('shows why a region cannot be measured, and no curve or figure', async () => {
    const { page, drag } = await open();
    expect(await drag([80, 80], [120, 120])).toBeUndefined();
    expect(await page.getByRole('alert').innerText()).toContain('There is no edge in the region');
    expect(await page.locator('dl, svg').count()).toBe(0);
    await drag([30, 80], [170, 115]);
    expect(await page.evaluate(() => kit.last('onError').code)).toBe('multiple-edges');
  });

  it('forgets the last photograph and its region when another comes, even a bad one', async () => {
    const { page, drag, drop } = await open();
    await drag([125, 70], [75, 30]);
    const whole = await drop(edgeFile({ sigma: 0.7, format: 'tiff' }));
    expect(whole.roi).toEqual({ x: 0, y: 0, width: 100, height: 100 });
    expectSigma(whole, 0.7);
    for (const [bytes, reason] of [
      [CHART.subarray(0, 500), /bad\.png: .*truncated/],
      [oversizedPng(), /bad\.png: .*over the limit of 200 megapixels/],
      [Buffer.from('Dear all'), /bad\.png: /],
    ]) {
      expect(await drop(bytes, 'bad.png')).toBeUndefined();
      expect(await page.getByRole('alert').innerText()).toMatch(reason);
      expect(await page.locator('canvas, dl').count()).toBe(0);
    }
  });

  it('takes a chosen JPEG upright, and warns of its encoding until a gamma is given', async () => {
    const { page, show, settle } = await open({ file: null });
    const buffer = Buffer.from(edgeFile({ format: 'jpeg', orientation: 6, width: 120, height: 80 }));
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByRole('button').click()]);
    await chooser.setFiles({ name: '<b>.jpg', mimeType: 'image/jpeg', buffer });
    await page.getByRole('button', { name: /^<b>\.jpg/ }).waitFor();
    expect(await settle()).toMatchObject({ roi: { width: 80, height: 120 }, orientation: 'y' });
    expect(await page.locator('svg').textContent()).toContain('sRGB-encoded');
    await show({ gamma: 1 });
    await settle();
    expect(await page.locator('svg').textContent()).not.toContain('sRGB-encoded');
  });

  it('keeps to the region and the picture that its props set, and only reports changes', async () => {
    const { page, show, first, drag, drop } = await open({ props: { roi: UPRIGHT } });
    expect([first.roi, (await drag([125, 70], [75, 30])).roi]).toEqual([UPRIGHT, UPRIGHT]);
    expect(await page.evaluate(() => kit.count('onRoiChange'))).toBeGreaterThan(0);
    await show({ image: null });
    expect(await drop(CHART)).toBeUndefined();
    expect(await page.evaluate(() => kit.count('onImageChange'))).toBe(2);
    await show({ image: 'photo.png' });
    expect(await page.getByRole('alert').innerText()).toMatch(/image must be a File, .*"photo.png"/);
  });

  it("measures a canvas's ImageData, and draws a model in cy/mm with it", async () => {
    const { page, settle } = await open({ file: null });
    await page.evaluate(
      async (bytes) => {
        const context = new OffscreenCanvas(100, 100).getContext('2d');
        context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
        const [coords, values] = [Float64Array.of(0, 200), Float64Array.of(1, 0)];
        const overlay = { label: 'Model', coords, values, axis: 'frequency', unit: 'cy/mm' };
        kit.edge({
          key: 'anew',
          defaultImage: context.getImageData(0, 0, 100, 100),
          gamma: 1,
          pitch: 5,
          overlay,
        });
      },
      [...edgeFile({ bits: 8 })],
    );
    expect((await settle()).mtf50 / (200 * gaussianMtf50(1))).toBeCloseTo(1, 1.5);
    expect(await page.locator('svg').textContent()).toMatch(/Luminance.*Red.*Green.*Blue.*Model/);
  });

  it.each([
    ['it is told to', { props: { worker: false } }],
    ['the page forbids workers', { policy: "worker-src 'none'", mayLog: /Content Security Policy/ }],
  ])('measures on the main thread when %s', async (_, options) => {
    const { page, first } = await open(options);
    expectSigma(first, 1.5);
    expect(await page.evaluate(() => kit.workers.alive)).toBe(0);
  });

  it('sums up a chart, marks what is in doubt or missing, and plots it when asked', async () => {
    const isShown = (x, y) => x > -100 || y < 0;
    const file = chartFile({
      width: 480,
      height: 300,
      side: 70,
      isShown,
      sigma: (x, y) => (x > 100 && y > 0 ? [9, 9] : [1, 1]),
    });
    const { page } = await open({ file, props: { frequencies: [0.2] } });
    const summary = page.locator('.mtf-chart-summary');
    // A Gaussian of 1 px gives 0.454 at 0.2 cy/px.
    expect(await summary.innerText()).toMatch(
      /slanted squares[^]*SFR at 0\.2 cy\/px[^]*Part way.*0\.45[^]*could not be measured/,
    );
    expect(await page.locator('[role=application] .mtf-unmeasured').count()).toBeGreaterThan(0);
    expect(await page.locator('.mtf-doubtful').count()).toBeGreaterThan(0);
    await page.getByText('Plots across the field').click();
    await summary.getByText('Distance from the centre (px)').first().waitFor();
    const [saved] = await Promise.all([page.waitForEvent('download'), page.getByText('Save the regions').click()]);
    expect(JSON.parse(readFileSync(await saved.path(), 'utf8'))).toMatchObject({ version: 1, width: 480 });
    expect(await audit(page)).toEqual([]);
  });

  it('measures named regions, and shows no curve while one is missing', async () => {
    const regions = [{ name: 'Left', ...UPRIGHT }];
    const { page, first, show, settle } = await open({ props: { regions } });
    expectSigma(first, 1.5);
    // The normal distribution runs from 10% to 90% in 2.563 sigmas.
    expect(await page.locator('dl').innerText()).toMatch(/Rise, 10 to 90%\s+3\.8\d px/);
    await show({ regions: [...regions, { name: 'Blank', x: 190, y: 0, width: 20, height: 20 }] });
    expect(await settle()).toBeUndefined();
    expect(await page.getByRole('alert').innerText()).toContain('"Blank"');
  });

  it('takes the options of a raw mosaic', async () => {
    const lighting = (x, y) => ((Math.floor(x) % 2 !== 0) === (Math.floor(y) % 2 !== 0) ? 1 : 0.5);
    const { page, first } = await open({ file: edgeFile({ lighting }), props: { bayer: 'rggb' } });
    expectSigma(first, 1);
    expect(await page.locator('svg').textContent()).toMatch(/Green.*Red.*Blue/);
  });

  it('has no fault that axe can find, empty or in use', async () => {
    const { page, drop } = await open({ file: null });
    expect(await audit(page)).toEqual([]);
    await drop(CHART);
    expect(await audit(page)).toEqual([]);
  });
});
