import { build, type Plugin } from 'esbuild';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inlineFft } from './inline-fft.js';
import { inlineLibjpeg } from './inline-libjpeg.js';
import { ROOT, type Project } from './projects.js';

/** Whether `require` cannot load a dependency of the project in `folder`. */
function isEsmOnly(specifier: string, folder: string): boolean {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  const path = [folder, ROOT].map((base) => join(base, 'node_modules', name, 'package.json')).find(existsSync);
  if (!path || name.startsWith('@mtf-kit/')) return false;
  const manifest = JSON.parse(readFileSync(path, 'utf8')) as { type?: string; exports?: unknown };
  return manifest.type === 'module' && !JSON.stringify(manifest.exports ?? '').includes('"require"');
}

/** Leaves dependencies out of the bundle, but for fft.js and those that CommonJS could not load, such as d3. */
function externals(name: string, folder: string, format: 'esm' | 'cjs'): Plugin {
  return {
    name: 'externals',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
        if (kind === 'entry-point' || path === 'fft.js' || importer.includes('node_modules')) return undefined;
        // A second entry, one folder down, cannot reach the first by name: dist/cjs has a manifest of its own.
        if (path === `@mtf-kit/${name}`) return { path: '../index.js', external: true };
        return format === 'cjs' && isEsmOnly(path, folder) ? undefined : { path, external: true, sideEffects: false };
      });
    },
  };
}

/** The licence of every dependency that was copied into a bundle. */
export function licences(inputs: string[]): string {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)]
    .map((folder) => `${folder.split('node_modules/').at(-1)}\n\n${licenceOf(join(ROOT, folder))}`)
    .join('\n\n');
}

/** A package's licence file or, failing that, the licence section of its README. */
function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const text = readFileSync(join(folder, file ?? 'README.md'), 'utf8');
  return file ? text : text.slice(Math.max(text.search(/^#+ licen[cs]e/im), 0));
}

/** Bundles a project into `dist/<format>`. One file an entry loads several times faster than one a module. */
export async function bundle(project: Project, format: 'esm' | 'cjs'): Promise<void> {
  const folder = join(ROOT, project.folder);
  const outdir = join(folder, 'dist', format);
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: project.entries.map((entry) => join(folder, 'src', entry)),
    outbase: join(folder, 'src'),
    outdir,
    format,
    bundle: true,
    // Split, several entries would share chunks, and each would be one more file to load.
    splitting: format === 'esm' && project.entries.length === 1,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2022',
    jsx: 'automatic',
    metafile: true,
    logLevel: 'warning',
    banner: { js: project.banner ?? '' },
    // Jest cannot run `import()` in CommonJS, and CommonJS has its own name for the module's file.
    ...(format === 'cjs' && { supported: { 'dynamic-import': false }, define: { 'import.meta.url': '__filename' } }),
    plugins: [inlineLibjpeg, externals(project.name, folder, format), inlineFft],
  });
  const notices = licences(Object.keys(metafile.inputs));
  if (notices) writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES.txt'), notices);
}
