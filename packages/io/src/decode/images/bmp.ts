import type { Image } from '@mtf-kit/core';
import { hasSignature, viewOf } from '../input/bytes.js';
import { decodeOrRefuse, truncatedFile, unsupportedFile } from '../input/errors.js';
import type { ImageFormat } from '../input/image-format.js';
import { withPalette } from './metadata/palette.js';

const FILE_HEADER = 14;
/** The sizes of BITMAPINFOHEADER and its successors, and of OS/2's headers. */
const INFO_HEADERS = [40, 52, 56, 108, 124];
const OS2_HEADERS = [12, 16, 64];
/** The depths that each compression may have: none, runs of 8 and 4 bits, and masks. In 16 bits, cameras put grey. */
const DEPTHS = [[1, 4, 8, 24, 32], [8], [4], [32]];

/** A Windows bitmap. */
export const bmp: ImageFormat = {
  name: 'bmp',
  matches: (bytes) =>
    hasSignature(bytes, 'BM') &&
    [...INFO_HEADERS, ...OS2_HEADERS].some((size) =>
      hasSignature(bytes, `${String.fromCharCode(size)}\0\0\0`, FILE_HEADER),
    ),
  list(bytes) {
    if (OS2_HEADERS.includes(bytes[FILE_HEADER])) throw unsupportedFile('The BMP is of OS/2. Save it as PNG.');
    if (bytes.length < FILE_HEADER + bytes[FILE_HEADER]) throw truncatedFile('a BMP header');
    const [width, height] = [viewOf(bytes).getInt32(18, true), Math.abs(viewOf(bytes).getInt32(22, true))];
    return [{ width, height, decode: () => decodeBmp(bytes, width, height) }];
  },
};

async function decodeBmp(bytes: Uint8Array, width: number, height: number): Promise<Image> {
  const view = viewOf(bytes);
  const [start, bits, compression] = [view.getUint32(10, true), view.getUint16(28, true), view.getUint32(30, true)];
  if (!DEPTHS[compression]?.includes(bits)) {
    const cure = 'Save it with 8 or 24 bits, or as PNG.';
    throw unsupportedFile(`The BMP has ${bits} bits with compression ${compression}. ${cure}`);
  }
  const isRunLength = compression > 0 && bits <= 8;
  const plainSize = (height - 1) * 4 * Math.ceil((width * bits) / 32) + Math.ceil((width * bits) / 8);
  const end = start + (isRunLength ? view.getUint32(34, true) : plainSize);
  if (end > bytes.length) throw truncatedFile(`BMP pixels up to byte ${end}, but there are ${bytes.length} bytes`);

  const { decode, Buffer } = await import('./bmp-ts.js');
  const file = Buffer.from(bytes);
  // The library applies a later header's masks even where the file leaves them unused, and 0.
  if (compression === 0 && bits > 8) file[FILE_HEADER] = INFO_HEADERS[0];
  // It gives only colours, so the indices are had by putting each in place of its red.
  const table = file.subarray(FILE_HEADER + bytes[FILE_HEADER], start);
  const entries = bits > 8 ? 0 : Math.min(view.getUint32(46, true) || Infinity, 2 ** bits, table.length >> 2);
  const palette = new Uint8Array(3 * entries).map((_, i) => table[4 * Math.floor(i / 3) + 2 - (i % 3)]);
  for (let index = 0; index < entries; index++) table[4 * index + 2] = index;
  viewOf(file).setUint32(46, entries, true);
  const rgba = decodeOrRefuse('BMP', () => decode(file as never, { toRGBA: true, maxResolutionInMP: Infinity })).data;

  const channels = bits > 8 ? 3 : 1;
  const data = new Uint8Array(width * height * channels);
  for (let pixel = 0, i = 0; i < data.length; pixel += 4) {
    for (let channel = 0; channel < channels; channel++) data[i++] = rgba[pixel + channel];
  }
  const image: Image = { width, height, channels, data, maxValue: 255 };
  // The format has no other way to store grey.
  const isGrey = entries === 256 && palette.every((value, i) => value === Math.floor(i / 3));
  return bits > 8 || isGrey ? image : withPalette(image, palette);
}
