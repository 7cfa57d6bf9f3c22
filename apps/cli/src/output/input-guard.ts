import { fstatSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { STANDARD_INPUT } from '../terminal/read-bytes.js';

/** The same for every link to a file, and for every spelling of its path. Undefined where there is no file. */
function identity(path: string): string | undefined {
  try {
    const { dev, ino } = path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    return ino ? `${dev}:${ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Gives a test of whether a path leads to one of the inputs, a file on standard input included. */
export function inputGuard(inputs: readonly string[]): (path: string) => boolean {
  const known = new Set(inputs.flatMap((path) => [resolve(path), identity(path) ?? []].flat()));
  return (path) => known.has(resolve(path)) || known.has(identity(resolve(path)) ?? '');
}
