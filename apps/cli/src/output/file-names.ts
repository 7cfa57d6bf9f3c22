import { MtfError } from '@mtf-kit/core';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { inputGuard } from './input-guard.js';
import { checkFolder } from './write-whole.js';

/** In characters, each of up to four bytes: with an ending, a name stays within the 255 bytes that systems allow. */
const LONGEST_STEM = 50;

/** Text as part of a file's name: safe on any system, and in a shell with no quotes. */
function safeName(text: string): string {
  const safe = text.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '_');
  return [...safe.replace(/^[._-]+/, '')].slice(0, LONGEST_STEM).join('') || 'file';
}

/** Hands out the paths of one run's files: no two alike, even where case is ignored, and none that is an input. */
export class FileNames {
  readonly #isInput: (path: string) => boolean;
  readonly #taken = new Set<string>();
  readonly #uses = new Map<string, number>();

  constructor(inputs: readonly string[]) {
    this.#isInput = inputGuard(inputs);
  }

  /** The paths `folder/stem-ending`. Where one is not free, they all get a number after the stem. */
  claimSet(folder: string, stem: string, endings: readonly string[]): string[] {
    const base = safeName(stem);
    const distinct = endings.map((ending, i) => {
      const repeats = endings.slice(0, i).filter((earlier) => safeName(earlier) === safeName(ending)).length;
      return safeName(ending).replace(/(?=\.\w+$)/, repeats > 0 ? `-${repeats + 1}` : '');
    });
    for (let number = (this.#uses.get(base.toLowerCase()) ?? 0) + 1; ; number++) {
      const paths = distinct.map((ending) => join(folder, `${base}${number > 1 ? `-${number}` : ''}-${ending}`));
      if (paths.some((path) => this.#isInput(path) || this.#taken.has(resolve(path).toLowerCase()))) continue;
      this.#uses.set(base.toLowerCase(), number);
      for (const path of paths) this.#taken.add(resolve(path).toLowerCase());
      return paths;
    }
  }

  /** A path that the user chose with `flag`, with any link followed. It is refused unless it is free and writable. */
  claim(path: string, flag: string): string {
    const refuse = (reason: string): never => {
      throw new MtfError('unwritable-output', `Will not write ${path} (${flag}): ${reason}. Choose another name.`);
    };
    if (this.#isInput(path)) refuse('it is an input');
    if (existsSync(path) && !statSync(path).isFile()) refuse('it is not a plain file');
    const target = existsSync(path) && realpathSync(path) !== resolve(path) ? realpathSync(path) : path;
    if (this.#taken.has(resolve(target).toLowerCase())) refuse('another output goes there');
    checkFolder(dirname(target), flag);
    this.#taken.add(resolve(target).toLowerCase());
    return target;
  }
}
