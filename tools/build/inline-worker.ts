import { build, type Plugin } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { LIBJPEG_FILE } from './inline-libjpeg.js';

/** The folders of the React package that have a worker.ts. */
const FOLDERS = ['compute', 'file'];

/** Leaves libjpeg-turbo out. The page puts the io package's copy in front of the worker's script: see worker-script.ts. */
const borrowLibjpeg: Plugin = {
  name: 'borrow-libjpeg',
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) =>
      basename(path) === LIBJPEG_FILE ? { contents: 'export default globalThis.startLibjpeg;' } : undefined,
    );
  },
};

/** Bundles each worker of the React package into a module that holds it as text: bundlers then need no set-up. */
export async function inlineWorkers(root: string): Promise<string[]> {
  const source = join(root, 'packages/react/src');
  const built = (name: string): string => join(root, 'packages', name, 'dist/esm/index.js');
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: FOLDERS.map((folder) => join(source, folder, 'worker.ts')),
    outdir: source,
    // An install from a git URL has no workspace links, and tsconfig's paths lead to declarations.
    alias: { '@mtf-kit/core': built('core'), '@mtf-kit/rays': built('rays'), '@mtf-kit/io': built('io') },
    plugins: [borrowLibjpeg],
    tsconfigRaw: {},
    format: 'iife',
    target: 'es2022',
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    logLevel: 'warning',
  });
  for (const { path, text } of outputFiles) {
    writeFileSync(
      path.replace(/\.js$/, '-source.generated.ts'),
      `// Bundled from worker.ts.\nexport const WORKER_SOURCE: string = ${JSON.stringify(text)};\n`,
    );
  }
  return Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
}
