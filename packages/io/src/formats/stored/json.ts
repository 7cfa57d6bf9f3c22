import { MtfError, showValue } from '@mtf-kit/core';
import { invalidFile, truncatedFile } from '../../decode/input/errors.js';

/** The newest version of each JSON format. Every older one must stay readable. */
export const FORMAT_VERSION = 1;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** JSON with typed arrays as lists and NaN as null, safe inside a script element and on a terminal. */
export function stringify(document: JsonObject, indent?: number): string {
  const toPlain = (_key: string, value: unknown): unknown => {
    if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
    return value === Infinity || value === -Infinity ? String(value) : value;
  };
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(document, toPlain, indent).replace(/[<\x7f-\x9f\u2028\u2029]/g, escape);
}

/** The numbers of a list that `stringify` wrote. */
export function toNumbers(name: string, list: unknown): Float64Array {
  if (!Array.isArray(list)) throw invalidFile(`${name} must be a list of numbers, but is ${showValue(list)}.`);
  return Float64Array.from(list, (item: unknown, i) => {
    if (typeof item === 'number' || item === 'Infinity' || item === '-Infinity') return Number(item);
    if (item === null) return NaN;
    throw invalidFile(`${name}[${i}] must be a number or null, but is ${showValue(item)}.`);
  });
}

/** Parses one JSON object, or several that follow each other, as the command prints for several files. */
export function parseDocuments(text: string): JsonObject[] {
  const documents: JsonObject[] = [];
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  let start = 0;
  while (start < text.length) {
    const end = endOfObject(text, start);
    if (end === undefined) throw truncatedFile('the "}" that closes the JSON', lineAt(text.trimEnd().length));
    try {
      documents.push(JSON.parse(text.slice(start, end)) as JsonObject);
    } catch (error) {
      const { message } = error as Error;
      const position = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
      throw invalidFile(`Expected valid JSON: ${showValue(message)}.`, lineAt(start + position));
    }
    start = end;
    while (/\s/.test(text.charAt(start))) start++;
  }
  return documents;
}

/** The offset just past the brace that closes the object at `start`. */
function endOfObject(text: string, start: number): number | undefined {
  let depth = 0;
  let isInString = false;
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (character === '\\') i++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === '{') depth++;
    else if (character === '}' && --depth <= 0) return i + 1;
  }
  // Text that never opened an object is not cut short: let the parser say what is wrong with it.
  return depth === 0 ? text.length : undefined;
}

/** Refuses a document without a version, or with one that this release does not know. */
export function checkVersion({ version }: JsonObject): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw invalidFile(`"version" must be the format version, ${FORMAT_VERSION}, but is ${showValue(version)}.`);
  }
  if (version > FORMAT_VERSION) {
    const newest = `this release reads up to version ${FORMAT_VERSION}`;
    throw new MtfError('newer-version', `The file has format version ${version}, and ${newest}. Update mtf-kit.`);
  }
}
