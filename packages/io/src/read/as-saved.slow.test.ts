import { describe, expect, it } from 'vitest';
import { localised } from '../formats/zemax/listing.fixture.js';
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
  'CRLF that was converted twice': (text) => text.replaceAll('\n', '\r\r\n'),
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
  'µ for µm': (text) => text.replaceAll('µm', 'µ'),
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

it.each(['Zemax PSF', 'Zemax wavefront', 'Zemax Zernike', 'Zemax field', 'CSV curves'])(
  'a %s file reads the same with a number before every line, its title too',
  async (name) => {
    const [text] = TEXT_FILES[name];
    const numbered = text.replace(
      /.*\n/g,
      (line, at) => `${text.slice(0, at).split('\n').length}${name.startsWith('CSV') ? ',' : '\t'}${line}`,
    );
    expect(await outcome(numbered)).toEqual(await outcome(text));
  },
);

it.each(Object.keys(TEXT_FILES).filter((name) => name.startsWith('Zemax')))(
  "a %s file in another language reads the same without its lens's name",
  async (name) => {
    const text = localised(TEXT_FILES[name][0]);
    expect(await outcome(text.replace(/C:.*zmx/, ''))).toEqual(await outcome(text));
  },
);
