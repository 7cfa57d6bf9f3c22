import { Mtf, Psf, Pupil } from '@mtf-kit/core';
import { useMtf } from '@mtf-kit/react';
import { fileURLToPath } from 'node:url';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bundlePage } from '../../../../tools/testing/bundle-page.js';
import { launchChromium, skipBrowser } from '../../../../tools/testing/chromium.js';
import { serve } from '../../../../tools/testing/serve.js';
import { watchPage } from '../../../../tools/testing/watch-page.js';

const COMA = {
  pupil: { dia: 10, wavelength: 0.5, samples: 64, zernikes: { terms: { 7: 0.05 } } },
  focus: { efl: 20, defocus: 1 },
};

/** Runs in the page. */
async function measure(lens) {
  const { core, settle, workers } = window.probe;
  const { mtf } = await settle(lens);
  return { data: [...mtf.data], backend: core.fourierBackend(), alive: workers.alive };
}

function largestError(data) {
  const expected = Mtf.fromPupil(new Pupil(COMA.pupil), COMA.focus).data;
  return expected.reduce((worst, value, i) => Math.max(worst, Math.abs(value - data[i])), 0);
}

it('is pending on a server, and computes nothing there', () => {
  const Status = () => JSON.stringify(useMtf(COMA)).replaceAll('"', '');
  expect(renderToString(createElement(Status))).toBe('{pending:true,warnings:[]}');
});

describe.skipIf(skipBrowser)('useMtf in Chromium, under StrictMode', () => {
  let browser, files;
  beforeAll(async () => {
    files = await bundlePage(fileURLToPath(new URL('hook-page.fixture.ts', import.meta.url)), 'development');
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open({ policy = '', query = '', mayLog = /^$/ } = {}) {
    const site = await serve(files, policy ? { 'content-security-policy': policy } : {});
    const page = await browser.newPage();
    const faults = await watchPage(page, site.url);
    onTestFinished(async () => {
      await page.close();
      site.close();
      expect(faults.filter((fault) => !mayLog.test(fault))).toEqual([]);
    });
    await page.goto(`${site.url}/${query}`);
    return page;
  }

  it('gives the closed form of an f/2 lens as a real Mtf, from one worker', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const { core, show, settle, lens, workers } = window.probe;
      const first = show(lens());
      const { mtf, psf, wavefront, warnings } = await settle(lens());
      return {
        first,
        isMtf: mtf instanceof core.Mtf,
        half: mtf.exactX(500),
        rest: [mtf.cutoff, psf, wavefront, warnings],
        workers,
      };
    });
    expect(seen.first).toMatchObject({ pending: true, mtf: undefined, error: undefined });
    expect(seen.isMtf).toBe(true);
    expect(Math.abs(seen.half - (2 / 3 - Math.sqrt(3) / (2 * Math.PI)))).toBeLessThan(1e-3);
    expect(seen.rest).toEqual([1000, undefined, undefined, []]);
    expect(seen.workers).toMatchObject({ started: 1, runs: [{ job: 'lens' }] });
  });

  it('gives the PSF and the wavefront on request, also from a Pupil', async () => {
    const page = await open();
    const seen = await page.evaluate(async ({ pupil, focus }) => {
      const { core, settle } = window.probe;
      const { mtf, psf, wavefront } = await settle({ pupil: new core.Pupil(pupil), focus, psf: true, wavefront: 'nm' });
      return { data: [...mtf.data], strehl: psf.strehl, unit: wavefront.unit, rms: wavefront.rms };
    }, COMA);
    expect(largestError(seen.data)).toBeLessThan(1e-12);
    expect(seen.strehl).toBeCloseTo(Psf.fromPupil(new Pupil(COMA.pupil), COMA.focus).strehl, 12);
    expect(seen.unit).toBe('nm');
    expect(seen.rms).toBeCloseTo(0.05 * 500, 0);
  });

  it('does not recompute equal options, but does those changed in place', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const { show, settle, lens, workers } = window.probe;
      const options = lens();
      const first = await settle(options);
      const isSame = show(lens()) === first;
      await null;
      options.focus.efl = 40;
      return { isSame, cutoff: (await settle(options)).mtf.cutoff, runs: workers.runs.length };
    });
    expect(seen).toEqual({ isSame: true, runs: 2, cutoff: 500 });
  });

  it('keeps the last result while the next is pending, and skips requests that were overtaken', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const { show, settle, lens, workers } = window.probe;
      const { mtf } = await settle(lens());
      let kept = true;
      for (let step = 1; step < 20; step++) {
        const result = show(lens(step));
        kept &&= result.pending && result.mtf === mtf && result.lens.focus.defocus === 0;
        await null;
      }
      const last = await settle(lens(20));
      return { kept, last: last.lens, runs: workers.runs.map(({ changed }) => changed) };
    });
    expect(seen.kept).toBe(true);
    expect(seen.last.focus.defocus).toBe(20);
    expect(seen.runs.map(({ focus }) => focus.defocus)).toEqual([0, 1, 20]);
    expect(seen.runs.map((changed) => 'pupil' in changed)).toEqual([true, false, false]);
  });

  it('shows results, in order, during a drag that outruns the worker', async () => {
    const page = await open();
    const shown = await page.evaluate(async () => {
      const { show, frame } = window.probe;
      const steps = new Set();
      for (let step = 0; steps.size < 3; step++) {
        const { lens } = show({ pupil: { dia: 10, samples: 512 }, focus: { efl: 20, defocus: step / 100 } });
        if (lens) steps.add(lens.focus.defocus);
        await frame();
      }
      return [...steps];
    });
    expect(shown).toHaveLength(3);
    expect(shown).toEqual(shown.toSorted((a, b) => a - b));
  });

  it.each([true, false])('gives MtfErrors in place of the old result, and recovers (worker: %s)', async (worker) => {
    const page = await open();
    const seen = await page.evaluate(async (worker) => {
      const { core, settle, lens } = window.probe;
      const cyclic = {};
      cyclic.target = cyclic;
      const changes = [
        { pupil: { dia: 0 } },
        { pupil: undefined },
        { pupil: { samples: 1e5 } },
        { pfs: true },
        { wavefront: 'mm' },
        { focus: { efl: () => 20 } },
        { focus: { efl: cyclic } },
        { pupil: { zernikes: { terms: new Map([[4, 1]]) } } },
      ];
      const errors = [];
      for (const change of changes) {
        await settle({ ...lens(), worker });
        const { error, mtf } = await settle({ ...lens(), worker, ...change });
        errors.push(error instanceof core.MtfError && !mtf && `${error.code}: ${error.message}`);
      }
      const { error, mtf } = await settle({ ...lens(), worker });
      return { errors, after: [error, mtf.cutoff], started: window.probe.workers.started };
    }, worker);
    expect(seen.errors).toEqual(
      [
        /^invalid-option: dia must be .* 0/,
        /^invalid-option: pupil must be an object/,
        /^limit-exceeded/,
        /^unknown-option: .*pfs/,
        /^invalid-option: wavefront .*"mm"/,
        /^invalid-option: efl .* a function/,
        /^invalid-option: efl .* an object/,
        /^invalid-option: zernikes.terms/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(seen.after).toEqual([undefined, 1000]);
    expect(seen.started).toBe(worker ? 1 : 0);
  });

  it('does not show the error of options that were overtaken', async () => {
    const page = await open();
    const errors = await page.evaluate(async () => {
      const { show, settle, lens, history } = window.probe;
      show(lens(NaN));
      await null;
      await settle(lens());
      return history[0].filter(({ error }) => error).length;
    });
    expect(errors).toBe(0);
  });

  it('reports the warnings that core gives, on the result and on the Mtf', async () => {
    const page = await open();
    const lens = { pupil: { dia: 10 }, focus: { efl: 20, Q: 1 } };
    const { warnings } = Mtf.fromPupil(new Pupil(lens.pupil), lens.focus);
    const seen = await page.evaluate(async (lens) => {
      const { warnings, mtf } = await window.probe.settle(lens);
      return [warnings, mtf.warnings];
    }, lens);
    expect(warnings).not.toEqual([]);
    expect(seen).toEqual([warnings, warnings]);
  });

  it('sends only the slices while the grid goes unread, with the values and warnings that core gives', async () => {
    const page = await open();
    const lens = (defocus) => ({ pupil: { dia: 10, wavelength: 0.5 }, focus: { efl: 20, defocus } });
    const seen = await page.evaluate(async (lenses) => {
      const { settle, workers } = window.probe;
      await settle(lenses[0]);
      const { mtf } = await settle(lenses[1]);
      const { values, warnings } = mtf.slices().x;
      const slice = { values: [...values], warnings, at: mtf.exactY(300) };
      const late = await settle(lenses[2]);
      const grid = { value: late.mtf.exactXy(100, 200), warnings: late.warnings };
      await settle(lenses[3]);
      return { slice, grid, asked: workers.runs.map(({ hints }) => hints.grid) };
    }, [0, 80, 90, 5].map(lens));
    const [second, third] = [80, 90].map(lens).map(({ pupil, focus }) => Mtf.fromPupil(new Pupil(pupil), focus));
    const { values, warnings } = second.slices().x;
    expect(seen.asked).toEqual([undefined, false, false, true]);
    expect(warnings).not.toEqual([]);
    expect(seen.slice).toEqual({
      values: Array.from(values, (value) => expect.closeTo(value, 12)),
      warnings,
      at: expect.closeTo(second.exactXy(0, 300), 12),
    });
    expect(seen.grid).toEqual({ value: expect.closeTo(third.exactXy(100, 200), 12), warnings: third.warnings });
  });

  it('reads its warnings without the grid, and renders again with more if the page reads the grid after all', async () => {
    const page = await open();
    // Astigmatism at 45° takes the OTF through zero along the diagonals.
    const lens = { pupil: { dia: 10, wavelength: 0.5, zernikes: { terms: { 5: 0.25 } } }, focus: { efl: 20 } };
    const seen = await page.evaluate(async (lens) => {
      const { probe } = window;
      const warnings = [];
      for (const options of [probe.lens(), probe.lens(1), lens]) warnings.push((await probe.settle(options)).warnings);
      const renders = probe.history[0].length;
      const samples = probe.history[0].at(-1).mtf.data.length;
      while (probe.history[0].length === renders) await probe.frame();
      const asked = probe.workers.runs.map(({ hints }) => hints.grid);
      return { warnings, asked, samples, late: probe.history[0].at(-1).warnings };
    }, lens);
    const { warnings } = Mtf.fromPupil(new Pupil(lens.pupil), lens.focus);
    expect(warnings).not.toEqual([]);
    expect(seen).toEqual({
      warnings: [[], [], []],
      asked: [undefined, false, false],
      samples: 256 ** 2,
      late: warnings,
    });
  });

  it.each([true, false])('computes in single precision on request (psf: %s)', async (psf) => {
    const page = await open();
    const data = await page.evaluate(async (options) => [...(await window.probe.settle(options)).mtf.data], {
      ...COMA,
      psf,
      focus: { ...COMA.focus, precision: 'single' },
    });
    expect(largestError(data)).toBeLessThan(1e-5);
    expect(largestError(data)).toBeGreaterThan(1e-10);
  });

  it("leaves the caller's arrays whole, and takes frozen options", async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const axis = Float64Array.of(-5, 5);
      const opd = Object.freeze({ data: new Float64Array(4), x: axis, y: axis, unit: 'nm' });
      const pupil = Object.freeze({ dia: 10, wavelength: 0.5, opd });
      const { mtf } = await window.probe.settle(Object.freeze({ pupil, focus: { efl: 20 }, wavefront: true }));
      return [mtf.cutoff, opd.data.length, axis.length];
    });
    expect(seen).toEqual([1000, 4, 2]);
  });

  it('shares at most four workers among many hooks, and leaves none when they are idle or unmounted', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const { show, settle, history, workers, lens } = window.probe;
      await settle(
        ...Array.from({ length: 12 }, (_, k) => ({ pupil: { dia: k + 1, wavelength: 0.5 }, focus: { efl: 20 } })),
      );
      const cutoffs = history.map((results) => Math.round(results.at(-1).mtf.cutoff));
      const busy = workers.alive;
      const idle = { ...show(undefined), alive: workers.alive };
      const again = show(lens());
      await null;
      show();
      return { cutoffs, busy, idle, again, alive: workers.alive };
    });
    expect(seen.cutoffs).toEqual(Array.from({ length: 12 }, (_, k) => 100 * (k + 1)));
    expect(seen.busy).toBeLessThanOrEqual(4);
    expect(seen.idle).toMatchObject({ pending: false, mtf: undefined, alive: 0 });
    expect(seen.again).toMatchObject({ pending: true, mtf: undefined });
    expect(seen.alive).toBe(0);
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
  });

  it.each([
    { where: 'all is allowed', backend: 'simd', alive: 1 },
    { where: 'there is no Worker', query: '?no-worker', backend: 'simd', alive: 0 },
    { where: 'WebAssembly is forbidden', policy: "script-src 'self'; worker-src blob:", backend: 'portable', alive: 1 },
    { where: 'workers are forbidden', policy: "worker-src 'none'", backend: 'simd', alive: 0 },
    { where: 'both are forbidden', policy: "default-src 'self'", backend: 'portable', alive: 0 },
    { where: 'scripts must be trusted', policy: "require-trusted-types-for 'script'", backend: 'simd', alive: 0 },
  ])('agrees with Node where $where', async ({ policy, query, backend, alive }) => {
    // The browser itself reports what a policy blocks.
    const page = await open({ policy, query, ...(policy && { mayLog: /Content Security Policy|TrustedScriptURL/ }) });
    const seen = await page.evaluate(measure, COMA);
    expect(seen).toMatchObject({ backend, alive });
    expect(largestError(seen.data)).toBeLessThan(1e-12);
  });
});
