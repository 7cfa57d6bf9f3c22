import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

describe.skipIf(skipBrowser)('a map that keeps changing', () => {
  const open = usePages();

  it.each([18, 19])(
    'is drawn on a canvas, and comes to rest as an image of the same colour (React %i)',
    async (react) => {
      const page = await open({ react });
      const { moving, resting } = await page.evaluate(async () => {
        const count = (tag) => document.querySelectorAll(tag).length;
        const middle = (canvas) => [
          ...canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data,
        ];
        // Each burst is too quick for the map to rest, however slow the machine.
        do {
          for (let k = 1; k <= 10; k++) {
            kit.plot({ kind: 'map', data: { ...kit.map, data: kit.map.data.map((value) => (value * k) / 10) } });
          }
          await new Promise((resolve) => setTimeout(resolve));
        } while (count('image') > 0);
        const moving = { images: count('image'), colour: middle(document.querySelector('canvas')) };

        await kit.until(() => count('canvas') === 0);
        const picture = Object.assign(new Image(), { src: document.querySelector('image').getAttribute('href') });
        await picture.decode();
        const copy = new OffscreenCanvas(picture.width, picture.height);
        copy.getContext('2d').drawImage(picture, 0, 0);
        return { moving, resting: { images: count('image'), colour: middle(copy) } };
      });
      expect([moving.images, resting.images]).toEqual([0, 1]);
      expect(moving.colour).toEqual(resting.colour);
      expect(moving.colour[3]).toBe(255);
    },
  );
});
