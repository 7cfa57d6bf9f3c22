import { fileURLToPath } from 'node:url';
import { unlessFresh } from '../freshness.mjs';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

export type Format = 'esm' | 'cjs';

export interface Project {
  name: string;
  /** From the root. */
  folder: string;
  /** From the project's `src`. */
  entries: string[];
  formats: Format[];
  /**
   * What each file of the build holds. A page's bundler moves whole files between chunks, so code that a page may load
   * lazily needs its own; but Node loads a few large files several times faster than many small ones. By default the
   * build splits only at `import()`.
   */
  split?: 'folders' | 'modules';
  /** Dependencies that are copied into the bundles. */
  inlined?: string[];
  /** The first line of each bundle. */
  banner?: string;
  /** Writes the project's `*.generated.ts` files, and gives the paths of the files that it copied code or data from. */
  generate?: () => Promise<string[]>;
}

/** The kernel takes longer to compile than all the rest, and seldom changes. */
async function compileKernelIfStale(): Promise<string[]> {
  const sources = ['packages/core/kernel', 'tools/kernel'];
  await unlessFresh('kernel', sources, ['packages/core/src/fourier/simd/binary.generated.ts'], async () =>
    (await import('../kernel/compile.js')).compileKernel(`${ROOT}packages/core`),
  );
  return [];
}

/** What is published, each after all that it imports. */
export const PROJECTS: Project[] = [
  {
    name: 'core',
    folder: 'packages/core',
    entries: ['index.ts', 'node/index.ts', 'node/batch-worker.ts'],
    formats: ['esm', 'cjs'],
    split: 'folders',
    // It is only CommonJS, which would keep core from loading in a plain module script.
    inlined: ['fft.js'],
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
    // zip.js has its reader alone only as an ES module, and bmp-ts needs a Buffer put in.
    inlined: ['@zip.js/zip.js/lib/zip-core-reader.js', 'bmp-ts', 'buffer/index.js'],
  },
  {
    name: 'plot',
    folder: 'packages/plot',
    entries: ['index.ts'],
    formats: ['esm', 'cjs'],
    split: 'folders',
    // Only the encoder is used. Were the library shared with io, a page that plots would load its decoder too.
    inlined: ['fast-png'],
    generate: async () => (await import('./colormaps.js')).writeColormaps(ROOT),
  },
  {
    name: 'react',
    folder: 'packages/react',
    entries: ['index.ts'],
    formats: ['esm', 'cjs'],
    split: 'modules',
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
