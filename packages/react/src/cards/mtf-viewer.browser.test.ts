import { toJson } from '@mtf-kit/io';
import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { chartFile, edgeFile, gaussianMtf50 } from '../../../../tools/testing/photographs.fixture.js';
import { audit, dropFile, settled, usePages } from '../testing/browser.fixture.js';
import type { kit as Kit } from '../testing/page.fixture.js';

declare const kit: typeof Kit;

const STATED = 'Frequency (lp/mm),Tangential,Sagittal\n0,1,1\n20,0.8,0.9\n40,0.4,0.7\n';
const UNITLESS = 'Frequency,MTF\n0,1\n20,0.8\n40,0.4\n';

/** Five field points in five planes, sharpest in the plane at 0.01 mm. */
const SCAN = [-2, -1, 0, 1, 2].flatMap((plane) =>
  [0, 5, 10, 15, 20].map((field) => ({
    label: `${field} mm, plane ${plane}`,
    coords: [0, 50, 100],
    values: [0, 50, 100].map((f) => Math.exp(-(f / 100) * (1 + field / 20 + (plane - 1) ** 2))),
    axis: 'frequency',
    unit: 'cy/mm',
    fixed: { field: { value: field, unit: 'mm' }, focus: { value: plane / 100, unit: 'mm' } },
  })),
);

describe.skipIf(skipBrowser)('MtfViewer in Chromium', () => {
  const openPage = usePages();
  async function open(props = {}, options = {}) {
    const page = await openPage(options);
    await page.evaluate((given) => kit.viewer(given), props);
    return page;
  }
  const asked = (page) =>
    settled(page, `[...document.querySelectorAll('.mtf-questions [name]')].map(({ name }) => name)`);
  const shown = (page, expression) =>
    page.evaluate(`kit.finish().then(() => kit.last('onRead')).then((read) => read && ${expression})`);
  const summaries = (page) => page.getByRole('img').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));

  it('plots and judges a file, asks for just what it leaves unsaid, and forgets the answers with it', async () => {
    const page = await open({ specification: [{ frequency: 30, min: 0.7 }] });
    await dropFile(page, UNITLESS, 'bare.csv');
    expect(await asked(page)).toEqual(['unit']);
    await page.getByLabel('Unit of frequency').selectOption('lw/ph');
    expect(await shown(page, '[read.curves[0].unit, read.assumed]')).toEqual(['lw/ph', []]);
    expect(await audit(page)).toEqual([]);

    await dropFile(page, STATED, 'stated.csv');
    expect([await asked(page), await shown(page, '[read.curves[0].unit, read.ignored]')]).toEqual([[], ['cy/mm', []]]);
    expect(await page.locator('tbody td bdi').allTextContents()).toEqual(['0.600', '0.800']);
    expect(await summaries(page)).toEqual([expect.stringContaining('Failing: Tangential')]);
    expect(page.workers()).toHaveLength(1);
  });

  it('says why a file is refused, and shows nothing of the one before', async () => {
    const page = await open({ defaultFile: STATED });
    expect(await shown(page, 'read.curves.length')).toBe(2);
    await dropFile(page, 'Dear Sir or Madam', '<b>letter</b>.txt');
    expect(await page.getByRole('alert').textContent()).toContain('<b>letter</b>.txt');
    expect([await summaries(page), await shown(page, 'read')]).toEqual([[], undefined]);
    expect(await page.evaluate(`[kit.last('onError') instanceof kit.MtfError, kit.last('onError').code]`)).toEqual([
      true,
      'unknown-format',
    ]);
  });

  it('maps a chart, and offers an input for its pitch that survives a slip', async () => {
    const page = await open();
    await dropFile(
      page,
      chartFile({ width: 400, height: 200, columns: 2, rows: 1, sigma: () => [1.5, 1.5] }),
      'chart.png',
    );
    expect(await summaries(page)).toContainEqual(expect.stringMatching(/^MTF50.* of 8 edges over a picture/));
    const pitch = page.getByLabel('Pixel pitch');
    await pitch.fill('five');
    expect([await shown(page, 'read'), await pitch.getAttribute('aria-invalid')]).toEqual([undefined, 'true']);
    await pitch.fill('2,5');
    expect((await shown(page, 'kit.mtf50(read.curves[0])')) / (400 * gaussianMtf50(1.5))).toBeCloseTo(1, 1);
  });

  it('gives a scan its MTF against field at best focus, and a map with the line of best focus', async () => {
    const page = await open();
    await dropFile(page, toJson({ curves: SCAN }), 'scan.json');
    expect(await summaries(page)).toEqual([
      expect.stringMatching(/At best focus, 0.01 mm.*MTF against Field/),
      expect.stringMatching(/At best focus, 0.01 mm.*MTF against Spatial frequency/),
      expect.stringMatching(/Best focus runs from/),
    ]);
  });

  it.each([
    ['in its worker', '', 1],
    // As a bundler does that keeps the names of functions, or lowers their syntax.
    [
      "on the page, where libjpeg-turbo's text needs a bundler's helper",
      `const { toString } = Function.prototype;
       Function.prototype.toString = function () { return toString.call(this).replace('var libjpegturbojs_decode', '__helper(); $&'); };`,
      0,
    ],
  ])('reads a JPEG %s', async (_, script, workers) => {
    const page = await open({}, { script });
    await dropFile(page, edgeFile({ format: 'jpeg', sigma: 1.5 }), 'edge.jpg');
    expect((await shown(page, 'kit.mtf50(read.curves[0])')) / gaussianMtf50(1.5)).toBeCloseTo(1, 1);
    expect(await page.evaluate(`[kit.workers.alive, kit.count('onError')]`)).toEqual([workers, 0]);
  });
});
