import { build, type BuildOptions } from 'esbuild';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build as rolldown } from 'rolldown';
import { ROOT } from '../build/projects.js';
import { Consumer } from './consumer.js';

/** Minified code, and its gzipped size in bytes. */
interface Cost {
  code: string;
  bytes: number;
}

const PAGE = {
  external: ['react', 'react-dom'],
  tsconfigRaw: {},
  format: 'esm',
  bundle: true,
  minify: true,
  write: false,
  logLevel: 'error',
} satisfies BuildOptions;

/** What some exports of the root package cost a page that is not split, React aside. */
export async function gzippedBundle(names: string, entry: string): Promise<Cost> {
  const stdin = { contents: `export { ${names} } from 'mtf-kit/${entry}';`, resolveDir: ROOT };
  const [{ text, contents }] = (await build({ ...PAGE, stdin })).outputFiles;
  return { code: text, bytes: gzipSync(contents).length };
}

interface Chunk {
  name: string;
  code: string;
  /** The names of the chunks that it loads at once. */
  imports: string[];
}

async function splitByEsbuild(entry: string): Promise<Chunk[]> {
  const { outputFiles, metafile } = await build({
    ...PAGE,
    entryPoints: [entry],
    outdir: 'unwritten',
    splitting: true,
    metafile: true,
  });
  return Object.entries(metafile.outputs).map(([path, { imports }]) => ({
    name: basename(path),
    code: outputFiles.find((file) => basename(file.path) === basename(path))?.text ?? '',
    imports: imports.flatMap((other) => (other.kind === 'import-statement' ? basename(other.path) : [])),
  }));
}

async function splitByRolldown(entry: string): Promise<Chunk[]> {
  const { output } = await rolldown({
    input: entry,
    external: /^react($|[/-])/,
    logLevel: 'silent',
    write: false,
    output: { minify: true },
  });
  return output.flatMap((file) =>
    file.type === 'chunk' ? { name: file.fileName, code: file.code, imports: file.imports } : [],
  );
}

/** What a page of these modules loads before any `import()`, React aside. Its entry is page.js. Vite bundles with rolldown. */
export async function firstLoad(bundler: 'esbuild' | 'rolldown', modules: Record<string, string>): Promise<Cost> {
  const project = new Consumer();
  try {
    project.write(modules);
    project.link({ 'mtf-kit': ROOT });
    const chunks = await { esbuild: splitByEsbuild, rolldown: splitByRolldown }[bundler](
      join(project.folder, 'page.js'),
    );
    const loaded = new Set(chunks.filter(({ name }) => name === 'page.js'));
    for (const { imports } of loaded) for (const chunk of chunks) if (imports.includes(chunk.name)) loaded.add(chunk);
    const code = [...loaded].map((chunk) => chunk.code).join('\n');
    return { code, bytes: gzipSync(code).length };
  } finally {
    project.remove();
  }
}
