import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../build/projects.js';

/** What some exports of the root package cost a page, React aside: the minified code, and its gzipped size in bytes. */
export async function gzippedBundle(names: string, entry: string): Promise<{ code: string; bytes: number }> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from 'mtf-kit/${entry}';`, resolveDir: ROOT },
    external: ['react', 'react-dom'],
    tsconfigRaw: {},
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
  });
  const [{ text, contents }] = outputFiles;
  return { code: text, bytes: gzipSync(contents).length };
}
