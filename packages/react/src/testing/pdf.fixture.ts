import { spawnSync } from 'node:child_process';

/** Tests of print need pdftotext, of poppler-utils. They are skipped without it, as others are without a browser. */
export const lacksPoppler = Boolean(spawnSync('pdftotext', ['-v']).error) && !process.env.MTF_KIT_REQUIRE_BROWSER;

/** The words on the pages of a PDF, each with its right edge and its height in points. */
export function printedWords(pdf: Uint8Array) {
  const listing = spawnSync('pdftotext', ['-bbox', '-', '-'], { input: pdf, encoding: 'utf8' }).stdout;
  const words = [...listing.matchAll(/yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)];
  return words.map(([, top, right, bottom, text]) => ({
    text,
    right: Number(right),
    height: Number(bottom) - Number(top),
  }));
}
