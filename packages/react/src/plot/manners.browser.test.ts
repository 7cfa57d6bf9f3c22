import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { audit, inFrame, settled, renderOnServer, usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

it('renders a whole plot of each kind with no DOM', async () => {
  const html = await renderOnServer('kit.dashboard()', 19);
  expect(html.match(/class="mtf-curve"/g)).toHaveLength(10);
  expect(html.match(/<image [^>]*href="data:image\/png/g)).toHaveLength(5);
  expect(html).toContain('>Spatial frequency (cy/mm)</text>');
});

describe.skipIf(skipBrowser)('in Chromium', () => {
  const open = usePages();

  describe.each([18, 19])('with React %i', (react) => {
    it('ten plots hydrate with no mismatch and no clashing ids, and then fit the page', async () => {
      const page = await open({ react, html: await renderOnServer('kit.dashboard()', react) });
      const found = await page.evaluate(async () => {
        const served = document.querySelector('svg');
        kit.hydrate(kit.dashboard());
        await kit.settle();
        const ids = [...document.querySelectorAll('svg [id]')].map(({ id }) => id);
        const strays = [...document.querySelectorAll('[clip-path], [fill^=url]')].filter((user) => {
          const id = /#(.*)\)/.exec(user.getAttribute('clip-path') ?? user.getAttribute('fill'))[1];
          return document.getElementById(id)?.closest('svg') !== user.closest('svg');
        });
        return [
          parseInt(kit.version),
          served.isConnected,
          served.clientWidth,
          ids.length,
          new Set(ids).size,
          strays.length,
        ];
      });
      expect(found).toEqual([react, true, 1000, 15, 15, 0]);
    });

    it('in StrictMode, frozen props work, and unmounting leaves no listener, observer or linked cursor', async () => {
      const page = await open({ react });
      await page.evaluate(() => {
        kit.show(null);
        const live = (window['live'] = new Set());
        const track = (prototype, start, stop, keyOf) => {
          for (const [name, change] of [
            [start, 'add'],
            [stop, 'delete'],
          ]) {
            const original = prototype[name];
            prototype[name] = function (...args) {
              // Playwright has listeners of its own on the window, and React DOM on the elements that can load.
              if (
                !(this instanceof SVGElement) &&
                !/InjectedScript/.test(new Error().stack.split('\n').slice(2, 4).join())
              )
                live[change](keyOf(this, args));
              return original.apply(this, args);
            };
          }
        };
        track(EventTarget.prototype, 'addEventListener', 'removeEventListener', (_, args) => args[1]);
        track(ResizeObserver.prototype, 'observe', 'disconnect', (observer) => observer);
        const { freeze } = Object;
        const data = freeze(
          kit.curves.map((curve) =>
            freeze({ ...curve, coords: freeze([...curve.coords].reverse()), values: freeze([...curve.values]) }),
          ),
        );
        kit.plot({ data, link: 'a', xlim: freeze([0, 100]), defaultHidden: freeze(['Far']) });
      });
      await page.getByRole('button', { name: 'Far' }).click();
      await page.mouse.move(...(await inFrame(page, 0.5, 0.5)));
      await page.waitForSelector('.mtf-readout');
      // The resize observer, and the listeners for print and for the wheel.
      expect(await settled(page, 'live.size')).toBe(3);
      expect(await page.evaluate('kit.show(null), live.size')).toBe(0);
      await page.mouse.move(900, 600);
      await page.evaluate(() => kit.plot({ link: 'a' }));
      await settled(page);
      expect(await page.locator('.mtf-readout').count()).toBe(0);
    });
  });

  it.each([
    ['light', ''],
    ['dark', 'body { background: #14161b; color: #ddd }'],
  ])('axe finds no violation in any state on a %s page', async (_, css) => {
    const page = await open({ css });
    await page.evaluate(() => {
      const data = [...kit.curves, kit.ramp('Suspect', 50, { warnings: [{ code: 'a', message: 'Aliased.' }] })];
      const all = [
        { data, defaultHidden: ['Far'], cursor: { x: 30 } },
        { data: kit.map, kind: 'map' },
        { data: [] },
        { loading: true },
        { data, error: 'Lost' },
      ];
      kit.show(
        kit.h(
          'div',
          { style: { display: 'grid', gridTemplateColumns: '1fr 1fr 1fr' } },
          ...all.map((props) => kit.h(kit.MtfPlot, props as never)),
        ),
      );
    });
    expect(await audit(page)).toEqual([]);
    expect(await page.getByRole('img').first().getAttribute('aria-label')).toContain('Near: MTF50 50 cy/mm');
  });

  it('the font and colours come from the page and its CSS variables', async () => {
    const page = await open({
      css: 'body { font-family: serif; color: rgb(200, 210, 220); --mtf-color-2: rgb(1, 2, 3) }',
    });
    const styles = await page.evaluate(() => {
      kit.plot();
      const { fill, fontFamily } = getComputedStyle(document.querySelector('text'));
      return [
        fill,
        fontFamily,
        ...[...document.querySelectorAll('.mtf-curve path')].map((line) => getComputedStyle(line).stroke),
      ];
    });
    expect(styles).toEqual(['rgb(200, 210, 220)', 'serif', 'rgb(0, 114, 178)', 'rgb(1, 2, 3)']);
  });

  it('markup in a label stays text in the legend and the read-out', async () => {
    const page = await open();
    const label = '<img src=x onerror=alert(1)>';
    await page.evaluate((label) => kit.plot({ data: kit.ramp(label), title: label }), label);
    await page.mouse.move(...(await inFrame(page, 0.5, 0.5)));
    await settled(page);
    expect(await page.locator('.mtf-readout').textContent()).toContain(label);
    expect(await page.locator('.mtf-legend text').textContent()).toBe(label);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('empty, loading and error states say what is wrong, and the plot recovers from each', async () => {
    const page = await open();
    const stateOf = (props) =>
      page.evaluate((props) => {
        kit.plot(props);
        const note = document.querySelector<HTMLElement>('[role=alert], [role=status]');
        return `${note?.role}: ${note?.textContent}, ${document.querySelectorAll('svg').length} plot`;
      }, props);
    expect(await stateOf({ data: [] })).toBe('status: No data to plot, 0 plot');
    expect(await stateOf({ data: undefined, loading: true })).toBe('status: Loading…, 0 plot');
    expect(await stateOf({ error: { message: 'dia is 0' } })).toBe('alert: dia is 0, 1 plot');
    expect(await stateOf({ xLim: 5 })).toMatch(/^alert: Unknown option "xLim".*0 plot$/);
    expect(await page.evaluate(() => kit.calls.map(([name, error]) => [name, error.code]))).toEqual([
      ['onError', 'unknown-option'],
    ]);
    for (const bad of [
      { kind: 'pie' },
      { data: 5 },
      { data: [{}] },
      { kind: 'map' },
      { hidden: 'Far' },
      { view: {} },
      { width: -5 },
      { height: NaN },
    ]) {
      expect(await stateOf(bad)).toMatch(/^alert: .* must be .*0 plot$/);
    }
    expect(await stateOf({ cursor: 'here', xlim: null })).toBe('undefined: undefined, 1 plot');
    await stateOf({ loading: true });
    await page.getByText('Updating…').waitFor();
  });

  it('data that has arrived in part is drawn under its own labels, and null props count as left out', async () => {
    const page = await open();
    await page.evaluate(() =>
      kit.plot({ data: [undefined, kit.curves[1], null], labels: ['A', 'B', 'C'], kind: null, hidden: null }),
    );
    expect(await page.locator('.mtf-legend text').allTextContents()).toEqual(['B']);
  });

  it('DOM handlers and a role, as a tooltip or a grid adds them, go on the outer element', async () => {
    const page = await open();
    await page.evaluate(() => kit.plot({ role: 'region', onClick: ({ type }) => kit.spy('onClick')(type) }));
    await page.getByRole('region').click();
    expect(await page.evaluate(() => [kit.last('onClick'), kit.last('onError')])).toEqual(['click', undefined]);
  });

  it('each named plot draws its subject', async () => {
    const page = await open();
    const summaries = await page.evaluate(() => {
      const pupil = new kit.Pupil({ dia: 10, samples: 32 });
      const at = (value, more) => kit.ramp(`${value}`, 100, { fixed: { field: { value, unit: 'mm' } }, ...more });
      const focus = [0, 9].map((field) => at(field, { axis: 'focus', unit: 'um' }));
      const { h } = kit;
      kit.show([
        h(kit.PsfPlot, { key: 1, data: kit.Psf.fromPupil(pupil, { efl: 20 }) }),
        h(kit.WavefrontPlot, { key: 2, data: pupil }),
        h(kit.ThroughFocusPlot, { key: 3, data: focus }),
        h(kit.FieldPlot, { key: 4, data: [at(0, {}), at(9, { values: kit.ramp('', 60).values })], frequencies: [30] }),
        h(kit.FieldFocusPlot, { key: 5, data: focus }),
      ]);
      return [...document.querySelectorAll('svg')].map((svg) => svg.ariaLabel);
    });
    const subjects = [
      /^Map of Intensity/,
      /^Map of Wavefront \(waves\)/,
      /^MTF against Focus/,
      /^MTF against Field.*30 cy\/mm: 0.5 to 0.7/,
      /over Field.* and Focus/,
    ];
    expect(summaries).toEqual(subjects.map((subject) => expect.stringMatching(subject)));
  });

  it('render, React and toSvg draw the same shapes, and render cleans up after itself', async () => {
    const page = await open();
    const found = await page.evaluate(() => {
      const shapes = (root) =>
        [...root.querySelectorAll('path, text, image')]
          .map((shape) => shape.getAttribute('d') ?? shape.href?.baseVal ?? shape.textContent)
          .join();
      const host = document.body.appendChild(document.createElement('div'));
      host.textContent = 'mine';
      const rendering = kit.render(kit.plotSlices(kit.ramp('first') as never), host);
      const agreed = [{}, { data: kit.map, kind: 'map' }].map((props) => {
        kit.plot(props);
        const { figure } = kit.ref.current as never;
        rendering.update(figure);
        const file = new DOMParser().parseFromString(kit.toSvg(figure), 'image/svg+xml');
        return [
          shapes(host).length > 500,
          shapes(host) === shapes(document.querySelector('#root')),
          shapes(host) === shapes(file),
        ];
      });
      rendering.destroy();
      return [agreed.flat(), host.innerHTML];
    });
    expect(found).toEqual([Array(6).fill(true), 'mine']);
  });
});
