import type { Image } from '@mtf-kit/core';
import { hasSignature, viewOf } from '../input/bytes.js';
import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import type { ImageFormat } from '../input/image-format.js';
import { unpackBits } from '../input/samples.js';
import { withPalette } from './metadata/palette.js';

// The BMP libraries each drop something that cameras write (the palette, top-down rows, plain 32 bits) or need Node.
const FILE_HEADER = 14;
/** The sizes of BITMAPINFOHEADER and its successors. */
const INFO_HEADERS = [40, 52, 56, 108, 124];
const COMPRESSION = { none: 0, runLength8: 1, bitFields: 3 };
const BGR_MASKS = [0xff0000, 0xff00, 0xff];

/** A Windows bitmap. */
export const bmp: ImageFormat = {
  name: 'bmp',
  matches: (bytes) =>
    hasSignature(bytes, 'BM') &&
    INFO_HEADERS.some((size) => hasSignature(bytes, `${String.fromCharCode(size)}\0\0\0`, FILE_HEADER)),
  list(bytes) {
    if (bytes.length < FILE_HEADER + bytes[FILE_HEADER]) throw truncatedFile('a BMP header');
    const [width, height] = [viewOf(bytes).getInt32(18, true), Math.abs(viewOf(bytes).getInt32(22, true))];
    return [{ width, height, decode: () => decodeBmp(bytes, width, height) }];
  },
};

function decodeBmp(bytes: Uint8Array, width: number, height: number): Image {
  const view = viewOf(bytes);
  const [start, bits, compression] = [view.getUint32(10, true), view.getUint16(28, true), view.getUint32(30, true)];
  const hasByteMasks = bytes.length >= 66 && BGR_MASKS.every((mask, i) => view.getUint32(54 + 4 * i, true) === mask);
  const isRunLength = compression === COMPRESSION.runLength8 && bits === 8;
  const isPlain = compression === COMPRESSION.none || (compression === COMPRESSION.bitFields && hasByteMasks);
  if (!isRunLength && !(isPlain && [1, 4, 8, 24, 32].includes(bits))) {
    throw unsupportedFile(
      `The BMP has ${bits} bits with compression ${compression}. Save it with 8 or 24 bits, or as PNG.`,
    );
  }
  const rowBytes = 4 * Math.ceil((width * bits) / 32);
  const end = start + (height - 1) * rowBytes + Math.ceil((width * bits) / 8);
  if (isPlain && end > bytes.length)
    throw truncatedFile(`BMP pixels up to byte ${end}, but there are ${bytes.length} bytes`);

  const [channels, step] = bits > 8 ? ([3, bits / 8] as const) : ([1, 1] as const);
  const stored = isRunLength
    ? expandRuns(bytes.subarray(start), width, height)
    : unpackBits(bytes.subarray(start), { bits: Math.min(bits, 8), width: width * step, height, rowBytes });
  const isTopDown = view.getInt32(22, true) < 0;
  const data = new Uint8Array(width * height * channels);
  for (let row = 0, i = 0; row < height; row++) {
    const first = (isTopDown ? row : height - 1 - row) * width;
    for (let pixel = first; pixel < first + width; pixel++) {
      for (let channel = channels - 1; channel >= 0; channel--) data[i++] = stored[pixel * step + channel];
    }
  }
  const image = { width, height, channels, data, maxValue: 255 };
  if (bits > 8) return image;

  const table = bytes.subarray(FILE_HEADER + bytes[FILE_HEADER], start);
  const entries = Math.min(view.getUint32(46, true) || Infinity, 2 ** bits, table.length >> 2);
  const palette = new Uint8Array(3 * entries).map((_, i) => table[4 * Math.floor(i / 3) + 2 - (i % 3)]);
  // The format has no other way to store grey.
  const isGrey = entries === 256 && palette.every((value, i) => value === Math.floor(i / 3));
  return isGrey ? image : withPalette(image, palette);
}

/** BI_RLE8: a count and a value, or else 0 and a code for the end of a row or of the image, a jump, or a literal run. */
function expandRuns(runs: Uint8Array, width: number, height: number): Uint8Array {
  const samples = new Uint8Array(width * height);
  for (let offset = 0, x = 0, y = 0; offset + 1 < runs.length;) {
    const [count, code] = [runs[offset++], runs[offset++]];
    if (count === 0 && code === 1) return samples;
    if (count === 0 && code === 0) [x, y] = [0, y + 1];
    else if (count === 0 && code === 2) [x, y] = [x + runs[offset++], y + runs[offset++]];
    else {
      if (y >= height) throw invalidFile('The BMP is damaged: it has more rows than its header says.');
      for (let i = 0; i < (count || code); i++, x++)
        if (x < width) samples[y * width + x] = count ? code : runs[offset + i];
      if (count === 0) offset += code + (code % 2);
    }
  }
  throw truncatedFile('the end of the BMP');
}
