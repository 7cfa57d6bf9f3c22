import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../../tools/build/projects.js';
import { Consumer } from '../../../tools/packaging/consumer.js';
import { filesOf } from '../../../tools/testing/serve.js';

export const BASE = '/some/sub-path/';

/** The files of the static Storybook, with React's development build, or else those in the folder MTF_KIT_SITE. */
export async function buildSite() {
  if (process.env.MTF_KIT_SITE) return filesOf(process.env.MTF_KIT_SITE, BASE);
  const folder = mkdtempSync(join(tmpdir(), 'mtf-kit-site-'));
  const flags = ['--quiet', '--disable-telemetry', '--output-dir', folder];
  try {
    await promisify(execFile)(process.execPath, ['node_modules/storybook/dist/bin/dispatcher.js', 'build', ...flags], {
      cwd: join(import.meta.dirname, '..'),
      env: { ...process.env, NODE_ENV: 'development', MTF_KIT_CHECK_SITE: '1' },
      timeout: 500_000,
    });
    return filesOf(folder, BASE);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs in the page. Loading it anew for each story would take several times as long. */
export function switchTo({ id, type }) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  return new Promise((resolve) => {
    for (const event of [type === 'docs' ? 'docsRendered' : 'storyFinished', 'storyUnchanged', 'storyMissing']) {
      channel.once(event, () => resolve());
    }
    channel.emit('setCurrentStory', { storyId: id, viewMode: type });
  });
}

/** Runs in the page. `args` has a key for every control, so that setting them all undoes any change. */
export async function describeStory(storyId) {
  const { moduleExport, argTypes, initialArgs } = await window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
  const args = Object.fromEntries(Object.keys(argTypes).map((name) => [name, initialArgs[name]]));
  return { name: moduleExport.name, argTypes, args };
}

/** Runs in the page. Makes each change alone, as a control does, and lists those that gave an error or cost a plot. */
export async function tryChanges({ id, args, changes }) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const countShown = () => all('#storybook-root :is(svg[role=img], table)').length;
  const count = countShown();
  const broken = [];
  for (const [name, value] of changes) {
    await new Promise((resolve) => {
      channel.once('storyFinished', resolve);
      channel.emit('updateStoryArgs', { storyId: id, updatedArgs: { ...args, [name]: value } });
    });
    while (name !== 'loading' && all('[aria-busy=true]').length > 0) await new Promise(requestAnimationFrame);
    const errors = all('[role=alert], .sb-show-errordisplay #error-message').map(({ textContent }) => textContent);
    if (errors.length > 0 || countShown() < count) broken.push(`${name} = ${value}: ${errors}`);
  }
  return broken;
}

/** Each choice that a control offers, or the extremes of them, other than the value that it starts with. */
export function valuesToTry({ control, options = [] }, initial) {
  if (!control || control.disable) return [];
  const values = {
    boolean: [true, false],
    range: [control.min, control.max],
    select: [...options, undefined],
    'inline-radio': options,
    'inline-check': [[], options],
    text: ['', '<b>Text</b>'],
    // These two are what the buttons "Set number" and "Set object" give.
    number: [0],
    object: [{}],
  }[control.type];
  return values.filter((value) => value !== initial);
}

/**
 * Pastes modules into a project that has only mtf-kit and React, under the tsconfig that `tsc --init` writes with the
 * stricter parts of Vite's, and then loads them. Rejects with any error.
 */
export async function checkAsPasted(modules: Record<string, string>) {
  const project = new Consumer();
  const tsc = (...flags) => project.run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags]);
  try {
    project.write({ 'package.json': '{ "private": true, "type": "module" }' });
    project.link({
      'mtf-kit': ROOT,
      react: join(ROOT, 'node_modules/react'),
      '@types': join(ROOT, 'node_modules/@types'),
    });
    for (const [name, code] of Object.entries(modules)) project.write({ [`${name}.tsx`]: code });
    await tsc('--init');
    await tsc(
      '--types',
      'node',
      '--lib',
      'es2022,dom',
      '--noUnusedLocals',
      '--declaration',
      'false',
      '--declarationMap',
      'false',
    );
    project.write({
      'all.js': Object.keys(modules)
        .map((name) => `import './${name}.js';`)
        .join('\n'),
    });
    await project.run(process.execPath, ['all.js']);
  } finally {
    project.remove();
  }
}
