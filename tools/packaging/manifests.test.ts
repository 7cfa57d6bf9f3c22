import { readFileSync } from 'node:fs';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, it, onTestFinished } from 'vitest';
import { PROJECTS } from '../build/projects.js';
import { Consumer } from './consumer.js';
import { manifestOf } from './manifests.js';

const root = manifestOf('.');
const folders = PROJECTS.map(({ folder }) => folder);
const theirs = (ranges = {}) => Object.entries(ranges).filter(([name]) => !name.startsWith('@mtf-kit/'));

it.each(['.', ...folders])('%s packs with nothing that publint warns of', async (folder) => {
  const consumer = new Consumer();
  onTestFinished(() => consumer.remove());
  const tarball = new Uint8Array(readFileSync(await consumer.packBuilt(folder))).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

it.each(['dependencies', 'peerDependencies'])(
  'the root has just the %s of its packages, in the same ranges',
  (field) => {
    const listed = (folder) => theirs(manifestOf(folder)[field]).map(([name, range]) => `${name}@${range}`);
    expect(new Set(listed('.'))).toEqual(new Set(folders.flatMap(listed)));
  },
);

it('the root asks for nothing that only a workspace has, since npm installs it from git', () => {
  const ranges = Object.values({ ...root.dependencies, ...root.devDependencies });
  expect(ranges.filter((range) => /^(workspace|catalog|link|file):/.test(range))).toEqual([]);
});

it.each(folders)("%s has the root's version", (folder) => {
  expect(manifestOf(folder).version).toBe(root.version);
});
