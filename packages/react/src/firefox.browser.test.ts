// A short pass over what differs most between browsers: layout, pointers, workers, canvases and print.
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchFirefox, skipFirefox } from '../../../tools/testing/firefox.js';
import { edgeFile, gaussianMtf50 } from '../../../tools/testing/photographs.fixture.js';
import { serve } from '../../../tools/testing/serve.js';
import { lacksPoppler, printedWords } from './testing/pdf.fixture.js';
import { dropFile, pageFiles, readouts, settled } from './testing/browser.fixture.js';

describe.skipIf(skipFirefox)('in Firefox', () => {
  let browser;
  beforeAll(async () => void (browser = await launchFirefox()));
  afterAll(() => browser?.close());

  /** Opens a page and runs a script in it. Any error on the page fails the test. */
  async function open(script, policy?) {
    const site = await serve(await pageFiles(), policy ? { 'content-security-policy': policy } : {});
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      site.close();
      expect(faults.filter((fault) => !(policy && /Content-Security-Policy/.test(fault)))).toEqual([]);
    });
    await page.setViewport({ width: 1440, height: 700 });
    await page.goto(site.url, { timeout: 60_000 });
    await page.evaluate(script);
    await settled(page);
    return page;
  }

  it('a plot fills its parent, and the mouse and the keyboard read and zoom it', async () => {
    const page = await open('kit.plot()');
    expect(await settled(page, '[kit.ref.current.figure.width, kit.ref.current.figure.height + 24]')).toEqual([
      600, 400,
    ]);
    const { x, y, width, height } = await (await page.$('[role=application]')).boundingBox();
    const at = (across, up) => [Math.round(x + across * width), Math.round(y + (1 - up) * height)];
    await page.mouse.move(...at(0.2, 0.8));
    await page.evaluate(`kit.until(() => kit.count('onCursorChange') > 0)`);
    expect(await readouts(page)).toEqual(['20 cy/mm Near 0.8 Far 0.9']);

    await page.mouse.down();
    await page.mouse.move(...at(0.6, 0.4), { steps: 3 });
    await page.mouse.up();
    const xRange = (changes) =>
      page.evaluate(
        `kit.until(() => kit.count('onViewChange') >= ${changes}).then(() => kit.ref.current.figure.plane.x.domain.map(Math.round))`,
      );
    expect(await xRange(1)).toEqual([20, 60]);
    await page.keyboard.press('0');
    expect(await xRange(2)).toEqual([0, 100]);
  });

  it('useMtf computes in a worker', async () => {
    const page = await open(`
      const Lens = () => {
        const { mtf, pending } = kit.useMtf({ pupil: { dia: 10, wavelength: 0.5 }, focus: { efl: 20 } });
        window.mtf = mtf;
        return kit.h(kit.MtfPlot, { data: mtf, loading: pending });
      };
      kit.show(kit.h(Lens));`);
    const [half, workers] = await page.evaluate('kit.finish().then(() => [mtf.exactX(500), kit.workers.alive])');
    // The MTF of a clear circle at half its cutoff.
    expect([half, workers]).toEqual([expect.closeTo(2 / 3 - Math.sqrt(3) / (2 * Math.PI), 2), 1]);
  });

  it('the viewer measures a JPEG in a worker', async () => {
    const page = await open('kit.viewer()');
    await dropFile(page, edgeFile({ format: 'jpeg', sigma: 1.5 }), 'edge.jpg');
    const [mtf50, workers] = await settled(page, `[kit.mtf50(kit.last('onRead').curves[0]), kit.workers.alive]`);
    expect([mtf50 / gaussianMtf50(1.5), workers]).toEqual([expect.closeTo(1, 1), 1]);
  });

  it.each([undefined, "default-src 'self'"])(
    'a map is shown and exported as PNG under the policy %s',
    async (policy) => {
      const page = await open(`kit.plot({ data: kit.map, kind: 'map', colormap: 'gray', power: 1 })`, policy);
      await page.evaluate(`kit.until(() => document.querySelector('${policy ? 'foreignObject canvas' : 'image'}'))`);
      const grey = await page.evaluate(`(async () => {
      const image = await createImageBitmap(await kit.ref.current.export('png', { scale: 1 }));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { x, y, width, height } = kit.plot2d(kit.map, { width: 600 }).plane.frame;
      return context.getImageData(x + width / 2, y + height / 2, 1, 1).data[0] / 255;
    })()`);
      expect(grey).toBeCloseTo(0.5, 1);
    },
  );

  it.skipIf(lacksPoppler)('a wide plot prints whole on A4, with no toolbar', async () => {
    const page = await open(
      `kit.show(kit.h(kit.MtfPlot, { data: kit.curves, height: 400, specification: [{ frequency: 90, min: 0.3 }] }))`,
    );
    const pdf = await page.pdf({ format: 'A4', waitForFonts: false });
    const texts = printedWords(pdf).map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining(['100', 'failed']));
    expect(texts).not.toContain('Reset');
  });
});
