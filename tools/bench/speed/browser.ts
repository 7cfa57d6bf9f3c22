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
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN;
  return {
    name: 'Chromium',
    version: browser.version(),
    async take(turn) {
      const before = await busySeconds();
      const [start, timing, end] = await page.evaluate<[number, Timing, number]>(
        `[performance.now(), workloads.takeTurn(${JSON.stringify(turn)}), performance.now()]`,
      );
      // The page's clock runs on while other programs have the processor, so only the thread's share of it counts.
      const share = Math.min(1, (1000 * ((await busySeconds()) - before)) / (end - start));
      return { ...timing, milliseconds: share * timing.milliseconds };
    },
    close: () => browser.close(),
  };
}
