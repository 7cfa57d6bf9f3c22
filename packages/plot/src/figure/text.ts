import { node, type SvgNode } from './node.js';

// Control characters and lone surrogates would make a file ill-formed, and direction overrides would scramble it.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\ufffe\uffff]+/gu;

/** Text on one line, with nothing in it that XML forbids. */
export function cleanText(content: string): string {
  return content.replace(UNPRINTABLE, ' ');
}

const RIGHT_TO_LEFT_START = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{1e800}-\u{1efff}]/u;

/** Whether the first letter is of a script that runs from right to left (Unicode Standard Annex 9, rule P2). */
export function isRightToLeft(content: string): boolean {
  return RIGHT_TO_LEFT_START.test(content.replace(/\u2068.*?\u2069/g, '')) || RIGHT_TO_LEFT_START.test(content);
}

/** Sets text apart, so that it runs in the direction of its own first letter whatever surrounds it. */
export function isolate(content: string): string {
  return `\u2068${content}\u2069`;
}

/** In ems. The font is the page's and cannot be measured on a server, so these suit a wide one. */
function characterWidth(character: string): number {
  if (character === '\u2068' || character === '\u2069') return 0;
  if (character >= '\u2e80') return 1.05;
  if (" .,:;'|!iljI".includes(character)) return 0.32;
  if ('()[]/-tfr'.includes(character)) return 0.41;
  if ('mwMW%@…'.includes(character)) return 0.99;
  if ('+−=<>×±&#'.includes(character)) return 0.84;
  return character === character.toLowerCase() ? 0.63 : 0.73;
}

/** About the most pixels that a line of text will take. */
export function textWidth(content: string, fontSize: number): number {
  let ems = 0;
  for (const character of content) ems += characterWidth(character);
  return ems * fontSize;
}

/** How many of `characters`, from the first, fit in `width`. */
function countFitting(characters: string[], width: number, fontSize: number): number {
  let used = 0;
  const first = characters.findIndex((character) => (used += characterWidth(character) * fontSize) > width);
  return first < 0 ? characters.length : first;
}

/** Shortens text to a width. The middle goes, since labels often differ only at their ends. */
export function shorten(content: string, width: number, fontSize: number): string {
  if (textWidth(content, fontSize) <= width + 0.01) return content;
  const characters = [...content];
  const half = (width - fontSize) / 2;
  const head = characters.slice(0, countFitting(characters, half, fontSize));
  const tail = characters.slice(characters.length - countFitting([...characters].reverse(), half, fontSize));
  return `${head.join('')}…${tail.join('')}`;
}

/** Breaks text at spaces into at most `maxLines` lines, the last of which ends in … if some is left over. */
export function wrap(content: string, width: number, fontSize: number, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = [...content];
  while (rest.length > 0 && lines.length < maxLines) {
    let end = Math.max(1, countFitting(rest, width, fontSize));
    const isCut = end < rest.length && lines.length === maxLines - 1;
    if (end < rest.length) {
      const space = rest.lastIndexOf(' ', isCut ? end - 2 : end);
      if (space > 0) end = space;
    }
    lines.push(rest.slice(0, end).join('') + (isCut ? '…' : ''));
    rest = rest.slice(rest[end] === ' ' ? end + 1 : end);
  }
  return lines;
}

/** A line of text with its baseline at `y`. Word ignores dominant-baseline, so callers place it themselves. */
export function text(
  content: string,
  x: number,
  y: number,
  attributes: Record<string, string | number | undefined> = {},
): SvgNode {
  // An isolate turns the line round and leaves its anchor alone, which the attribute `direction` would not.
  const line = cleanText(content);
  return node('text', { x, y, ...attributes }, [isRightToLeft(line) ? `\u2067${line}\u2069` : line]);
}
