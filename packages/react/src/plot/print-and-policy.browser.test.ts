import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { inFrame, renderOnServer, settled, usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';
import { lacksPoppler, printedWords } from '../testing/pdf.fixture.js';

declare const kit: typeof Kit;

const STRICT = { policy: "default-src 'self'", mayLog: /image.*Content Security Policy/i };

describe.skipIf(skipBrowser)('in Chromium', () => {
  const open = usePages();

  it.skipIf(lacksPoppler)(
    'a plot in a wide window prints whole on A4, in type of its own size, with no toolbar or read-out',
    async () => {
      const page = await open({ viewport: { width: 1440, height: 700 } });
      await page.evaluate(() =>
        kit.show(kit.h(kit.MtfPlot, { data: kit.curves, height: 400, specification: [{ frequency: 90, min: 0.3 }] })),
      );
      await page.mouse.move(...(await inFrame(page, 0.7, 0.5)));
      await page.waitForSelector('.mtf-readout');
      const words = printedWords(await page.pdf({ format: 'A4' }));

      // A4 is 595 pt wide, and type of 12 px is 9 pt.
      const lastTick = words.find(({ text }) => text === '100');
      expect([lastTick.right > 550, lastTick.right < 596, lastTick.height > 8]).toEqual([true, true, true]);
      const texts = words.map(({ text }) => text);
      expect(texts).toContain('failed');
      expect(texts.filter((text) => /Reset|SVG|0\.65/.test(text))).toEqual([]);
      await page.evaluate(`kit.until(() => document.querySelector('svg').viewBox.baseVal.width === 1440)`);
    },
  );

  it("under default-src 'self' a map is painted, and a PNG is as it would be elsewhere", async () => {
    const [strict, free] = [await open(STRICT), await open()];
    await strict.evaluate(() => kit.plot({ data: kit.map, kind: 'map', colormap: 'gray', power: 1 }));
    const middle = await strict
      .locator('foreignObject canvas')
      .evaluate(
        (canvas: HTMLCanvasElement) =>
          canvas.getContext('2d').getImageData(canvas.width >> 1, canvas.height >> 1, 1, 1).data[0],
      );
    expect(middle / 255).toBeCloseTo(0.5, 1);

    /** The mean grey of each block of 8 × 8 pixels in the PNGs of a map and of curves. */
    const blocks = (page) =>
      page.evaluate(async () => {
        const greys = [];
        for (const props of [
          { data: kit.map, kind: 'map' },
          { data: kit.lens, specification: [{ frequency: 50, min: 0.3 }], mask: true },
        ]) {
          kit.plot(props);
          const file = await kit.ref.current.export('png', { width: 480, height: 320 });
          const small = await createImageBitmap(file, { resizeWidth: 120, resizeHeight: 80, resizeQuality: 'high' });
          const context = new OffscreenCanvas(120, 80).getContext('2d');
          context.drawImage(small, 0, 0);
          greys.push(...context.getImageData(0, 0, 120, 80).data.filter((_, i) => i % 4 === 1));
        }
        return greys;
      });
    const [painted, loaded] = [await blocks(strict), await blocks(free)];
    expect(Math.min(...loaded)).toBeLessThan(100);
    expect(Math.max(...painted.map((grey, i) => Math.abs(grey - loaded[i])))).toBeLessThan(25);
  });

  it("what a server rendered needs only style-src-attr 'unsafe-inline' besides", async () => {
    const map = `kit.h(kit.MtfPlot, { data: kit.map, kind: 'map', height: 300 })`;
    const policy = "default-src 'self'; style-src-attr 'unsafe-inline'";
    const page = await open({ ...STRICT, policy, html: await renderOnServer(map, 19) });
    await page.evaluate(`kit.hydrate(${map})`);
    await page.waitForSelector('foreignObject canvas');
    expect(await settled(page, `document.querySelector('[role=figure]').clientHeight`)).toBe(300);
  });
});
