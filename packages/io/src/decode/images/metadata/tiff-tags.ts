import { viewOf } from '../../input/bytes.js';
import { truncatedFile } from '../../input/errors.js';
import { readSamples, sizeOf, type SampleType } from '../../input/samples.js';

/** From TIFF 6.0 and EXIF. */
export const TAG = {
  subfileType: 254,
  oldSubfileType: 255,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  description: 270,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  maxSampleValue: 281,
  xResolution: 282,
  yResolution: 283,
  planar: 284,
  faxOptions: 292,
  dateTime: 306,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  subDirectories: 330,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  imageDepth: 32997,
  exif: 34665,
  iccProfile: 34675,
  colourSpace: 40961,
  gamma: 42240,
} as const;

/** By field type. A rational is two integers. */
const TYPES: Partial<Record<number, SampleType>> = {
  1: 'u1',
  2: 'u1',
  3: 'u2',
  4: 'u4',
  5: 'u4',
  6: 'i1',
  7: 'u1',
  8: 'i2',
  9: 'i4',
  10: 'i4',
  11: 'f4',
  12: 'f8',
  13: 'u4',
  16: 'u8',
  17: 'i8',
  18: 'u8',
};
const RATIONALS = [5, 10];
const BIG_TIFF = 43;

export interface TiffTags {
  littleEndian: boolean;
  /** Where the next directory starts, or 0. */
  next: number;
  has(tag: number): boolean;
  /** A tag's values, or undefined when it is absent. */
  numbers(tag: number): number[] | undefined;
  /** How many values a tag has, without reading them. */
  count(tag: number): number;
  first(tag: number, absent: number): number;
  text(tag: number): string | undefined;
}

/** A directory of a TIFF, a BigTIFF or an EXIF block, by default the first. */
export function readTiffTags(bytes: Uint8Array, start?: number): TiffTags {
  const view = viewOf(bytes);
  const littleEndian = bytes[0] === 0x49;
  const checkEnd = (end: number): void => {
    if (!(end <= bytes.length)) throw truncatedFile(`TIFF tags up to byte ${end}, but there are ${bytes.length} bytes`);
  };
  const integer = (offset: number, size: number): number => {
    checkEnd(offset < 0 ? NaN : offset + size);
    if (size === 8) return Number(view.getBigUint64(offset, littleEndian));
    return size === 2 ? view.getUint16(offset, littleEndian) : view.getUint32(offset, littleEndian);
  };
  const [countSize, offsetSize] = integer(2, 2) === BIG_TIFF ? [8, 8] : [2, 4];
  const entrySize = 4 + 2 * offsetSize;

  const directory = start ?? integer(offsetSize, offsetSize);
  const end = directory + countSize + entrySize * integer(directory, countSize);
  checkEnd(end);
  const entries = new Map<number, number>();
  for (let entry = directory + countSize; entry < end; entry += entrySize) entries.set(integer(entry, 2), entry);

  function values(tag: number): ArrayLike<number> | undefined {
    const entry = entries.get(tag);
    const type = entry === undefined ? undefined : TYPES[integer(entry + 2, 2)];
    if (entry === undefined || !type) return undefined;
    const isRational = RATIONALS.includes(integer(entry + 2, 2));
    const count = integer(entry + 4, offsetSize) * (isRational ? 2 : 1);
    const field = entry + 4 + offsetSize;
    const first = count * sizeOf(type) <= offsetSize ? field : integer(field, offsetSize);
    checkEnd(first + count * sizeOf(type));
    const stored = readSamples(bytes, { type, littleEndian, start: first, count });
    return isRational ? Array.from({ length: count / 2 }, (_, i) => stored[2 * i] / stored[2 * i + 1]) : stored;
  }
  const converted = <T>(tag: number, convert: (stored: ArrayLike<number>) => T): T | undefined => {
    const stored = values(tag);
    return stored && convert(stored);
  };
  return {
    littleEndian,
    next: end + offsetSize <= bytes.length ? integer(end, offsetSize) : 0,
    has: (tag) => entries.has(tag),
    count(tag) {
      const entry = entries.get(tag);
      return entry === undefined ? 0 : integer(entry + 4, offsetSize);
    },
    numbers: (tag) => converted(tag, (stored) => Array.from(stored)),
    first: (tag, absent) => values(tag)?.[0] ?? absent,
    text: (tag) => converted(tag, (stored) => new TextDecoder().decode(new Uint8Array(stored))),
  };
}
