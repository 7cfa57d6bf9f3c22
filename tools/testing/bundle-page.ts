import { build } from 'esbuild';
import type { Files } from './serve.js';

/** A page that runs one script, bundled with the built packages, and has an element #root. */
export async function bundlePage(entry: string, mode: 'development' | 'production'): Promise<Files> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    write: false,
    // The workspace's tsconfig would lead from a package's name to its declarations.
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  });
  return {
    '/index.html':
      '<!doctype html><title>Test</title><div id="root"></div><script type="module" src="page.js"></script>',
    '/page.js': outputFiles[0].text,
  };
}
