import type { decode } from 'tiff';
import { viewOf } from '../input/bytes.js';
import { decodeOrRefuse } from '../input/errors.js';
import { COMPRESSION, PHOTOMETRIC, SAMPLE_FORMAT, type TiffBlock, type TiffCoding } from './tiff-layout.js';
import { TAG } from './tiff-tags.js';

const FLOAT_PREDICTOR = 3;
const LONG = 4;

/**
 * The samples of one strip or tile. The library is right for plain strips, but misplaces colour tiles and planes and
 * refuses a turned image, so it gets each block as a file of its own.
 */
export function decodeBlock(library: typeof decode, block: TiffBlock, coding: TiffCoding): ArrayLike<number> {
  const sampleSize = coding.bits / 8;
  if (coding.compression === COMPRESSION.packBits) {
    const bytes = unpackBits(block.bytes, block.width * block.height * block.channels * sampleSize);
    return decodeBlock(library, { ...block, bytes }, { ...coding, compression: COMPRESSION.none });
  }
  if (coding.predictor === FLOAT_PREDICTOR && coding.sampleFormat === SAMPLE_FORMAT.float) {
    // This predictor is the ordinary one, applied to the bytes of a row after sorting them by significance.
    const asBytes = { ...coding, bits: 8, sampleFormat: SAMPLE_FORMAT.unsigned, predictor: 2 };
    const sorted = decodeBlock(library, { ...block, width: block.width * sampleSize }, asBytes);
    return gatherFloats(sorted, block.width * block.channels, sampleSize);
  }
  return decodeOrRefuse('TIFF', () => library(oneStripFile(block, coding))[0].data);
}

function oneStripFile({ bytes, width, height, channels }: TiffBlock, coding: TiffCoding): Uint8Array {
  const { littleEndian } = coding;
  const entries = [
    [TAG.width, width],
    [TAG.height, height],
    [TAG.bitsPerSample, coding.bits],
    [TAG.compression, coding.compression],
    [TAG.photometric, PHOTOMETRIC.blackIsZero],
    [TAG.stripOffsets, 8],
    [TAG.samplesPerPixel, channels],
    [TAG.rowsPerStrip, height],
    [TAG.stripByteCounts, bytes.length],
    [TAG.predictor, coding.predictor],
    [TAG.sampleFormat, coding.sampleFormat],
  ];
  const directory = 8 + bytes.length;
  const file = new Uint8Array(directory + 2 + 12 * entries.length + 4);
  const view = viewOf(file);
  view.setUint16(0, littleEndian ? 0x4949 : 0x4d4d);
  view.setUint16(2, 42, littleEndian);
  view.setUint32(4, directory, littleEndian);
  file.set(bytes, 8);
  view.setUint16(directory, entries.length, littleEndian);
  entries.forEach(([tag, value], i) => {
    const entry = directory + 2 + 12 * i;
    view.setUint16(entry, tag, littleEndian);
    view.setUint16(entry + 2, LONG, littleEndian);
    view.setUint32(entry + 4, 1, littleEndian);
    view.setUint32(entry + 8, value, littleEndian);
  });
  return file;
}

/** Expands PackBits to at most `size` bytes. A short result is left for the library to refuse. */
function unpackBits(packed: Uint8Array, size: number): Uint8Array {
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

/** Each row holds the most significant byte of all its samples, then the next, and so on. */
function gatherFloats(sorted: ArrayLike<number>, samplesPerRow: number, sampleSize: number): Float64Array {
  const sample = new DataView(new ArrayBuffer(sampleSize));
  return new Float64Array(sorted.length / sampleSize).map((_, i) => {
    const column = i % samplesPerRow;
    const start = (i - column) * sampleSize + column;
    for (let byte = 0; byte < sampleSize; byte++) sample.setUint8(byte, sorted[start + byte * samplesPerRow]);
    return sampleSize === 4 ? sample.getFloat32(0) : sample.getFloat64(0);
  });
}
