import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const NOT_SOURCE = /^(node_modules|dist|LICENSE)$|\.(generated|test)\.tsx?$/;

/**
 * @param {import('node:crypto').Hash} hash
 * @param {string} path
 */
function digest(hash, path) {
  if (!existsSync(path)) return;
  if (!statSync(path).isDirectory()) {
    hash.update(relative(ROOT, path)).update(readFileSync(path));
    return;
  }
  for (const name of readdirSync(path).sort()) if (!NOT_SOURCE.test(name)) digest(hash, join(path, name));
}

/**
 * Runs a step unless its products exist and its sources are as they were when it last finished.
 * @param {string} name
 * @param {string[]} sources files and folders, from the root
 * @param {string[]} products files and folders, from the root
 * @param {() => void | Promise<void>} step
 */
export async function unlessFresh(name, sources, products, step) {
  const hash = createHash('sha256');
  for (const source of sources) digest(hash, join(ROOT, source));
  const current = hash.digest('hex');
  const stamp = join(ROOT, 'node_modules', '.cache', `mtf-kit-${name}`);
  const made = [stamp, ...products.map((product) => join(ROOT, product))].every((path) => existsSync(path));
  if (made && readFileSync(stamp, 'utf8') === current) return;
  await step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, current);
}
