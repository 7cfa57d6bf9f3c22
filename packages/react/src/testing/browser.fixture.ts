import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../../tools/testing/chromium.js';
import { serve, type Files } from '../../../../tools/testing/serve.js';
import { watchPage } from '../../../../tools/testing/watch-page.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const require = createRequire(import.meta.url);

/** Bundles `contents` with the development build of a version of React, which reports what production would hide. */
async function bundle(contents: string, react: number, platform: 'browser' | 'node'): Promise<Files> {
  const reactDom = react === 18 ? 'react-dom-18' : 'react-dom';
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE, loader: 'tsx' },
    absWorkingDir: HERE,
    outdir: HERE,
    bundle: true,
    write: false,
    platform,
    ...(platform === 'browser' && { format: 'esm', splitting: true }),
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    define: { 'process.env.NODE_ENV': '"development"' },
    alias: {
      scheduler: createRequire(require.resolve(reactDom)).resolve('scheduler'),
      ...(react === 18 && { react: 'react-18', 'react-dom': reactDom }),
    },
    logLevel: 'error',
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

/** The HTML that a server, with no DOM, renders for an expression over `kit`. */
export async function renderOnServer(expression: string, react: number): Promise<string> {
  const imports = `import { kit } from './page.fixture.ts'; import { renderToString } from 'react-dom/server';`;
  const files = await bundle(`${imports} result.html = renderToString(${expression});`, react, 'node');
  const result = { html: '' };
  new Function('require', 'result', files['/stdin.js'] as string)(require, result);
  return result.html;
}

const scripts = new Map<string, Promise<Files>>();

/** The files of a page that has `kit`, and `html` in its element #root, and that runs the TSX in `script`. */
export async function pageFiles({ react = 19, html = '', css = '', script = '' } = {}): Promise<Files> {
  const key = `${react} ${script}`;
  if (!scripts.has(key)) {
    scripts.set(key, bundle(`import { kit } from './page.fixture.ts'; kit.start(); ${script}`, react, 'browser'));
  }
  return {
    ...(await scripts.get(key)),
    '/page.css': `body { margin: 0; font-family: sans-serif } h1 { position: absolute; clip-path: inset(50%) } ${css}`,
    '/index.html': `<!doctype html><html lang="en"><title>Plots</title><meta name="viewport" content="width=device-width">
      <link rel="stylesheet" href="page.css"><script type="module" src="stdin.js"></script>
      <main><h1>Plots</h1><div id="root">${html}</div></main>`,
  };
}

interface PageOptions extends BrowserContextOptions {
  react?: number;
  html?: string;
  css?: string;
  script?: string;
  /** A content security policy. */
  policy?: string;
  /** What the console may complain of. */
  mayLog?: RegExp;
}

/** Gives the tests of a file a way to open pages. Any error or warning in a page's console fails its test. */
export function usePages() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async ({ react, html, css, script, policy, mayLog = /^$/, ...context }: PageOptions = {}) => {
    const site = await serve(
      await pageFiles({ react, html, css, script }),
      policy ? { 'content-security-policy': policy } : {},
    );
    const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, ...context });
    page.setDefaultTimeout(60_000);
    const faults = await watchPage(page, site.url);
    onTestFinished(async () => {
      await page.close();
      site.close();
      expect(faults.filter((fault) => !mayLog.test(fault))).toEqual([]);
    });
    await page.goto(site.url);
    return page;
  };
}

/** The value of an expression in the page, once nothing more is to be drawn. */
export function settled(page: Page, expression = 'undefined'): Promise<unknown> {
  return page.evaluate(`kit.settle().then(() => ${expression})`);
}

/** Runs a gesture, and waits until the page has seen its pointers lift. A touch is acknowledged before it is handled. */
export async function gesture(page: Page, act: () => Promise<unknown>, pointers = 1): Promise<void> {
  const before = await page.evaluate<number>('kit.lifted');
  await act();
  await page.evaluate(`kit.until(() => kit.lifted >= ${before + pointers})`);
}

/** Drops a file on the page's first button, and waits for what comes of it. */
export async function dropFile(page: Page, contents: Uint8Array | string, name: string): Promise<void> {
  const base64 = Buffer.from(contents).toString('base64');
  expect(await page.evaluate(`kit.drop('${base64}', ${JSON.stringify(name)})`)).toBe(true);
  await page.evaluate('kit.finish()');
}

/** What axe finds wrong with the page. */
export async function audit(page: Page): Promise<unknown> {
  await settled(page);
  await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') });
  return page.evaluate(`axe.run({ rules: { 'target-size': { enabled: true } } }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => id + ': ' + target)))`);
}

/** The point of the page that lies at fractions of a plot's frame, from its bottom left. */
export async function inFrame(page: Page, across: number, up: number, index = 0): Promise<[number, number]> {
  await settled(page);
  const { x, y, width, height } = await page.getByRole('application').nth(index).boundingBox();
  return [x + across * width, y + (1 - up) * height];
}

/** The text of each read-out on the page. */
export function readouts(page: Page): Promise<unknown> {
  return settled(
    page,
    `[...document.querySelectorAll('.mtf-readout')].map((box) => box.innerText.replace(/\\s+/g, ' '))`,
  );
}

/** Drags the mouse between two places in a plot's frame, which are given as for `inFrame`. */
export async function drag(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  await page.mouse.move(...(await inFrame(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await inFrame(page, ...to)), { steps: 3 });
  await gesture(page, () => page.mouse.up());
}
