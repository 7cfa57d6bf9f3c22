import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { ROOT } from '../../build/projects.js';
import { Consumer } from '../consumer.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The path of what `npm pack` makes of the last commit. */
    tarball: string;
  }
}

/** Runs `npm pack` in a fresh clone, scripts and all, as someone with only Node and npm would. */
export default async function setUp(project: TestProject): Promise<() => void> {
  const consumer = new Consumer();
  try {
    await consumer.run('git', ['clone', '--quiet', ROOT, 'clone']);
    await consumer.run('npm', ['pack', './clone']);
  } catch (error) {
    consumer.remove();
    throw error;
  }
  const [name] = readdirSync(consumer.folder).filter((file) => file.endsWith('.tgz'));
  project.provide('tarball', join(consumer.folder, name));
  return () => consumer.remove();
}
