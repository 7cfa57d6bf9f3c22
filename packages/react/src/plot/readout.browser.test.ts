import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { inFrame, readouts, settled, usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

describe.skipIf(skipBrowser)('in Chromium, ten curves in a card of 380 × 300', () => {
  const open = usePages();
  async function card() {
    const page = await open();
    await page.evaluate(() =>
      kit.plot({ data: kit.lens, width: 380, height: 300, ylim: [0, 1], specification: [{ frequency: 50, min: 0.3 }] }),
    );
    return page;
  }

  it('keep over half of its height and their whole legend, and the failing one is told of first', async () => {
    const page = await card();
    await settled(page);
    expect((await page.getByRole('application').boundingBox()).height / 300).toBeGreaterThanOrEqual(0.55);
    const keys = await page
      .getByRole('group', { name: 'Legend' })
      .getByRole('button')
      .evaluateAll((all) => all.map(({ title }) => title));
    expect([keys.length, keys[0]]).toEqual([7, expect.stringMatching(/20 mm.*fails/)]);
    expect(await page.getByRole('img').getAttribute('aria-label')).toMatch(
      /^[^:]*fail[^]*?Failing: 20 mm tangential\./,
    );
  });

  it('are read out as a table of field by T and S', async () => {
    const page = await card();
    await page.mouse.move(...(await inFrame(page, 0.5, 0.28)));
    // Each is 1 − 50 / cutoff.
    expect(await readouts(page)).toEqual([
      '50 cy/mm T S 20 mm ✗ 0.286 0.500 0 mm 0.833 0.833 5 mm 0.794 0.800 10 mm 0.730 0.750 15 mm 0.608 0.667',
    ]);
  });

  it('have a read-out that stays in the card and off the curve that is followed', async () => {
    const page = await card();
    const faults = await page.evaluate(async () => {
      const found = [];
      for (const { label, values } of [kit.lens[0], kit.lens[6], kit.lens[8]]) {
        for (const x of [10, 40, 60]) {
          kit.plot({ data: kit.lens, width: 380, height: 300, ylim: [0, 1], cursor: { x, curve: label } });
          const [box, frame] = ['.mtf-readout', '[role=application]'].map((part) =>
            document.querySelector(part).getBoundingClientRect(),
          );
          if (box.left < 0 || box.top < 0 || box.right > 380 || box.bottom > 300)
            found.push(`${label} at ${x}: outside`);
          for (let part = 0; part <= 1; part += 0.01) {
            const value = 1 + part * (values[10] - 1);
            const [left, top] = [frame.left + part * frame.width, frame.bottom - value * frame.height];
            const isCovered = left > box.left && left < box.right && top > box.top && top < box.bottom;
            if (value >= 0 && isCovered) found.push(`${label} at ${x}: covered`);
          }
        }
      }
      return [...new Set(found)];
    });
    expect(faults).toEqual([]);
  });
});
