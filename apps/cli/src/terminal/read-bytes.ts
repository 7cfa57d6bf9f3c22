import { MtfError } from '@mtf-kit/core';
import { createReadStream, existsSync, fstatSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { systemError } from './system-error.js';

export const STANDARD_INPUT = '-';
const MAX_BYTES = 256 * 2 ** 20;

export interface Input {
  /** As the user gave it, or 'stdin'. */
  name: string;
  bytes: Uint8Array;
}

export function inputName(path: string): string {
  return path === STANDARD_INPUT ? 'stdin' : path || '""';
}

/**
 * Replaces each path that has * or ? by the files that it matches, since Windows shells do not. A file that really has
 * such a name is kept, and so is a pattern that matches nothing, to be reported as missing.
 */
export async function expandWildcards(paths: readonly string[]): Promise<string[]> {
  const expand = async (path: string): Promise<string[]> => {
    if (!/[*?]/.test(path) || existsSync(path)) return [path];
    const { convertPathToPattern, glob } = await import('tinyglobby');
    // Brackets and braces are common in the names of exports, so only the two wildcards keep their meaning.
    const pattern = path.replace(/[^*?]+/g, (literal) => convertPathToPattern(literal));
    const options = {
      absolute: isAbsolute(path),
      expandDirectories: false,
      caseSensitiveMatch: process.platform !== 'win32',
    };
    const matches = await glob(pattern, options);
    return matches.length > 0 ? matches.sort() : [path];
  };
  return (await Promise.all(paths.map(expand))).flat();
}

function tooLarge(name: string, maxBytes: number): MtfError {
  const limit = maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MB` : `${maxBytes} bytes`;
  const message = `The file is over the limit of ${limit}. Raise --max-bytes to read it.`;
  return new MtfError('limit-exceeded', message, { file: name });
}

/** A pipe states no size, so it is counted as it comes. */
async function readStream(stream: AsyncIterable<Buffer>, name: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(name, maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

/** Reads a file, or standard input for '-'. A file past the limit is refused unread. */
export async function readBytes(path: string, maxBytes: number = MAX_BYTES): Promise<Input> {
  const name = inputName(path);
  try {
    const isStandard = path === STANDARD_INPUT;
    // After a plain stat of a pipe, Node stops following links when it next imports a module, such as a decoder.
    const stats = isStandard ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    if (stats.isDirectory()) {
      const pattern = `${name.replace(/[\\/]$/, '')}/*`;
      throw new MtfError('unreadable-file', `This is a directory. Name the files in it, as in ${pattern}.`, {
        file: name,
      });
    }
    if (stats.size > maxBytes) throw tooLarge(name, maxBytes);
    if (stats.isFile() && !isStandard) return { name, bytes: readFileSync(path) };
    return { name, bytes: await readStream(isStandard ? process.stdin : createReadStream(path), name, maxBytes) };
  } catch (error) {
    const refusal = systemError('unreadable-file', 'Cannot read it', error, name);
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || !/^[a-z]+$/.test(path)) throw refusal;
    throw new MtfError(refusal.code, `${refusal.reason} If it was meant as a command, mtf-kit --help lists them.`, {
      file: name,
    });
  }
}
