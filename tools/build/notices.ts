import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { ROOT } from './projects.js';

export const NOTICES_FILE = 'THIRD-PARTY-LICENSES.txt';
const RULE = `\n\n${'='.repeat(80)}\n\n`;

/** The text in `notices/` where a package lacks one, else its licence files, else that section of its README. */
function licenceOf(folder: string): string {
  const supplied = join(ROOT, 'tools/build/notices', `${basename(folder)}.txt`);
  if (existsSync(supplied)) return readFileSync(supplied, 'utf8');
  const names = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []));
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const files = names.filter((name) => /^(licen[cs]e|notice|copying)/i.test(name));
  if (files.length > 0) return files.map(read).join('\n');
  const readme = names.filter((name) => /^readme/i.test(name)).map(read);
  const [section] = /^#+ licen[cs]e[^]*copyright[^]*/im.exec(readme.join()) ?? [];
  if (!section) throw new Error(`${basename(folder)} is bundled, and has no licence text. Add it as ${supplied}.`);
  return section;
}

/** The notices that a copy of a file must carry: its package's, or those of the build of ours that it belongs to. */
function noticesOf(path: string): string[] {
  const file = resolve(ROOT, path).replaceAll('\\', '/');
  const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/.exec(file.replace(ROOT, '')) ?? [];
  if (folder) return [`${name}\n\n${licenceOf(resolve(ROOT, folder)).trim()}`];
  const [dist] = /^.*\/dist\//.exec(file) ?? [];
  return dist && existsSync(dist + NOTICES_FILE)
    ? readFileSync(dist + NOTICES_FILE, 'utf8')
        .trim()
        .split(RULE)
    : [];
}

/** The licences of everything that a build copied, given the paths of the files. It is empty where none is needed. */
export function noticesText(copied: string[]): string {
  const notices = [...new Set(copied.flatMap(noticesOf))].sort();
  return notices.length === 0 ? '' : `${notices.join(RULE)}\n`;
}

/** Writes the licences of everything that was copied into a `dist` folder. */
export function writeNotices(dist: string, copied: string[]): void {
  const text = noticesText(copied);
  if (!text) return;
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, NOTICES_FILE), text);
}
