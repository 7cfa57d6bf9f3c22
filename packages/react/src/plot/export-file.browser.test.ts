import { read } from '@mtf-kit/io';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

async function save(page: Page, format: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: `Export ${format}` }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

describe.skipIf(skipBrowser)('in Chromium, an export', () => {
  const open = usePages();

  it('as SVG has the zoom, the whole legend and the page’s curve colours, and no cursor', async () => {
    const page = await open({ css: 'body { --mtf-color-1: #123456 }' });
    await page.evaluate(() => {
      const data = Array.from({ length: 8 }, (_, i) => kit.ramp(`${'A long label. '.repeat(3)}Unit ${i}`));
      kit.plot({ data, height: 240, fileName: 'batch', cursor: { x: 30 }, view: { x: [20, 45], y: [0, 1] } });
    });
    const { name, bytes } = await save(page, 'SVG');
    expect([name, await page.evaluate(() => kit.last('onExport'))]).toEqual(['batch.svg', 'svg']);
    for (const part of ['Unit 7</text>', 'from 20 to 45', 'stroke="#123456"']) expect(`${bytes}`).toContain(part);
    expect(`${bytes}`).not.toMatch(/ more<|mtf-cursor|var\(/);
  });

  it('has the colours that the page’s own variables give its curves', async () => {
    const page = await open({ css: 'body { --brand: #123456; --chart: 200 50% 40% }' });
    await page.evaluate(() => kit.plot({ colors: ['var(--brand, red)', 'hsl(var(--chart))'] }));
    const { bytes } = await save(page, 'SVG');
    for (const color of ['#123456', 'hsl(200 50% 40%)']) expect(`${bytes}`).toContain(`stroke="${color}"`);
  });

  it('as PNG has a map and its colour bar on white, at twice the size', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ data: kit.map, kind: 'map', colormap: 'gray', power: 1 }));
    const { bytes } = await save(page, 'PNG');
    expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual(['PNG', 1200]);
    const greys = await page.evaluate(async () => {
      const image = await createImageBitmap(await (kit.ref.current as { export }).export('png'));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0);
      const { x, y, width, height } = kit.plot2d(kit.map, { width: 600 }).plane.frame;
      return [1, x + width / 2, x + width + 16].map(
        (at) => context.getImageData(2 * at, 2 * y + height, 1, 1).data[0] / 255,
      );
    });
    expect(greys).toEqual([1, expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
  });

  it('as CSV reads back as the curves that are shown, in the unit shown', async () => {
    const page = await open();
    await page.evaluate(() =>
      kit.plot({ data: [kit.ramp('=1+1'), kit.ramp('Off')], hidden: ['Off'], unit: 'cy/px', pitch: 5 }),
    );
    const { bytes } = await save(page, 'CSV');
    const { curves } = await read(bytes);
    expect(curves.map(({ label, unit, coords }) => [label, unit, coords[10]])).toEqual([['=1+1', 'cy/px', 0.5]]);
    expect(`${bytes}`).not.toMatch(/^=/m);
  });

  it('as CSV has a map’s axes, and its top row first', async () => {
    const page = await open();
    await page.evaluate(() =>
      kit.plot({ data: { data: [1, 2, 3, NaN], x: [0, 5], y: [-1, 1] }, kind: 'map', unit: 'um' }),
    );
    expect(`${(await save(page, 'CSV')).bytes}`).toBe('um,0,5\n1,3,\n-1,1,2\n');
  });

  it('that fails says why', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ hidden: ['Near', 'Far'] }));
    await page.getByRole('button', { name: 'Export CSV' }).click();
    expect(await page.getByRole('alert').textContent()).toMatch(/Every curve is hidden/);
  });
});
