import { showValue } from '@mtf-kit/core';
import { invalidFile } from '../../decode/input/errors.js';
import { parseNumber, plainText } from '../../decode/text/numbers.js';

/** A line of a .zmx or .agf file: a keyword, and the words after it. */
export interface Entry {
  readonly keyword: string;
  readonly words: readonly string[];
  /** From 1. */
  readonly line: number;
}

export function entriesOf(lines: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  lines.forEach((text, index) => {
    const [keyword, ...words] = plainText(text).trim().split(/\s+/);
    if (keyword !== '') entries.push({ keyword: keyword.toUpperCase(), words, line: index + 1 });
  });
  return entries;
}

/** An entry's number, counted from 0, with either decimal mark. Only with a `fallback` may it be absent. */
export function numberAt(entry: Entry, index: number, fallback?: number): number {
  const word = entry.words[index];
  if (word === undefined && fallback !== undefined) return fallback;
  const value = parseNumber((word ?? '').replace(',', '.'));
  if (!Number.isNaN(value)) return value;
  const found = word === undefined ? 'nothing' : showValue(word);
  throw invalidFile(`${entry.keyword} has ${found} where a number belongs.`, entry.line);
}

/** The same of an entry that may be absent itself. */
export function numberOr(entry: Entry | undefined, index: number, fallback: number): number {
  return entry ? numberAt(entry, index, index === 0 ? undefined : fallback) : fallback;
}

export function positiveAt(entry: Entry, index: number): number {
  const value = numberAt(entry, index);
  if (value > 0) return value;
  throw invalidFile(`${entry.keyword} is ${value}, but must be above 0.`, entry.line);
}
