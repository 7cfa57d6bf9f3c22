import { build } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NOTICES_FILE, noticesText } from './notices.js';
import { PROJECTS, ROOT } from './projects.js';

/**
 * Bundles the built packages and React into one script for a plain page, and gives the paths of what it copied.
 * A user takes that file alone, so it ends with all the licences.
 */
export async function buildSingleFile(outfile: string): Promise<string[]> {
  const libraries = PROJECTS.filter(({ formats }) => formats.includes('cjs'));
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['packages/react/src/standalone.ts'],
    // An install from a git URL has no workspace links.
    alias: Object.fromEntries(
      libraries.map(({ name, folder }) => [`@mtf-kit/${name}`, join(ROOT, folder, 'dist/esm/index.js')]),
    ),
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    define: { 'process.env.NODE_ENV': '"production"' },
    format: 'iife',
    globalName: 'globalThis.MtfKit',
    target: 'es2022',
    bundle: true,
    minify: true,
    legalComments: 'none',
    write: false,
    metafile: true,
    logLevel: 'warning',
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  const copied = [...inputs, ...libraries.map(({ folder }) => join(folder, 'dist', NOTICES_FILE))];
  const licences = `${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}\n${noticesText(copied)}`;
  mkdirSync(dirname(outfile), { recursive: true });
  // The byte order mark makes a browser read the script as UTF-8, whatever encoding its page has.
  writeFileSync(outfile, `\uFEFF${outputFiles[0].text}/*! mtf-kit\n\n${licences.replaceAll('*/', '* /')}*/\n`);
  return copied;
}
