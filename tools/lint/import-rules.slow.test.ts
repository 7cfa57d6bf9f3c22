import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { ROOT } from '../build/projects.js';

const eslint = new ESLint({ cwd: ROOT });

async function isRefused(folder, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/src/probe.ts` });
  return messages.some(({ ruleId }) => ruleId?.startsWith('no-restricted'));
}

it.each([
  ['packages/core', []],
  ['packages/rays', ['core']],
  ['packages/io', ['core', 'rays']],
  ['packages/plot', ['core']],
  ['packages/react', ['core', 'rays', 'io', 'plot']],
  ['apps/cli', ['core', 'rays', 'io', 'plot']],
  ['apps/docs', ['core', 'rays', 'io', 'plot', 'react']],
])('lint lets %s import only %j of our packages', async (folder, allowed) => {
  for (const name of ['core', 'rays', 'io', 'plot', 'react', 'cli']) {
    expect(await isRefused(folder, `import '@mtf-kit/${name}';`), name).toBe(!allowed.includes(name));
  }
});

it.each([
  "export * from '@mtf-kit/react';",
  "await import('@mtf-kit/react');",
  "import '../../react/src/index.js';",
  "import 'mtf-kit/react';",
  "import '@mtf-kit/core/node';",
  "import 'node:fs';",
])('lint refuses %s in plot', async (code) => {
  expect(await isRefused('packages/plot', code)).toBe(true);
});

it('lint lets plot import the types of rays', async () => {
  expect(await isRefused('packages/plot', "import type { Prescription } from '@mtf-kit/rays';")).toBe(false);
});

it.each([
  ['model', "import '../pupil/pupil.js';", true],
  ['model', "import type { Pupil } from '../pupil/pupil.js';", true],
  ['model', "await import('../pupil/zernike/terms.js');", true],
  ['pupil/zernike', "export * from '../pupil.js';", true],
  ['pupil', "import '../index.js';", true],
  ['pupil', "import '../model/grid.js';", false],
  ['pupil', "import './zernike/terms.js';", false],
])("in core's %s, that %s closes a cycle between folders is %s", async (folder, code, closes) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/core/src/${folder}/probe.ts` });
  expect(messages.some(({ ruleId }) => ruleId === 'mtf-kit/no-folder-cycle')).toBe(closes);
});
