import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { launchChromium, skipBrowser } from '../../testing/chromium.js';
import type { Contender, Timing } from './contender.js';

/** An isolated page has a clock fine enough for runs of a fraction of a millisecond. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** mtf-kit on the main thread of a Chromium page, or undefined where there is no Chromium. */
export async function startBrowser(): Promise<Contender | undefined> {
  if (skipBrowser) return undefined;
  const entry = fileURLToPath(new URL('workloads.ts', import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false, globalName: 'workloads' });
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '', headers: ISOLATION }));
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: outputFiles[0].text });
  return {
    name: 'Chromium',
    version: browser.version(),
    take: (turn) => page.evaluate<Timing>(`workloads.takeTurn(${JSON.stringify(turn)})`),
    close: () => browser.close(),
  };
}
