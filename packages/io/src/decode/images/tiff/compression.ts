import { invalidFile, unsupportedFile } from '../../input/errors.js';

const CLEAR = 256;
const END = 257;
const FIRST_STRING = 258;
const TABLE_SIZE = 4096;

/**
 * Expands LZW to at most `size` bytes (TIFF 6.0, section 13). The libraries either refuse a sound strip that fills its
 * table, as tifffile's do, or pad a short one with zeros. Each string of the table is a stretch of the output.
 */
export function expandLzw(packed: Uint8Array, size: number): Uint8Array {
  if (packed[0] === 0 && packed[1] & 1) throw unsupportedFile('The TIFF has the LZW of TIFF 5. Save it again.');
  const bytes = new Uint8Array(size);
  // The string of code c is the bytes from starts[c] to starts[c + 1], both included.
  const starts = new Uint32Array(TABLE_SIZE + 1);
  let [length, next, word, held] = [0, FIRST_STRING, 0, 0];
  for (let offset = 0; length < size;) {
    const bits = Math.min(32 - Math.clz32(next), 12);
    for (; held < bits && offset < packed.length; held += 8) word = (word << 8) | packed[offset++];
    held -= bits;
    const code = (word >> held) & ((1 << bits) - 1);
    if (held < 0 || code === END) break;
    if (code === CLEAR) {
      next = FIRST_STRING;
      continue;
    }
    if (code >= next) throw invalidFile('The TIFF is damaged: its LZW data are not valid.');
    if (next <= TABLE_SIZE) starts[next++] = length;
    if (code < CLEAR) bytes[length++] = code;
    else for (let i = starts[code]; i <= starts[code + 1] && length < size; i++) bytes[length++] = bytes[i];
  }
  return bytes.subarray(0, length);
}

/** Expands PackBits to at most `size` bytes (TIFF 6.0, section 9). */
export function expandPackBits(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  for (let offset = 0; offset + 1 < packed.length && length < size;) {
    const header = packed[offset++];
    if (header < 128) {
      const literal = packed.subarray(offset, offset + Math.min(header + 1, size - length));
      bytes.set(literal, length);
      length += literal.length;
      offset += literal.length;
    } else if (header > 128) {
      bytes.fill(packed[offset++], length, length + 257 - header);
      length += 257 - header;
    }
  }
  return bytes.subarray(0, length);
}
