import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Bundles the React package's worker, with core, into a module that holds it as text: bundlers then need no set-up. */
export async function inlineWorker(root: string): Promise<void> {
  const folder = join(root, 'packages/react/src/compute');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [join(folder, 'worker.ts')],
    // An install from a git URL has no workspace links, and tsconfig's paths lead to declarations.
    alias: { '@mtf-kit/core': join(root, 'packages/core/dist/esm/index.js') },
    tsconfigRaw: {},
    format: 'iife',
    target: 'es2022',
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'warning',
  });
  writeFileSync(
    join(folder, 'worker-source.generated.ts'),
    `// Bundled from worker.ts.\nexport const WORKER_SOURCE: string = ${JSON.stringify(outputFiles[0].text)};\n`,
  );
}
