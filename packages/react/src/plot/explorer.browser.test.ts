import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { drag, gesture, inFrame, readouts, settled, usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

const xRange = (page: Page) => settled(page, 'kit.ref.current.figure.plane.x.domain.map(Math.round)');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

describe.skipIf(skipBrowser)('in Chromium', () => {
  const open = usePages();
  const plot = async (props = {}, context = {}) => {
    const page = await open({ css: 'main { height: 3000px }', ...context });
    await page.evaluate((props) => kit.plot(props), props);
    return page;
  };

  describe('the mouse', () => {
    it('reads curves while it is over them, in a scaled parent too', async () => {
      const page = await plot({}, { css: '#root { transform: scale(0.6); transform-origin: 0 0 }' });
      await page.mouse.move(...(await inFrame(page, 0.41, 0.6)));
      expect(await readouts(page)).toEqual(['40 cy/mm Near 0.6 Far 0.8']);
      expect(await page.evaluate(() => kit.last('onCursorChange'))).toMatchObject({ x: 40, curve: 'Near' });
      await page.mouse.move(900, 600);
      expect([await readouts(page), await page.evaluate(() => kit.last('onCursorChange'))]).toEqual([[], null]);
    });

    it('reads a map without drawing it again, even when the parent renders with fresh props', async () => {
      const page = await open();
      await page.evaluate(() => {
        const render = () =>
          kit.plot({ data: kit.map, kind: 'map', xlim: [-100, 100], onCursorChange: () => queueMicrotask(render) });
        render();
      });
      await settled(page, `void (window.first = kit.ref.current.figure)`);
      await page.evaluate(() => {
        const everything = { subtree: true, attributes: true, childList: true, characterData: true };
        new MutationObserver(kit.spy('redrawn')).observe(document.querySelector('svg'), everything);
      });
      await page.mouse.move(...(await inFrame(page, 0.75, 0.9)), { steps: 10 });
      expect(await readouts(page)).toEqual(['50 cy/mm, 80 cy/mm MTF 0.85']);
      expect(await settled(page, `[kit.ref.current.figure === first, kit.calls.length]`)).toEqual([true, 0]);
    });

    it('zooms to a box, pans, keeps the zoom for new data, and resets by a double click', async () => {
      const page = await plot();
      await drag(page, [0.2, 0.9], [0.6, 0.4]);
      expect(await xRange(page)).toEqual([20, 60]);
      await drag(page, [0.5, 0.5], [0.25, 0.5]);
      expect(await xRange(page)).toEqual([30, 70]);
      await page.evaluate(() => kit.plot({ data: null, loading: true }));
      await page.evaluate(() => kit.plot({ data: kit.ramp('New', 300) }));
      expect(await xRange(page)).toEqual([30, 70]);
      await page.mouse.dblclick(300, 200);
      expect([await xRange(page), await page.evaluate(() => kit.last('onViewChange'))]).toEqual([[0, 100], null]);
    });

    it('zooms with Ctrl and the wheel, and leaves the wheel alone to scroll the page', async () => {
      const page = await plot();
      await page.mouse.move(...(await inFrame(page, 0.5, 0.5)));
      await page.keyboard.down('Control');
      await page.mouse.wheel(0, -200);
      await page.keyboard.up('Control');
      await page.evaluate(`kit.until(() => kit.count('onViewChange') > 0)`);
      expect(await xRange(page)).toEqual([25, 75]);
      await page.mouse.wheel(0, 100);
      await page.waitForFunction('scrollY === 100');
      expect(await xRange(page)).toEqual([25, 75]);
    });
  });

  it('the keyboard reads values aloud, zooms, pans, resets and toggles curves', async () => {
    const page = await plot();
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowDown');
    expect(await settled(page, `document.querySelector('[aria-live]').textContent`)).toBe('60 cy/mm: Far 0.7');
    await press('+');
    expect(await xRange(page)).toEqual([20, 87]);
    await press('Shift+ArrowRight');
    expect(await xRange(page)).toEqual([27, 93]);
    await press('0', 'Tab', 'Space');
    expect([await xRange(page), await readouts(page), await page.evaluate('scrollY')]).toEqual([[0, 100], [], 0]);
    expect(await page.locator('.mtf-curve').count()).toBe(1);
    await press('Tab', 'Tab', 'Enter');
    expect(await xRange(page)).toEqual([17, 83]);
  });

  it('fingers read values, pinch, pan and toggle curves, and scroll the page until there is a zoom', async () => {
    const page = await plot({}, { hasTouch: true });
    const session = await page.context().newCDPSession(page);
    const swipe = (...fingers: number[][]) => gesture(page, () => touch(fingers), fingers.length);
    const touch = async (fingers: number[][]) => {
      const ends = await Promise.all(
        fingers.map(async ([x0, y0, x1, y1]) => [await inFrame(page, x0, y0), await inFrame(page, x1, y1)]),
      );
      for (const part of [0, 0.25, 0.5, 0.75, 1]) {
        const touchPoints = ends.map(([from, to], id) => ({
          id,
          x: from[0] + part * (to[0] - from[0]),
          y: from[1] + part * (to[1] - from[1]),
        }));
        await session.send('Input.dispatchTouchEvent', { type: part ? 'touchMove' : 'touchStart', touchPoints });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await button(page, 'Far').tap();
    await page.waitForSelector('[aria-pressed=false]');
    await swipe([0.2, 0.5, 0.7, 0.5]);
    expect(await readouts(page)).toEqual(['70 cy/mm Near 0.3']);
    await swipe([0.4, 0.5, 0.3, 0.5], [0.6, 0.5, 0.7, 0.5]);
    expect(await xRange(page)).toEqual([25, 75]);
    await swipe([0.6, 0.2, 0.4, 0.8]);
    expect([await xRange(page), await page.evaluate('scrollY')]).toEqual([[35, 85], 0]);
    await page.evaluate('kit.ref.current.resetView(), kit.settle()');
    await swipe([0.5, 0.1, 0.5, 0.9]);
    await page.waitForFunction('scrollY > 100');
  });

  it('the legend toggles curves and reports them, and obeys the `hidden` prop', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ onHiddenChange: kit.spy('hidden') }));
    await button(page, 'Near').click();
    expect([await button(page, 'Near').getAttribute('aria-pressed'), await page.locator('.mtf-curve').count()]).toEqual(
      ['false', 1],
    );
    await page.evaluate(() => kit.plot({ hidden: [], onHiddenChange: kit.spy('hidden') }));
    await button(page, 'Far').click();
    expect(await page.locator('.mtf-curve').count()).toBe(2);
    expect(await page.evaluate(() => kit.calls)).toEqual([
      ['hidden', ['Near']],
      ['hidden', ['Far']],
    ]);
  });

  it('a long legend turns its pages', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ data: Array.from({ length: 99 }, (_, i) => kit.ramp(`Serial number ${i}`)) }));
    const names = () => settled(page, `[...document.querySelectorAll('[aria-pressed]')].map(({ title }) => title)`);
    const first = await names();
    await page.getByRole('button', { name: `+${99 - first.length} more` }).click();
    expect([first[0], (await names())[0]]).toEqual(['Serial number 0', `Serial number ${first.length}`]);
  });

  it('linked plots share a cursor, each in its own unit and with no second box, and others do not', async () => {
    const page = await open();
    await page.evaluate(() => {
      const data = kit.ramp('A');
      const all = [
        { data, link: 'a' },
        { data, link: 'a', unit: 'cy/px', pitch: 5 },
        { data: kit.map, kind: 'map', link: 'a' },
        { data, link: 'b' },
        { data },
      ];
      kit.show(all.map((props, key) => kit.h(kit.MtfPlot, { key, ...props } as never)));
    });
    await page.mouse.move(...(await inFrame(page, 0.6, 0.4)));
    expect(await readouts(page)).toEqual(['60 cy/mm A 0.4']);
    const tags = await page
      .getByRole('figure')
      .evaluateAll((plots) =>
        plots.map((plot) => [...plot.querySelectorAll('.mtf-cursor text')].map((tag) => tag.textContent)),
      );
    expect(tags).toEqual([[], ['0.3 cy/px', '0.4'], ['60 cy/mm, 0 cy/mm', '0.6'], [], []]);
  });

  it('props that set the cursor and the view are obeyed, and changes are only reported', async () => {
    const page = await plot({ cursor: { x: 25 }, view: { x: [10, 50], y: [0, 1] } });
    await button(page, 'Reset zoom').click();
    expect([await xRange(page), await readouts(page)]).toEqual([[10, 50], ['25 cy/mm Near 0.75 Far 0.875']]);
    expect(await page.evaluate(() => kit.last('onViewChange'))).toBeNull();
  });

  it('a new curve around samples that were rewritten in place is drawn', async () => {
    const page = await plot({ cursor: { x: 50 } });
    await page.evaluate(() => {
      kit.curves[0].values.fill(0.25);
      kit.plot({ data: kit.curves.map((curve) => ({ ...curve })), cursor: { x: 50 } });
    });
    expect(await readouts(page)).toEqual(['50 cy/mm Near 0.25 Far 0.75']);
  });

  it('a plot that is not interactive has nothing to press or focus', async () => {
    const page = await plot({ interactive: false });
    expect([await page.locator('svg').count(), await page.locator('button, [tabindex]').count()]).toEqual([1, 0]);
  });
});
