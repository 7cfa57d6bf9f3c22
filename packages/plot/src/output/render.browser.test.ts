import { decode } from 'fast-png';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { bundlePage } from '../../../../tools/testing/bundle-page.js';
import { launchChromium, skipBrowser } from '../../../../tools/testing/chromium.js';
import { serve } from '../../../../tools/testing/serve.js';

it.skipIf(skipBrowser)("shows a map under default-src 'self'", async () => {
  const files = await bundlePage(join(import.meta.dirname, 'render-page.fixture.ts'), 'production');
  const site = await serve(files, { 'content-security-policy': "default-src 'self'" });
  onTestFinished(site.close);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.url);

  const { data, width, height, channels } = decode(await page.locator('canvas').screenshot());
  const colorAt = (across: number) => {
    const start = channels * (Math.floor(height / 2) * width + Math.floor(across * width));
    return Buffer.from(data.slice(start, start + 3)).toString('hex');
  };
  // The two ends of viridis.
  expect([colorAt(0.25), colorAt(0.75)]).toEqual(['440154', 'fde725']);
});
