import { deflate } from './deflate.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const FILTER_UP = 2;
const TOP_BITS = ~0x7f7f7f7f;

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  }));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** A chunk, as the string of bytes that btoa takes. */
function chunk(type: string, data: ArrayLike<number>): string {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  for (let i = 0; i < 4; i++) bytes[4 + i] = type.charCodeAt(i);
  bytes.set(data, 8);
  view.setInt32(data.length + 8, crc32(bytes.subarray(4, -4)));
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192) as unknown as number[]);
  }
  return binary;
}

/** Each row as its difference from the one above, which turns smooth or repeated rows into runs. */
function filterRows(levels: Uint8Array, width: number, height: number): Uint8Array {
  const rows = new Uint8Array((width + 1) * height);
  rows.set(levels.subarray(0, width), 1);
  const [from, to] = [levels, rows].map((bytes) => new DataView(bytes.buffer, bytes.byteOffset));
  for (let row = 1; row < height; row++) {
    rows[row * (width + 1)] = FILTER_UP;
    const end = (row + 1) * width;
    let i = row * width;
    // Four bytes at a time: with each top bit set aside, no byte borrows from the next.
    for (; i + 4 <= end; i += 4) {
      const here = from.getInt32(i, true);
      const above = from.getInt32(i - width, true);
      to.setInt32(i + row + 1, ((here | TOP_BITS) - (above & ~TOP_BITS)) ^ ((here ^ ~above) & TOP_BITS), true);
    }
    for (; i < end; i++) rows[i + row + 1] = levels[i] - levels[i - width];
  }
  return rows;
}

/**
 * A PNG as a data URL. `levels` index the `palette` (red, green, blue; at most 255 colours), top row first.
 * The index after the palette's last is transparent.
 */
export function palettePngUrl(levels: Uint8Array, width: number, height: number, palette: Uint8Array): string {
  // Eight bits a pixel, with a palette.
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0);
  const view = new DataView(header.buffer);
  view.setUint32(0, width);
  view.setUint32(4, height);
  const colors = new Uint8Array(palette.length + 3).fill(220);
  colors.set(palette);
  const opacities = new Uint8Array(colors.length / 3).fill(255, 0, -1);
  const pixels = chunk('IDAT', deflate(filterRows(levels, width, height)));
  const file = SIGNATURE + chunk('IHDR', header) + chunk('PLTE', colors) + chunk('tRNS', opacities) + pixels;
  return `data:image/png;base64,${btoa(file + chunk('IEND', []))}`;
}
