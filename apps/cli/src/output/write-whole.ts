import { MtfError } from '@mtf-kit/core';
import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withTidyExit } from '../terminal/interrupt.js';
import { systemError } from '../terminal/system-error.js';

/** A folder and those of its parents that do not exist yet, outermost first. */
function missingFolders(folder: string): string[] {
  const missing: string[] = [];
  for (let path = resolve(folder); !existsSync(path) && path !== dirname(path); path = dirname(path)) {
    missing.unshift(path);
  }
  return missing;
}

/** Refuses a folder that cannot be written to, before any work is spent and without making it. */
export function checkFolder(folder: string, flag: string): void {
  const [outermost] = missingFolders(folder);
  const existing = outermost === undefined ? folder : dirname(outermost);
  const attempt = `Cannot write to ${folder} (${flag})`;
  try {
    if (!statSync(existing).isDirectory()) {
      throw new MtfError('unwritable-output', `${attempt}: ${existing} is a file, not a directory.`);
    }
    accessSync(existing, constants.W_OK);
  } catch (error) {
    throw systemError('unwritable-output', attempt, error);
  }
}

function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = join(dirname(path), `.mtf-kit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  // One at a time, as a recursive mkdir never returns where the system refuses with ENOENT.
  for (const folder of missingFolders(dirname(path))) {
    try {
      mkdirSync(folder);
    } catch (error) {
      // Another run may have just made it.
      if (!existsSync(folder)) throw error;
    }
  }
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes a file whole or not at all, through a draft beside it that neither an error nor Ctrl-C leaves behind. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await withTidyExit(() => replaceFile(path, content));
  } catch (error) {
    throw systemError('unwritable-output', `Cannot write ${path}`, error);
  }
}
