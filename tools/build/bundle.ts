import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { inlineLibjpeg } from './inline-libjpeg.js';
import { ROOT, type Format, type Project } from './projects.js';

/** Whether `require` cannot load a dependency of the project in `folder`. */
function isEsmOnly(specifier: string, folder: string): boolean {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  const path = [folder, ROOT].map((base) => join(base, 'node_modules', name, 'package.json')).find(existsSync);
  if (!path || name.startsWith('@mtf-kit/')) return false;
  const manifest = JSON.parse(readFileSync(path, 'utf8')) as { type?: string; exports?: unknown };
  return manifest.type === 'module' && !JSON.stringify(manifest.exports ?? '').includes('"require"');
}

/**
 * Leaves dependencies out of the bundle, but for two kinds. CommonJS cannot load those that are only ES modules, such as
 * d3. And a project may name some as `inlined`.
 */
function externals({ name, inlined }: Project, folder: string, format: Format): Plugin {
  return {
    name: 'externals',
    resolveId(id, importer) {
      const isPackage = /^[@a-z]/.test(id) && importer !== undefined;
      if (!isPackage || inlined?.includes(id) || importer.slice(ROOT.length).includes('node_modules')) return null;
      // A second entry, one folder down, cannot reach the first by name: dist/cjs has a manifest of its own.
      if (id === `@mtf-kit/${name}`) return { id: '../index.js', external: 'absolute' };
      return format === 'cjs' && isEsmOnly(id, folder) ? null : { id, external: true, moduleSideEffects: false };
    },
  };
}

/** A generated module is a worker's or the kernel's text, which a source map would only repeat. */
const unmapGenerated: Plugin = {
  name: 'unmap-generated',
  transform: { filter: { id: /\.generated\.ts$/ }, handler: (code) => ({ code, map: { mappings: '' } }) },
};

/**
 * fast-png makes a text encoder and a decoder as it loads, and Jest's jsdom has neither. A picture is written without
 * them, so there they may be empty.
 */
const loadWithoutTextCodecs: Plugin = {
  name: 'load-without-text-codecs',
  transform: {
    filter: { id: /node_modules.(fast-png|iobuffer)\b/, code: /new Text(En|De)coder/ },
    handler: (code) => ({
      code: `const { TextEncoder = class {}, TextDecoder = class {} } = globalThis;${code}`,
      map: null,
    }),
  },
};

/** bmp-ts uses Node's global Buffer, which a browser lacks. */
const supplyBuffer: Plugin = {
  name: 'supply-buffer',
  transform: {
    filter: { id: /node_modules.bmp-ts\b/, code: /\bBuffer\./ },
    handler(code) {
      const path = createRequire(join(ROOT, 'package.json')).resolve('buffer/index.js');
      return { code: `import { Buffer } from ${JSON.stringify(path)};${code}`, map: null };
    },
  },
};

/** The name of the file that a module of `source` goes into, or null to leave that to the bundler. */
function chunkOf(module: string, source: string, { split }: Project): string | null {
  const path = relative(source, module).replaceAll(sep, '/');
  const [, dependency] = /.*node_modules\/(?:@[^/]+\/)?([^/]+)/.exec(path) ?? [];
  if (dependency) return `vendor/${dependency.replace(/\.js$/, '')}`;
  if (path.startsWith('..') || path === 'index.ts') return null;
  return (split === 'folders' ? path.split('/')[0] : path).replace(/\.tsx?$/, '');
}

/** Bundles a project into `dist/<format>`, and gives the paths of the files that went into it. */
export async function bundle(project: Project, format: Format): Promise<string[]> {
  const folder = join(ROOT, project.folder);
  const [source, dir] = [join(folder, 'src'), join(folder, 'dist', format)];
  const inputs: string[] = [];
  for (const entry of project.entries) {
    const split = entry === 'index.ts' ? project.split : undefined;
    const { output } = await build({
      cwd: ROOT,
      input: { [entry.replace(/\.tsx?$/, '')]: join(source, entry) },
      platform: 'neutral',
      resolve: { mainFields: ['module', 'main'], extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } },
      tsconfig: false,
      preserveEntrySignatures: 'allow-extension',
      transform: {
        target: 'es2022',
        jsx: 'react-jsx',
        define: format === 'cjs' ? { 'import.meta.url': '__filename' } : {},
      },
      checks: { pluginTimings: false },
      plugins: [
        inlineLibjpeg(dir, format, inputs),
        externals(project, folder, format),
        unmapGenerated,
        supplyBuffer,
        project.inlined?.includes('fast-png') && loadWithoutTextCodecs,
      ],
      output: {
        dir,
        format,
        banner: project.banner,
        chunkFileNames: '[name].js',
        exports: 'named',
        esModule: true,
        minifyInternalExports: false,
        sourcemap: true,
        // Jest cannot run `import()` in CommonJS.
        dynamicImportInCjs: false,
        codeSplitting: split && {
          includeDependenciesRecursively: false,
          groups: [{ name: (module) => chunkOf(module, source, project) }],
        },
      },
    });
    inputs.push(...output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])));
  }
  return inputs;
}
