// What the browser tests find in their page as `kit`, and what their server renders with.
import * as core from '@mtf-kit/core';
import { plot2d, plotSlices, render, toSvg } from '@mtf-kit/plot';
import { createElement as h, createRef, StrictMode, useState, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { MtfPlot } from './mtf-plot.js';
import * as named from './named-plots.js';

/** A straight line from 1 to 0 at `cutoff`, with a point every 10 cy/mm. */
function ramp(label: string, cutoff = 100, more = {}) {
  const coords = Float64Array.from({ length: 11 }, (_, i) => 10 * i);
  return { label, coords, values: coords.map((f) => 1 - f / cutoff), axis: 'frequency', unit: 'cy/mm', ...more };
}

/** A map from −100 to 100 cy/mm, with the value (x + 2y + 300) / 600. */
function slope() {
  const x = Float64Array.from({ length: 21 }, (_, i) => 10 * i - 100);
  const data = new Float64Array(21 * 21).map((_, i) => (x[i % 21] + 2 * x[Math.floor(i / 21)] + 300) / 600);
  return { kind: 'mtf', data, x, y: x };
}

let root;
const ref = createRef();
const calls = [];

export const kit = {
  ...core,
  ...named,
  MtfPlot,
  h,
  useState,
  version,
  plot2d,
  plotSlices,
  render,
  toSvg,
  ramp,
  ref,
  calls,
  curves: [ramp('Near'), ramp('Far', 200)],
  map: slope(),
  /** A callback that notes its argument in `calls`. */
  spy: (name: string) => (value) => calls.push([name, value]),
  last: (name: string) => calls.findLast(([called]) => called === name)?.[1],
  show(element) {
    root ??= createRoot(document.querySelector('#root'));
    flushSync(() => root.render(h(StrictMode, null, element)));
  },
  /** One plot in a box of 600 × 400, with spies on all its callbacks. */
  plot(props = {}) {
    const spies = ['onCursorChange', 'onViewChange', 'onExport', 'onError'].map((name) => [name, kit.spy(name)]);
    const plot = h(MtfPlot, { data: kit.curves, ref, ...Object.fromEntries(spies), ...props });
    kit.show(h('div', { style: { width: 600, height: 400 } }, plot));
  },
  hydrate(element) {
    root = hydrateRoot(document.querySelector('#root'), element, { onRecoverableError: reportError });
  },
  unmount: () => root.unmount(),
  /** Ten plots of both kinds. */
  dashboard: () =>
    h(
      'div',
      null,
      ...Array.from({ length: 10 }, (_, i) =>
        h(MtfPlot, i % 2 ? { data: kit.map, kind: 'map' } : { data: kit.curves }),
      ),
    ),
  /** Long enough for a resize to be observed and drawn. */
  async settle() {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  },
};
