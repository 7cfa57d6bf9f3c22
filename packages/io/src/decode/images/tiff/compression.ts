import type { MtfError } from '@mtf-kit/core';
import type { IFD } from 'utif2';
import { inflate } from '../../archives/inflate.js';
import { decodeOrRefuse, invalidFile, unsupportedFile } from '../../input/errors.js';
import { TAG, type TiffTags } from '../metadata/tiff-tags.js';

export const COMPRESSION = { none: 1, jpeg: 7 } as const;
/** A writer may pad its last strip to a full one. Data that expand past the block by more than this are not its own. */
const MOST_PADDING = 2 ** 26;

/** A strip or a tile. */
export interface Block {
  bytes: Uint8Array;
  width: number;
  height: number;
  channels: number;
}

/** Expands a block that should come to `size` bytes. */
type Expander = (block: Block, size: number, tags: TiffTags) => Uint8Array | Promise<Uint8Array>;

/** By the number of the compression. JPEG gives samples and not bytes, so it is not among them. */
export const EXPANDERS: Partial<Record<number, Expander>> = {
  1: ({ bytes }) => bytes,
  2: expandFax,
  3: expandFax,
  4: expandFax,
  5: ({ bytes }, size) => expandLzw(bytes, size),
  8: expandDeflate,
  32773: ({ bytes }, size) => expandPackBits(bytes, size),
  32946: expandDeflate,
  50000: expandZstandard,
};

function paddingLimit(size: number): (grown: number) => void {
  let room = size + MOST_PADDING;
  return (grown) => {
    if ((room -= grown) < 0) throw invalidFile('The TIFF is damaged: a strip or tile has too many pixels.');
  };
}

function expandDeflate({ bytes }: Block, size: number): Promise<Uint8Array> {
  return inflate(bytes, { container: 'TIFF', spend: paddingLimit(size) }).catch((error: MtfError) => {
    // The file is whole, so it is the strip's stated size that is wrong.
    throw error.code === 'truncated-file' ? invalidFile('The TIFF is damaged: a strip or tile ends early.') : error;
  });
}

async function expandZstandard({ bytes }: Block, size: number): Promise<Uint8Array> {
  const { Decompress } = await import('fzstd');
  const [expanded, spend] = [new Uint8Array(size), paddingLimit(size)];
  let length = 0;
  const stream = new Decompress((piece) => {
    spend(piece.length);
    const kept = piece.subarray(0, size - length);
    expanded.set(kept, length);
    length += kept.length;
  });
  decodeOrRefuse('TIFF', () => stream.push(bytes, true));
  return expanded.subarray(0, length);
}

/** The CCITT codes, in which MATLAB saves a mask. The library is given the block as an image of one strip. */
async function expandFax({ bytes, width, height }: Block, _: number, { first }: TiffTags): Promise<Uint8Array> {
  const { default: utif } = await import('utif2');
  const values = {
    [TAG.width]: width,
    [TAG.height]: height,
    [TAG.compression]: first(TAG.compression, 0),
    [TAG.faxOptions]: first(TAG.faxOptions, 0),
    [TAG.stripOffsets]: 0,
    [TAG.stripByteCounts]: bytes.length,
  };
  const image = Object.fromEntries(Object.entries(values).map(([tag, value]) => [`t${tag}`, [value]])) as IFD;
  decodeOrRefuse('TIFF', () => utif.decodeImage(new Uint8Array(bytes).buffer, image));
  return image.data;
}

const CLEAR = 256;
const END = 257;
const FIRST_STRING = 258;
const TABLE_SIZE = 4096;

/**
 * Expands LZW to at most `size` bytes (TIFF 6.0, section 13). Of the libraries, tiff refuses a sound strip that fills
 * its table, geotiff expands without limit, and utif2 may never return from a wrong code. Each string of the table is a stretch of the output.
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
function expandPackBits(packed: Uint8Array, size: number): Uint8Array {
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
