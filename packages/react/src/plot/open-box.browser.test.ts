import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { drag, inFrame, readouts, settled, usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

describe.skipIf(skipBrowser)('in Chromium, a host', () => {
  const open = usePages();

  it('draws with the scales, which follow a zoom, and only its marks are exported', async () => {
    const page = await open();
    await page.evaluate(() =>
      kit.plot({
        marks: [{ type: 'rule', y: 0.3, label: 'Limit' }],
        children: ({ x, y }) => kit.h('circle', { id: 'mine', cx: x(30), cy: y(0.5), r: 4 }),
      }),
    );
    const expectAt = async (across, up) => {
      const place = await inFrame(page, across, up);
      const { x, y, width } = await page.locator('#mine').boundingBox();
      expect(Math.hypot(x + width / 2 - place[0], y + width / 2 - place[1])).toBeLessThan(0.5);
    };
    await expectAt(0.3, 0.5);
    await drag(page, [0.2, 0.9], [0.6, 0.4]);
    await expectAt(0.25, 0.2);
    const svg = await page.evaluate(
      `kit.ref.current.resetView(), kit.settle().then(() => kit.ref.current.export('svg')).then((file) => file.text())`,
    );
    expect([svg.includes('>Limit<'), svg.includes('mine')]).toEqual([true, false]);
  });

  it('has a tooltip of its own, or none', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ tooltip: ({ x, values }) => kit.h('b', null, `${x}: ${values[1].value}`) }));
    await page.mouse.move(...(await inFrame(page, 0.5, 0.5)));
    expect(await readouts(page)).toEqual(['50: 0.75']);
    await page.evaluate(() => kit.plot({ tooltip: false }));
    expect([await readouts(page), await page.locator('.mtf-cursor').count()]).toEqual([[], 1]);
  });

  it('formats the numbers that are shown and announced', async () => {
    const page = await open();
    await page.evaluate(() =>
      kit.plot({ locale: 'de-DE', xformat: (x) => `f${x}`, yformat: '.1%', strings: { 'cy/mm': 'Lp/mm' } }),
    );
    for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
    expect(await readouts(page)).toEqual([expect.stringMatching(/^f50 Lp\/mm Near 50,0 ?% Far 75,0 ?%$/)]);
    expect(await page.locator('[aria-live]').textContent()).toMatch(/^f50 Lp\/mm: Near 50,0\s?%$/);
  });

  it('leaves no English word in a plot, a table or a viewer once all strings are replaced, and they run from the right', async () => {
    const page = await open();
    await page.evaluate(() => {
      const entries = Object.entries(kit.DEFAULT_STRINGS).map(([key, text]) => [
        key,
        `א ${text.match(/{\w+}/g)?.join(' ') ?? ''}`,
      ]);
      const common = { locale: 'he', strings: { ...Object.fromEntries(entries), 'cy/mm': 'ב', mm: 'ג' } };
      const data = kit.lens.map((curve, i) => ({ ...curve, label: `${i}` }));
      const specification = [{ frequency: 50, min: 0.3 }];
      const all = [
        [kit.MtfPlot, { data, specification, mtf50: true, cursor: { x: 50 }, onPointClick() {} }],
        [kit.MtfPlot, { data: kit.map, kind: 'map', cursor: { x: 0, y: 0 } }],
        [kit.MtfPlot, { data: [] }],
        [kit.MtfPlot, { loading: true }],
        [kit.SpecificationTable, { data, specification, maxRows: 2 }],
        [kit.MtfViewer, {}],
      ];
      kit.show(all.map(([component, props], key) => kit.h(component, { key, ...common, ...props })));
    });
    const texts = await settled(
      page,
      `[...document.querySelectorAll('#root *')].flatMap((each) => [each.ariaLabel, each.getAttribute('title'), each.textContent])`,
    );
    expect(texts.filter((text) => /[a-z]/i.test(text ?? ''))).toEqual([]);
    expect(await page.locator('#root > *').evaluateAll((all) => all.map(({ dir }) => dir))).toEqual(
      Array(6).fill('rtl'),
    );
    expect((await page.locator('.mtf-toolbar').first().boundingBox()).x).toBeLessThan(20);
  });

  it('hears of a point that is clicked or chosen by key, but not of a drag or a button', async () => {
    const page = await open();
    await page.evaluate(() =>
      kit.plot({ onPointClick: ({ curve, coord, value }) => kit.spy('point')([curve.label, coord, value]) }),
    );
    const points = () => settled(page, `kit.calls.filter(([name]) => name === 'point').map(([, point]) => point)`);
    await page.mouse.click(...(await inFrame(page, 0.5, 0.74)));
    expect(await points()).toEqual([['Far', 50, 0.75]]);
    await drag(page, [0.2, 0.9], [0.6, 0.4]);
    for (const name of ['Reset zoom', 'Far']) await page.getByRole('button', { name }).click();
    expect(await points()).toHaveLength(1);
    await page.getByRole('application').focus();
    for (const key of ['End', 'Enter']) await page.keyboard.press(key);
    expect((await points()).slice(1)).toEqual([['Near', 100, 0]]);
  });

  it('chooses the buttons, and shows them on hover or focus in no room of their own', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ toolbar: { show: 'hover', buttons: ['png', 'reset'] }, cursor: { x: 0 } }));
    const opacity = () => settled(page, `getComputedStyle(document.querySelector('.mtf-toolbar')).opacity`);
    expect([await opacity(), await page.evaluate('kit.ref.current.figure.height')]).toEqual(['0', 400]);
    expect(await page.locator('.mtf-toolbar button').allTextContents()).toEqual(['PNG', 'Reset']);
    await page.mouse.move(300, 200);
    expect(await opacity()).toBe('1');
    expect((await page.locator('.mtf-readout').boundingBox()).y).toBeGreaterThanOrEqual(24);
    await page.mouse.move(900, 600);
    expect(await opacity()).toBe('0');
    await page.keyboard.press('Tab');
    expect(await opacity()).toBe('1');
  });

  it('sets the font size, also later', async () => {
    const page = await open({ css: 'body { font-size: 18px }' });
    await page.evaluate(() => kit.plot({ fontSize: 'inherit' }));
    const size = () => settled(page, `getComputedStyle(document.querySelector('.mtf-legend text')).fontSize`);
    expect(await size()).toBe('18px');
    await page.evaluate(`document.body.style.fontSize = '14px'`);
    expect(await size()).toBe('14px');
  });

  it('sets the size and theme of exports', async () => {
    const page = await open();
    const found = await page.evaluate(async () => {
      kit.plot({ exportOptions: { width: 800, height: 300, theme: 'dark' } });
      const image = await createImageBitmap(await kit.ref.current.export('png', { scale: 1 }));
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(image, 0, 0);
      return [image.width, image.height, context.getImageData(0, 0, 1, 1).data[0] < 40];
    });
    expect(found).toEqual([800, 300, true]);
  });

  it('draws plain numbers with no unit, and styles and hides an Mtf by the label that it gave', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ data: { coords: [0, 1, 2], values: [1, 0.5, 0.2] }, cursor: { x: 1 } }));
    expect(await page.locator('svg text').allTextContents()).toContain('Spatial frequency');
    await page.evaluate(() => {
      const lens = (efl) => kit.Mtf.fromPupil(new kit.Pupil({ dia: 10, wavelength: 0.5, samples: 32 }), { efl });
      const props = { labels: ['Short', 'Long'], styles: { Short: { color: '#123456' } }, defaultHidden: ['Long'] };
      kit.plot({ key: 'new', data: [lens(20), lens(40)], ...props });
    });
    const strokes = () =>
      settled(page, `[...document.querySelectorAll('.mtf-curve > path')].map((line) => line.getAttribute('stroke'))`);
    expect(await strokes()).toEqual(['#123456', '#123456']);
    await page.locator('[aria-pressed=false]').first().click();
    expect(await strokes()).toHaveLength(3);
  });

  it('hears what a still pointer reads when the data change under it', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ data: kit.ramp('A') }));
    await page.mouse.move(...(await inFrame(page, 0.5, 0.5)));
    const heard = () => settled(page, `kit.last('onCursorChange')?.values[0].value ?? null`);
    expect(await heard()).toBe(0.5);
    await page.evaluate(() => kit.plot({ data: kit.ramp('A', 200) }));
    expect(await heard()).toBe(0.75);
    await page.evaluate(() => kit.plot({ data: null }));
    expect(await heard()).toBeNull();
  });
});
