import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

describe.skipIf(skipBrowser)('in Chromium, a plot', () => {
  const open = usePages();

  /** Shows two plots in cells of a parent, and gives a way to restyle it and read their settled sizes, toolbar included. */
  async function twoPlots(parent: string, cell: string) {
    const page = await open({ css: `#parent { ${parent} } .cell { ${cell} }` });
    await page.evaluate(() => {
      const cells = [{ data: kit.curves }, { data: kit.map, kind: 'map' }].map((props) =>
        kit.h('div', { className: 'cell' }, kit.h(kit.MtfPlot, props as never)),
      );
      kit.show(kit.h('div', { id: 'parent' }, ...cells));
    });
    return (style = '') =>
      page.evaluate(async (style) => {
        document.querySelector<HTMLElement>('#parent').style.cssText = style;
        const read = async () => {
          await kit.settle();
          return [...document.querySelectorAll('svg')]
            .map(({ viewBox: { baseVal } }) => `${baseVal.width}×${baseVal.height + 24}`)
            .join();
        };
        const [first, later] = [await read(), await read()];
        return first === later ? first : `${first}, and then ${later}`;
      }, style);
  }

  it.each([
    ['a flex row', 'display: flex', 'flex: 1', '400×600,400×600', '300×400,300×400'],
    ['a flex column', 'display: flex; flex-direction: column', 'flex: 1', '800×300,800×300', '600×200,600×200'],
    ['grid columns', 'display: grid; grid-template-columns: 1fr 1fr', '', '400×600,400×600', '300×400,300×400'],
    ['grid rows', 'display: grid; grid-template-rows: 1fr 1fr', '', '800×300,800×300', '600×200,600×200'],
  ])('fills %s, shrinks and grows with it, and does not push it open', async (_, parent, cell, large, small) => {
    const sizes = await twoPlots(`${parent}; width: 800px; height: 600px`, cell);
    expect(await sizes()).toBe(large);
    expect(await sizes('width: 600px; height: 400px')).toBe(small);
    expect(await sizes()).toBe(large);
  });

  it('takes a size of its own where the parent has none, and gives it up when the parent gets one', async () => {
    const sizes = await twoPlots('float: left', 'height: 100%');
    expect(await sizes()).toMatch(/^640×4\d\d,640×4\d\d$/);
    expect(await sizes('width: 300px; height: 200px')).toBe('300×200,300×200');
    expect(await sizes('width: 300px')).toMatch(/^300×4\d\d,300×2\d\d$/);
  });

  it.each(['display: none', 'width: 0', 'height: 0'])(
    'recovers from a parent that starts with, or returns to, %s',
    async (hiding) => {
      const sizes = await twoPlots(hiding, 'height: 100%');
      await sizes();
      expect(await sizes('display: block; width: 500px; height: 300px')).toBe('500×300,500×300');
      await sizes();
      expect(await sizes('display: block; width: 400px; height: 250px')).toBe('400×250,400×250');
    },
  );

  it('keeps the page scrolled where it was when it is resized', async () => {
    const page = await open();
    const scrolled = await page.evaluate(async () => {
      kit.show(kit.dashboard());
      await kit.settle();
      scrollTo(0, 3000);
      document.querySelector<HTMLElement>('#root').style.width = '900px';
      await kit.settle();
      return scrollY;
    });
    expect(scrolled).toBe(3000);
  });

  it.each(['DejaVu Sans, Verdana', 'Liberation Sans, Arial'])(
    'has no labels that collide or are cut off at 280 px in %s',
    async (font) => {
      const page = await open({ css: `body { font-family: ${font}, sans-serif } #root { width: 280px }` });
      const faults = await page.evaluate(async () => {
        const pupil = new kit.Pupil({ dia: 10, wavelength: 0.5, samples: 32 });
        const [mtf, psf] = [kit.Mtf.fromPupil(pupil, { efl: 20, Q: 1.5 }), kit.Psf.fromPupil(pupil, { efl: 20 })];
        const many = Array.from({ length: 40 }, (_, i) => kit.ramp(`Production line WWW, serial number ${i}`));
        const all = [
          {
            data: mtf,
            mtf50: true,
            nyquist: 700,
            diffractionLimit: true,
            title: 'A long title for a lens that has a long name',
          },
          { data: mtf, unit: 'lw/ph', pictureHeight: 24 },
          { data: mtf, xscale: 'log', yscale: 'log', height: 200 },
          { data: mtf, view: { x: [500.001, 500.9], y: [0.391, 0.392] } },
          { data: many, height: 300 },
          { data: mtf, kind: 'map' },
          { data: mtf, kind: 'map', unit: 'lw/ph', pictureHeight: 24 },
          { data: psf, kind: 'map', log: true, height: 180 },
          { data: pupil, kind: 'map' },
          { data: mtf, kind: 'map', xlim: [0, 1000], ylim: [0, 50] },
          { data: kit.curves, height: 110 },
          { data: kit.curves, width: 150, height: 150 },
          { data: pupil, kind: 'map', width: 150, height: 150 },
        ];
        kit.show(all.map((props, key) => kit.h(kit.MtfPlot, { key, ...props } as never)));
        await kit.settle();
        const plots = [...document.querySelectorAll('svg')];
        const faults = plots.length === all.length ? [] : ['a plot is missing'];
        for (const [plot, svg] of plots.entries()) {
          const outer = svg.getBoundingClientRect();
          if (svg.closest('[role=figure]').querySelector('.mtf-toolbar').getBoundingClientRect().left < outer.left)
            faults.push(`${plot}: the toolbar sticks out`);
          const labels = [...svg.querySelectorAll('text')].map(
            (text) => [text.textContent, text.getBoundingClientRect()] as const,
          );
          for (const [i, [text, a]] of labels.entries()) {
            if (a.left < outer.left || a.right > outer.right || a.top < outer.top || a.bottom > outer.bottom)
              faults.push(`${plot}: ${text} is cut off`);
            for (const [other, b] of labels.slice(0, i)) {
              if (a.left < b.right && b.left < a.right && a.top < b.bottom - 0.5 && b.top < a.bottom - 0.5)
                faults.push(`${plot}: ${text} meets ${other}`);
            }
          }
        }
        return faults;
      });
      expect(faults).toEqual([]);
    },
  );
});
