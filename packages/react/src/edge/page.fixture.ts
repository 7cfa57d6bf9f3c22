// A page that lets a test render SlantedEdge with any props, and see what it and its workers did.
import { SlantedEdge } from '@mtf-kit/react';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const workers = { alive: 0, requests: [] };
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

const root = createRoot(document.getElementById('root'));
/** The arguments of each callback, oldest first. */
const calls = { onImageChange: [], onRoiChange: [], onMeasure: [], onChart: [], onError: [] };
const spies = Object.fromEntries(Object.entries(calls).map(([name, list]) => [name, (value) => list.push(value)]));

function show(props = {}) {
  const element = createElement(SlantedEdge, { style: { width: 900 }, ...spies, ...props });
  flushSync(() => root.render(createElement(StrictMode, null, createElement('main', null, element))));
}

/** Gives the measurement on screen, once nothing is pending. */
async function settle() {
  for (let calm = 0; calm < 3; calm = document.querySelector('[aria-busy=true]') ? 0 : calm + 1) {
    await new Promise(requestAnimationFrame);
  }
  const edge = calls.onMeasure.at(-1);
  return edge && { roi: edge.roi, mtf50: edge.mtf50, orientation: edge.sfr.orientation };
}

function drop(bytes, name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
  const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
  flushSync(() => document.querySelector('button').dispatchEvent(event));
  return event.defaultPrevented;
}

window.probe = { workers, calls, show, settle, drop, unmount: () => root.unmount() };
