import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../../../tools/testing/chromium.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Bundles `contents` with the development build of a version of React, which reports what production would hide. */
export async function bundle(contents: string, react: number, platform: 'browser' | 'node' = 'browser') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    absWorkingDir: HERE,
    bundle: true,
    write: false,
    platform,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    alias: react === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
  });
  return outputFiles[0].text;
}

/** The HTML that a server, with no DOM, renders for an expression over `kit`. */
export async function renderOnServer(expression: string, react: number): Promise<string> {
  const imports = `import { kit } from './page.fixture.ts'; import { renderToString } from 'react-dom/server';`;
  const code = await bundle(`${imports} result.html = renderToString(${expression});`, react, 'node');
  const result = { html: '' };
  new Function('require', 'result', code)(createRequire(import.meta.url), result);
  return result.html;
}

/** Gives the tests of a file a way to open pages. Any error or warning in a page's console fails its test. */
export function usePages() {
  let browser: Browser;
  const scripts = new Map<number, string>();
  const pages: Page[] = [];
  const complaints: string[] = [];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(complaints.splice(0)).toEqual([]);
  });

  return async ({
    react = 19,
    html = '',
    css = '',
    ...context
  }: { react?: number; html?: string; css?: string } & BrowserContextOptions = {}) => {
    if (!scripts.has(react))
      scripts.set(react, await bundle(`import { kit } from './page.fixture.ts'; window.kit = kit;`, react));
    const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, ...context });
    pages.push(page);
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    await page.setContent(
      `<!doctype html><html lang="en"><title>Plots</title><meta name="viewport" content="width=device-width">
      <style>body { margin: 0; font-family: sans-serif } ${css}</style>
      <main><h1 style="position: absolute; left: -999px">Plots</h1><div id="root">${html}</div></main>`,
    );
    await page.addScriptTag({ content: scripts.get(react) });
    // A resize loop is reported to the window alone.
    await page.evaluate(`addEventListener('error', (event) => console.error(event.message))`);
    return page;
  };
}

/** The point of the page that lies at fractions of a plot's frame, from its bottom left. */
export async function inFrame(page: Page, across: number, up: number, index = 0): Promise<[number, number]> {
  const { x, y, width, height } = await page.getByRole('application').nth(index).boundingBox();
  return [x + across * width, y + (1 - up) * height];
}
