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
    // The README's install line takes all that this prints for the tarball's name.
    const name = await consumer.run('npm', ['pack', '--silent', './clone']);
    project.provide('tarball', join(consumer.folder, name.trim()));
  } catch (error) {
    consumer.remove();
    throw error;
  }
  return () => consumer.remove();
}
