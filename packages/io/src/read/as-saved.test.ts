import { describe, expect, it } from 'vitest';
import { plain } from './outcome.fixture.js';
import { read } from './read.js';
import { OPTIONS, TEXT_FILES } from './text-files.fixture.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) =>
  new Uint8Array(Uint32Array.from(`\uFEFF${text}`, (character) => character.codePointAt(0)).buffer);

const ANY_FILE = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 with a mark': (text) => utf16(`\uFEFF${text}`),
  'UTF-16 without a mark': utf16,
  'big-endian UTF-16': (text) => utf16(text).swap16(),
  'UTF-32': utf32,
  "Windows' code page": (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'blank lines around it': (text) => `\n\n${text}\n \n`,
  'a code fence': (text) => `\`\`\`\n${text}\`\`\`\n`,
  "DOS's end mark": (text) => `${text}\x1a`,
};

const withoutDecimalPoints = (text) =>
  (/\d,\d/.test(text) ? text.replaceAll(',', ';') : text).replace(/(\d)\.(\d)/g, '$1,$2');
const LISTINGS = {
  'decimal commas': withoutDecimalPoints,
  capitals: (text) => text.toUpperCase(),
  'small letters': (text) => text.toLowerCase(),
  'a blank row after each': (text) => text.replaceAll('\n', '\n\n'),
  'a title above it': (text) => `Sent on Monday\n\n${text}`,
  'trailing separators': (text) => text.replaceAll('\n', /\d,\d/.test(text) ? ',,\n' : '\t\t\n'),
  'semicolons for tabs': (text) => text.replaceAll('\t', ';'),
  'commas for tabs': (text) => text.replaceAll('\t', ','),
  'spaces for tabs': (text) => text.replaceAll('\t', '  '),
  'Greek mu': (text) => text.replaceAll('µ', 'μ'),
  'um for µm': (text) => text.replaceAll('µ', 'u'),
  'a lost µ': (text) => text.replaceAll('µ', '?'),
  'lp/mm': (text) => text.replace(/cycles per mm|cy\/mm/g, 'lp/mm'),
  'typographic minus signs': (text) => text.replaceAll('-', '−'),
};

async function outcome(contents, options) {
  const { format, curves, warnings } = await read(contents, { ...OPTIONS, ...options });
  return { format, curves: curves.map((curve) => plain({ ...curve, label: curve.label.toLowerCase() })), warnings };
}

describe.each(Object.entries(TEXT_FILES))('a %s file', (name, [text, options]) => {
  const changes = /stored|JSON|certificate/.test(name) ? ANY_FILE : { ...ANY_FILE, ...LISTINGS };
  it.each(Object.entries(changes))('reads like the clean one with %s', async (_, change) => {
    expect(await outcome(change(text), options)).toEqual(await outcome(text, options));
  });
});
