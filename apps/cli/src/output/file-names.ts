import { MtfError } from '@mtf-kit/core';
import { existsSync, fstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { STANDARD_INPUT } from '../terminal/read-bytes.js';
import { GENERATOR } from './html.js';
import { checkFolder } from './write-whole.js';

/** In characters, each of up to four bytes: with an ending, a name stays within the 255 bytes that systems allow. */
const LONGEST_STEM = 50;

/** Text as part of a file's name: safe on any system, and in a shell with no quotes. */
function safeName(text: string): string {
  const safe = text.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '_');
  return [...safe.replace(/^[._-]+/, '')].slice(0, LONGEST_STEM).join('') || 'file';
}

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
function inputGuard(inputs: readonly string[]): (path: string) => boolean {
  const known = new Set(inputs.flatMap((path) => [resolve(path), identity(path) ?? []].flat()));
  return (path) => known.has(resolve(path)) || known.has(identity(resolve(path)) ?? '');
}

function isForeignPage(path: string): boolean {
  try {
    const text = readFileSync(path, 'latin1');
    return text !== '' && !text.includes(GENERATOR);
  } catch {
    return false;
  }
}

/** In `mtf-kit --html *.html` the first page is taken as the report's name, and must not be lost for that. */
export function checkNotMeantAsInput(page: string, inputs: readonly string[]): void {
  const isAmongPages = inputs.length === 0 || inputs.some((path) => /\.html?$/i.test(path));
  if (!isAmongPages || !/\.html?$/i.test(page) || !isForeignPage(page)) return;
  throw new MtfError(
    'unwritable-output',
    `Will not write ${page} (--html): it is not a report of mtf-kit's, and may be meant as an input. Put inputs before --html.`,
  );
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
