import { fileURLToPath } from 'node:url';
import { unlessFresh } from '../freshness.mjs';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

export interface Project {
  name: string;
  /** From the root. */
  folder: string;
  /** From the project's `src`. */
  entries: string[];
  formats: ('esm' | 'cjs')[];
  /** The first line of each bundle. */
  banner?: string;
  /** Writes the project's `*.generated.ts` files. */
  generate?: () => Promise<void>;
}

/** The kernel takes longer to compile than all the rest, and seldom changes. */
function compileKernelIfStale(): Promise<void> {
  const sources = ['packages/core/kernel', 'tools/kernel'];
  return unlessFresh('kernel', sources, ['packages/core/src/fourier/simd/binary.generated.ts'], async () =>
    (await import('../kernel/compile.js')).compileKernel(`${ROOT}packages/core`),
  );
}

/** What is published, each after all that it imports. */
export const PROJECTS: Project[] = [
  {
    name: 'core',
    folder: 'packages/core',
    entries: ['index.ts', 'node/index.ts', 'node/batch-worker.ts'],
    formats: ['esm', 'cjs'],
    generate: compileKernelIfStale,
  },
  {
    name: 'rays',
    folder: 'packages/rays',
    entries: ['index.ts'],
    formats: ['esm', 'cjs'],
  },
  {
    name: 'io',
    folder: 'packages/io',
    entries: ['index.ts'],
    formats: ['esm', 'cjs'],
  },
  {
    name: 'plot',
    folder: 'packages/plot',
    entries: ['index.ts'],
    formats: ['esm', 'cjs'],
    generate: async () => (await import('./colormaps.js')).writeColormaps(ROOT),
  },
  {
    name: 'react',
    folder: 'packages/react',
    entries: ['index.ts'],
    formats: ['esm', 'cjs'],
    banner: "'use client';",
    generate: async () => (await import('./inline-worker.js')).inlineWorkers(ROOT),
  },
  {
    name: 'cli',
    folder: 'apps/cli',
    entries: ['main.ts'],
    formats: ['esm'],
  },
];
