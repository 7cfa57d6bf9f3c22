import { MtfError } from '@mtf-kit/core';
import { readFileSync } from 'node:fs';
import { GENERATOR } from './html.js';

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
