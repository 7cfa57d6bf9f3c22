// A page that lets a test render useMtf with any options, and see what the hook and its workers did.
import * as core from '@mtf-kit/core';
import { useMtf } from '@mtf-kit/react';
import { createElement, StrictMode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const workers = { started: 0, alive: 0, runs: [] };
if (location.search === '?no-worker') delete window.Worker;
else {
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      workers.started++;
      workers.alive++;
    }
    postMessage(message) {
      super.postMessage(message);
      if (message.job) workers.runs.push({ ...message, hints: { ...message.hints } });
    }
    terminate() {
      workers.alive--;
      super.terminate();
    }
  };
}

const root = createRoot(document.getElementById('root'));
/** Every committed result, for each hook. */
const history = [];

function Probe({ index, options }) {
  const result = useMtf(options);
  useEffect(() => void (history[index] ??= []).push(result));
  return null;
}

const frame = () => new Promise(requestAnimationFrame);

/** Renders one hook for each argument, and gives what the first returned. */
function show(...all) {
  const probes = all.map((options, index) => createElement(Probe, { key: index, index, options }));
  flushSync(() => root.render(createElement(StrictMode, null, probes)));
  return history[0]?.at(-1);
}

/** Renders, and gives what the first hook returns once none is pending. */
async function settle(...all) {
  show(...all);
  while (all.some((_, index) => history[index].at(-1).pending)) await frame();
  return history[0].at(-1);
}

const lens = (defocus = 0) => ({ pupil: { dia: 10, wavelength: 0.5 }, focus: { efl: 20, defocus } });

window.probe = { core, workers, history, frame, show, settle, lens };
