// What the browser tests find in their page as `kit`, and what their server renders with.
import * as core from '@mtf-kit/core';
import { plot2d, plotSlices, render, toSvg } from '@mtf-kit/plot';
import { createElement as h, createRef, StrictMode, useState, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { unstable_IdlePriority, unstable_scheduleCallback } from 'scheduler';
import * as components from '../index.js';

const { MtfPlot } = components;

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

const frame = () => new Promise(requestAnimationFrame);
/** React's own queue runs its idle work last, so every render and effect that was due has then run. */
const rendered = () => new Promise((resolve) => unstable_scheduleCallback(unstable_IdlePriority, () => resolve(0)));

/** How many workers are running, and each request's job with the names of the inputs that were sent. */
const workers = { alive: 0, requests: [] };

function watchWorkers() {
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      workers.alive++;
    }
    postMessage(message) {
      super.postMessage(message);
      if (message.job) workers.requests.push([message.job, ...Object.keys(message.changed)].join(' '));
    }
    terminate() {
      workers.alive--;
      super.terminate();
    }
  };
}

let root;
const ref = createRef();
const calls = [];
const spiesOn = (...names: string[]) => Object.fromEntries(names.map((name) => [name, kit.spy(name)]));

export const kit = {
  ...core,
  ...components,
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
  workers,
  /** How many pointers have been lifted or cancelled. */
  lifted: 0,
  start() {
    Object.assign(window, { kit });
    watchWorkers();
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => kit.lifted++, true);
    // A resize loop is reported to the window alone.
    addEventListener('error', ({ error, message }) => error ?? queueMicrotask(() => reportError(new Error(message))));
  },
  curves: [ramp('Near'), ramp('Far', 200)],
  /** Five field points, each with T and S. At 50 cy/mm only the last tangential curve is below 0.3. */
  lens: [0, 5, 10, 15, 20].flatMap((value) =>
    ['tangential', 'sagittal'].map((orientation, k) =>
      ramp(`${value} mm ${orientation}`, 300 - (k ? 10 : 11.5) * value, {
        orientation,
        fixed: { field: { value, unit: 'mm' } },
      }),
    ),
  ),
  map: slope(),
  /** A callback that notes its argument in `calls`. */
  spy: (name: string) => (value) => calls.push([name, value]),
  last: (name: string) => calls.findLast(([called]) => called === name)?.[1],
  count: (name: string) => calls.filter(([called]) => called === name).length,
  show(element) {
    root ??= createRoot(document.querySelector('#root'));
    flushSync(() => root.render(h(StrictMode, null, element)));
  },
  /** One plot in a box of 600 × 400, with spies on all its callbacks. */
  plot(props = {}) {
    const spies = spiesOn('onCursorChange', 'onViewChange', 'onExport', 'onError');
    const plot = h(MtfPlot, { data: kit.curves, ref, ...spies, ...props });
    kit.show(h('div', { style: { width: 600, height: 400 } }, plot));
  },
  /** A SlantedEdge, with spies on all its callbacks. */
  edge(props = {}) {
    const spies = spiesOn('onImageChange', 'onRoiChange', 'onMeasure', 'onChart', 'onError');
    kit.show(h(components.SlantedEdge, { style: { width: 900 }, ...spies, ...props }));
  },
  /** An MtfViewer, with spies on all its callbacks. */
  viewer(props = {}) {
    kit.show(h(components.MtfViewer, { ...spiesOn('onFileChange', 'onRead', 'onError'), ...props }));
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
  /** Waits for a whole frame, with its resize observers and all that React does about them, to change nothing. */
  async settle() {
    let hasChanged = true;
    const observer = new MutationObserver(() => (hasChanged = true));
    observer.observe(document.body, { subtree: true, attributes: true, childList: true, characterData: true });
    while (hasChanged) {
      hasChanged = false;
      await frame();
      await frame();
      await rendered();
    }
    observer.disconnect();
  },
  async until(isDone) {
    do await kit.settle();
    while (!isDone());
  },
  /** Waits until no component is busy. */
  finish: () => kit.until(() => !document.querySelector('[aria-busy=true]')),
  /** Gives whether the drop was taken. */
  drop(base64: string, name: string) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
    document.querySelector('button').dispatchEvent(event);
    return event.defaultPrevented;
  },
};
