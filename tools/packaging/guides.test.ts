import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../build/projects.js';
import { Consumer } from './consumer.js';

const GUIDES = join(ROOT, 'docs/guides');
const names = existsSync(GUIDES) ? readdirSync(GUIDES).filter((name) => name.endsWith('.md')) : [];
const PAGES = ['README.md', ...names.map((name) => `docs/guides/${name}`)];
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page) =>
  [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, code]) => ({ language, code }));

/** A project with mtf-kit, React and the guides' files. */
function newProject() {
  const project = new Consumer();
  onTestFinished(() => project.remove());
  project.write({ 'package.json': '{ "private": true, "type": "module" }' });
  project.link({ 'mtf-kit': ROOT });
  for (const name of ['react', 'react-dom', '@types']) project.link({ [name]: join(ROOT, 'node_modules', name) });
  if (existsSync(join(GUIDES, 'files'))) cpSync(join(GUIDES, 'files'), project.folder, { recursive: true });
  return project;
}

/** A line `npx mtf-kit …` as JavaScript. It must exit with 0, or with N if it ends in `# exits N`. */
function commandAsCode(line) {
  const status = Number(/# exits (\d)/.exec(line)?.[1] ?? 0);
  const command = line.replaceAll('npx mtf-kit', `"${process.execPath}" node_modules/mtf-kit/dist/cli/esm/main.js`);
  return `$shell(${JSON.stringify(command)}, ${status});`;
}

/** A page's JavaScript and commands as one module, in their order. A line `console.log(…); // text` must print the text. */
function programOf(page) {
  const steps = blocksOf(page).flatMap(({ language, code }) => {
    if (language === 'js')
      return code.replace(
        /console\.log\((.*)\); \/\/ (.*)/g,
        (_, args, text) => `$prints(${JSON.stringify(text)}, ${args});`,
      );
    if (language !== 'sh' || page === 'README.md') return [];
    return (code.replaceAll('\\\n', ' ').match(/^npx mtf-kit.*/gm) ?? []).map(commandAsCode);
  });
  return `
    import $assert from 'node:assert/strict';
    import { spawnSync as $spawn } from 'node:child_process';
    import { format as $format } from 'node:util';
    const $squeeze = (text) => text.replace(/\\s+/g, ' ').trim();
    const $prints = (text, ...args) => $assert.equal($squeeze($format(...args)), $squeeze(text));
    function $shell(command, expected) {
      const { status, stdout, stderr } = $spawn(command, { shell: true, encoding: 'utf8', timeout: 100_000 });
      $assert.equal(status, expected, [command, stdout, stderr].join('\\n'));
    }
    ${steps.join('\n')}
    console.log('Reached the end.');`;
}

describe.each(PAGES)('%s', (page) => {
  it('has code that runs, and prints what it says', async () => {
    const project = newProject();
    project.write({ 'page.mjs': programOf(page) });
    expect(await project.run(process.execPath, ['page.mjs'])).toMatch(/Reached the end\.\n$/);
  });

  it('has a picture', () => {
    expect(textOf(page)).toMatch(/images\/[\w-]+\.(svg|png)/);
  });
});

it('the React examples, and all the code of the README, check under the tsconfig that tsc --init writes', async () => {
  const project = newProject();
  for (const page of PAGES) {
    const checked = blocksOf(page).filter(
      ({ language }) => /^tsx?$/.test(language) || (page === 'README.md' && language === 'js'),
    );
    checked.forEach(({ code }, k) => project.write({ [`${page}-${k}.tsx`]: code }));
  }
  await project.run(process.execPath, [TSC, '--init']);
  expect(await project.run(process.execPath, [TSC, '--noEmit', '--types', 'node'])).toBe('');
});
