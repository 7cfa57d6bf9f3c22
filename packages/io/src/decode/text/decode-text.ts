import { invalidOption } from '@mtf-kit/core';
import { hasSignature, viewOf } from '../input/bytes.js';

export interface DecodedText {
  text: string;
  /** If not, the text was decoded by a code page: Western Windows', unless another was named. */
  isUnicode: boolean;
}

const MARKS = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

/** Decodes a text file by its byte-order mark, else as UTF-16 or UTF-8 where it is that, else by `codePage`. */
export function decodeText(bytes: Uint8Array, codePage?: string): DecodedText {
  const wide = MARKS.find(([mark]) => hasSignature(bytes, mark))?.[1] ?? unmarkedUtf16(bytes);
  if (wide?.startsWith('utf-32')) return { text: decodeUtf32(bytes, wide === 'utf-32le'), isUnicode: true };
  if (wide) return { text: new TextDecoder(wide).decode(bytes), isUnicode: true };
  const utf8 = new TextDecoder().decode(bytes);
  if (hasSignature(bytes, '\xef\xbb\xbf') || isMostlySound(utf8)) return { text: utf8, isUnicode: true };
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1 and loses its dashes and quotes.
  const text = decoderFor(codePage ?? 'windows-1252').decode(bytes, { stream: true });
  return { text, isUnicode: false };
}

/** Whether text decoded as UTF-8 was that, but for a stray byte. Another code page breaks most of its characters. */
function isMostlySound(text: string): boolean {
  if (!text.includes('\uFFFD')) return true;
  const characters = text.slice(0, 100_000).match(/\P{ASCII}/gu) ?? [];
  return 3 * characters.filter((character) => character === '\uFFFD').length < characters.length;
}

/** The decoder for a code page's name. */
export function decoderFor(codePage: unknown): TextDecoder {
  try {
    return new TextDecoder(String(codePage).replace(/^cp(?=125\d$)/i, 'windows-'));
  } catch {
    throw invalidOption('encoding', codePage, 'the name of a code page, such as "windows-1251", "shift_jis" or "gbk"');
  }
}

/** Digits and spaces fill these files, and in UTF-16 each of them has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= sample.length / 8) return undefined;
  if (odd > 8 * even) return 'utf-16le';
  return even > 8 * odd ? 'utf-16be' : undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = viewOf(bytes);
  const characters: string[] = [];
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian);
    characters.push(String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd));
  }
  return characters.join('');
}
