import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { bundlePage } from '../../testing/bundle-page.js';
import { launchChromium, skipBrowser } from '../../testing/chromium.js';
import { serve } from '../../testing/serve.js';
import type { Recording } from '../frames/page.js';

const ROUNDS = 4;
const ROUND_MS = 2000;
const CURSOR_MOVES = 100;

function record(page: Page, isDragging: boolean): Promise<Recording> {
  return page.evaluate(([duration, drags]) => window.record(duration, drags), [ROUND_MS, isDragging] as const);
}

async function dragSlider(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;

  await record(page, true);
  const total = { idle: 0, frames: 0, results: 0, seconds: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    total.idle += (await record(page, false)).frames;
    const before = await busySeconds();
    const { frames, results } = await record(page, true);
    total.seconds += (await busySeconds()) - before;
    total.frames += frames;
    total.results += results;
  }
  const { idle, frames, results, seconds } = total;
  const dropped = Math.max(0, 1 - frames / idle);
  console.log(`Dragging: ${frames} frames against ${idle} idle, ${(100 * dropped).toFixed(1)}% dropped`);
  console.log(
    `New MTFs drawn: ${(results / frames).toFixed(2)} a frame, with the main thread busy for ${((1000 * seconds) / frames).toFixed(1)} ms a frame`,
  );
}

async function moveCursor(page: Page): Promise<void> {
  const changes = await page.evaluateHandle(() => {
    const counts = { map: 0, readout: 0 };
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    const plot = document.querySelector('#map') as Element;
    const picture = plot.querySelector('image')?.ownerSVGElement as Element;
    new MutationObserver((records) => {
      const isOfPicture = records.some(({ target }) => picture.contains(target)) || !picture.isConnected;
      counts[isOfPicture ? 'map' : 'readout']++;
    }).observe(plot, everything);
    return counts;
  });
  const box = await page.locator('#map image').boundingBox();
  if (!box) throw new Error('The map is not on screen.');
  await page.mouse.move(box.x + 10, box.y + 10);
  await page.mouse.move(box.x + box.width - 10, box.y + box.height - 10, { steps: CURSOR_MOVES });
  const { map, readout } = await changes.jsonValue();
  console.log(`${CURSOR_MOVES} cursor moves: ${readout} updates of the read-out, ${map} of the map`);
}

/** Whether a page stays smooth while a slider drives `useMtf`, and while the cursor moves. */
export async function run(): Promise<void> {
  if (skipBrowser) return console.log('Skipped: there is no Chromium.');
  const files = await bundlePage(fileURLToPath(new URL('../frames/page.tsx', import.meta.url)), 'production');
  const browser = await launchChromium();
  const site = await serve(files);
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 500 } });
    await page.goto(site.url);
    await page.waitForSelector('#map image');
    console.log(`Chromium ${browser.version()}, headless`);
    await dragSlider(page);
    await page.waitForSelector('#map[aria-busy=false]');
    await page.waitForSelector('#map canvas', { state: 'detached' });
    await moveCursor(page);
  } finally {
    await browser.close();
    site.close();
  }
}
