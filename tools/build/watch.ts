// Bundles each package again when its source changes, and reruns the unit tests that a change touches.
import { watch } from 'node:fs';
import { join } from 'node:path';
import { startVitest } from 'vitest/node';
import { bundle } from './bundle.js';
import { PROJECTS, ROOT, type Project } from './projects.js';

const NOT_BUNDLED = /\.(test|fixture|generated)\.tsx?$/;
const stale = new Set<Project>();
let bundling: Promise<void> = Promise.resolve();

async function bundleStale(): Promise<void> {
  for (const project of PROJECTS.filter((candidate) => stale.delete(candidate))) {
    await project.generate?.();
    await bundle(project, 'esm');
  }
}

const watchers = PROJECTS.map((project, k) =>
  watch(join(ROOT, project.folder, 'src'), { recursive: true }, (_event, file) => {
    if (!file || !/\.tsx?$/.test(file) || NOT_BUNDLED.test(file)) return;
    // React's workers hold copies of the packages before it.
    for (const later of PROJECTS.slice(k)) if (later === project || later.name === 'react') stale.add(later);
    bundling = bundling.then(bundleStale).catch(console.error);
  }),
);

const vitest = await startVitest('test', process.argv.slice(2), {
  root: ROOT,
  watch: true,
  project: ['unit'],
});
vitest.onClose(() => watchers.forEach((watcher) => watcher.close()));
