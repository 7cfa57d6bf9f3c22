import { viewOf } from '../input/bytes.js';
import { truncatedFile } from '../input/errors.js';

export const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  maxSampleValue: 281,
  planar: 284,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  sampleFormat: 339,
  iccProfile: 34675,
  dngVersion: 50706,
} as const;

/** Bytes a value, by field type: byte, short, long, undefined and directory. */
const INTEGER_SIZES: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1, 13: 4 };

export interface TiffTags {
  littleEndian: boolean;
  /** Where the next directory starts, or 0. */
  next: number;
  /** A tag's unsigned integers, or undefined when it is absent. */
  numbers(tag: number): number[] | undefined;
}

/** A directory of a TIFF file or of an EXIF block, by default the first. */
export function readTiffTags(bytes: Uint8Array, start?: number): TiffTags {
  const view = viewOf(bytes);
  const littleEndian = bytes[0] === 0x49;
  const checkEnd = (end: number): void => {
    if (end > bytes.length) throw truncatedFile(`TIFF tags up to byte ${end}, but there are ${bytes.length} bytes`);
  };
  const integer = (offset: number, size: number): number => {
    checkEnd(offset + size);
    if (size === 1) return bytes[offset];
    return size === 2 ? view.getUint16(offset, littleEndian) : view.getUint32(offset, littleEndian);
  };

  const directory = start ?? integer(4, 4);
  const entries = new Map<number, number>();
  for (let i = 0; i < integer(directory, 2); i++) {
    const entry = directory + 2 + 12 * i;
    checkEnd(entry + 12);
    entries.set(integer(entry, 2), entry);
  }

  function numbers(tag: number): number[] | undefined {
    const entry = entries.get(tag);
    const size = entry === undefined ? undefined : INTEGER_SIZES[integer(entry + 2, 2)];
    if (entry === undefined || size === undefined) return undefined;
    const length = integer(entry + 4, 4);
    const first = length * size <= 4 ? entry + 8 : integer(entry + 8, 4);
    checkEnd(first + length * size);
    return Array.from({ length }, (_, i) => integer(first + i * size, size));
  }
  const end = directory + 2 + 12 * integer(directory, 2);
  return { littleEndian, numbers, next: end + 4 <= bytes.length ? integer(end, 4) : 0 };
}
