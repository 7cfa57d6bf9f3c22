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
  ['packages/io', ['core']],
  ['packages/plot', ['core']],
  ['packages/react', ['core', 'io', 'plot']],
  ['apps/cli', ['core', 'io', 'plot']],
  ['apps/docs', ['core', 'io', 'plot', 'react']],
])('lint lets %s import only %j of our packages', async (folder, allowed) => {
  for (const name of ['core', 'io', 'plot', 'react', 'cli']) {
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
