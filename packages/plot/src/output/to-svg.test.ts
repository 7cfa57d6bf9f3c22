import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { curveOf, gridOf, ramp } from '../figure/figure.fixture.js';
import { plot2d } from '../map/plot-2d.js';
import { plotSlices } from '../slices/plot-slices.js';
import { toSvg } from './to-svg.js';

const open = (svg: string) => new Resvg(svg, { font: { loadSystemFonts: false } });

/** The colour that resvg, which is no browser, paints at fractions of the frame. */
function painter(figure, options?) {
  const { pixels, width } = open(toSvg(figure, options)).render();
  const { frame } = figure.plane;
  return (across: number, up: number) => {
    const at = 4 * (Math.floor(frame.y + (1 - up) * frame.height) * width + Math.floor(frame.x + across * frame.width));
    return pixels.subarray(at, at + 4).toString('hex');
  };
}

it('writes the same standalone file for the same data, with no CSS variable', () => {
  const svg = toSvg(plotSlices(ramp('a')));
  expect(svg).toBe(toSvg(plotSlices(ramp('a'))));
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"[^>]* viewBox=.*<\/svg>\n$/);
  expect(svg).not.toMatch(/var\(|currentColor|dominant-baseline/);
});

it('draws curves in their colours outside a browser, light and dark', () => {
  const figure = plotSlices(
    curveOf('a', [0, 100], () => 0.5),
    { lineWidth: 4 },
  );
  expect([painter(figure)(0.33, 0.5), painter(figure)(0.33, 0.9)]).toEqual(['0072b2ff', 'ffffffff']);
  expect(painter(figure, { theme: 'dark' })(0.33, 0.9)).toBe('16181dff');
  expect(painter(figure, { background: 'none' })(0.33, 0.9)).toBe('00000000');
});

it('draws a map with sharp cells and blanks, and its colour bar, outside a browser', () => {
  const paint = painter(plot2d(gridOf([0, 1], [0, 1], (x, y) => (y === 0 ? x : x ? NaN : 0))));
  // The two ends of viridis, and the page.
  expect([paint(0.49, 0.25), paint(0.51, 0.25), paint(0.75, 0.75)]).toEqual(['440154ff', 'fde725ff', 'ffffffff']);
  expect(paint(1.045, 0.5)).toMatch(/^2[0-2]9[0-2]8[b-d]/);
});

it('keeps markup in any text as text', () => {
  const label = '</text><script>alert("&")</script>';
  const svg = toSvg(
    plotSlices(ramp(label, 1, { warnings: [{ code: 'a', message: label }] }), {
      title: label,
      xlabel: label,
      colors: [label],
    }),
  );
  expect(svg).not.toContain('<script');
  expect(svg).toContain('>&lt;/text&gt;&lt;script&gt;alert(&quot;&amp;&quot;)&lt;/script&gt;<');
});

it('is well-formed XML whatever a label holds', () => {
  const character = fc.oneof(fc.nat(0xa0), fc.constantFrom(0xd800, 0xdfff, 0xfffe, 0xffff, 0x202e, 0x1f52d));
  const labels = fc.array(character, { maxLength: 150, size: 'max' }).map((codes) => String.fromCodePoint(...codes));
  const check = (label: string) => {
    const svg = toSvg(plotSlices(ramp(label, 1, { unit: label }), { title: label, ylabel: label, width: 280 }));
    expect(svg.trimEnd()).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
    expect(open(svg).width).toBe(280);
  };
  fc.assert(fc.property(labels, check), { seed: 1, numRuns: 40 });
});

it('starts every id and every reference with idPrefix', () => {
  const svg = toSvg(plot2d(gridOf([0, 1], [0, 1], (x) => x)), { idPrefix: 'second-' });
  const [ids, references] = [/ id="(.*?)"/g, /url\(#(.*?)\)/g].map((pattern) =>
    [...svg.matchAll(pattern)].map(([, id]) => id),
  );
  expect(ids).toEqual([expect.stringMatching(/^second-/), expect.stringMatching(/^second-/)]);
  expect(references).toEqual(ids);
});

it('refuses what is no figure, and a bad option', () => {
  expect(() => toSvg(ramp('a') as never)).toThrow(/figure must be the result of plotSlices/);
  expect(() => toSvg(plotSlices(ramp('a')), { idPrefix: 'a b' })).toThrow(/idPrefix/);
});

it.each([
  ['var(--brand)', '200 50% 40%'],
  ['hsl(var(--brand))', 'hsl(200 50% 40%)'],
  ['var(--unset, rgb(1, 2, 3))', 'rgb(1, 2, 3)'],
  ['var(--unset, var(--other, rgb(1, 2, 3)))', 'rgb(1, 2, 3)'],
])('writes the colour %s as %s', (color, written) => {
  const figure = plotSlices(ramp('A'), { colors: [color] });
  expect(toSvg(figure, { variables: { '--brand': '200 50% 40%' } })).toContain(`stroke="${written}"`);
});
