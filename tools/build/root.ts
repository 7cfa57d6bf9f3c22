// Gathers the built projects into the root package, where they import each other by path.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { NOTICES_FILE, writeNotices } from './notices.js';
import { PROJECTS, ROOT } from './projects.js';

const DIST = join(ROOT, 'dist');
const SIBLING_IMPORT = /((?:from|import|require)\s*\(?\s*)(["'])@mtf-kit\/(\w+)(\/node)?\2/g;

function linkSiblings(file: string, format: string): void {
  const linked = readFileSync(file, 'utf8').replace(
    SIBLING_IMPORT,
    (_: string, keyword: string, quote: string, name: string, entry = '') => {
      const path = relative(dirname(file), join(DIST, name, format, entry as string, 'index.js'));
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
writeNotices(
  DIST,
  PROJECTS.map(({ folder }) => join(folder, 'dist', NOTICES_FILE)),
);
