// Gathers the built projects into the root package, where they import each other by path.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { NOTICES_FILE, writeNotices } from './notices.js';
import { PROJECTS, ROOT } from './projects.js';
import { buildSingleFile } from './single-file.js';

const DIST = join(ROOT, 'dist');
const SIBLING_IMPORT = /((?:from|import|require)\s*\(?\s*)(["'])@mtf-kit\/(\w+)(\/node|\/[\w-]+\.js)?\2/g;

const NAMED_IMPORT = /^import \{ (.*) \} from "(.*)";$/gm;

/**
 * Makes imports of a sibling skip its index, and name the files that it re-exports. Through an index, esbuild gives a
 * page every one of those files that any of its lazy chunks uses. Each line stays one line, for the source maps.
 */
function skipIndexes(code: string): string {
  return code.replace(NAMED_IMPORT, (line: string, names: string, specifier: string) => {
    const sibling = PROJECTS.find(({ name, split }) => specifier === `@mtf-kit/${name}` && split === 'folders');
    if (!sibling) return line;
    const parts = [...readFileSync(join(ROOT, sibling.folder, 'dist/esm/index.js'), 'utf8').matchAll(NAMED_IMPORT)];
    const imports = names.split(', ').map((name) => {
      const [, , part = './index.js'] = parts.find(([, held]) => held.split(', ').includes(name.split(' ')[0])) ?? [];
      return `import { ${name} } from "${specifier}${part.slice(1)}";`;
    });
    return imports.join(' ');
  });
}

function linkSiblings(file: string, format: string): void {
  const linked = skipIndexes(readFileSync(file, 'utf8')).replace(
    SIBLING_IMPORT,
    (_: string, keyword: string, quote: string, name: string, entry = '') => {
      const target = join(DIST, name, format, entry as string);
      const path = relative(dirname(file), target.endsWith('.js') ? target : join(target, 'index.js'));
      return `${keyword}${quote}${path.startsWith('.') ? '' : './'}${path.replaceAll(sep, '/')}${quote}`;
    },
  );
  writeFileSync(file, linked);
}

rmSync(DIST, { recursive: true, force: true });
for (const { name, folder, formats } of PROJECTS) {
  const filter = (path: string): boolean => !path.endsWith(NOTICES_FILE);
  cpSync(join(ROOT, folder, 'dist'), join(DIST, name), { recursive: true, filter });
  for (const format of formats) {
    const files = readdirSync(join(DIST, name, format), { recursive: true, encoding: 'utf8' });
    for (const file of files) if (/\.[jt]s$/.test(file)) linkSiblings(join(DIST, name, format, file), format);
  }
}
const copied = await buildSingleFile(join(DIST, 'browser/mtf-kit.js'));
writeNotices(DIST, [...PROJECTS.map(({ folder }) => join(folder, 'dist', NOTICES_FILE)), ...copied]);
