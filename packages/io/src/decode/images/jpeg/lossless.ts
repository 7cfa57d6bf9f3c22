import { viewOf } from '../../input/bytes.js';
import { unsupportedFile } from '../../input/errors.js';
import { damaged, isFrame, type Segment } from './segments.js';

// ITU-T T.81, annex H. Of the libraries for it, jpeg-lossless-decoder-js misreads the four interleaved components of a
// DNG, and utif2 never returns from a header that is cut short.
const MARKER = { huffman: 0xc4, scan: 0xda, restartInterval: 0xdd };
const LONGEST_CODE = 16;

/** For each value of the next `bits` bits, the length of the code that they start with × 256 + its symbol. */
interface HuffmanTable {
  bits: number;
  entries: Uint16Array;
}

/** The `count` samples of a lossless JPEG, in their order, whatever width and components it divides them into. */
export function decodeLossless(segments: Segment[], count: number): Uint16Array {
  const tables: HuffmanTable[] = [];
  let frame: Segment | undefined;
  let interval = 0;
  for (const segment of segments) {
    const { marker, body } = segment;
    if (isFrame(segment)) frame = segment;
    if (marker === MARKER.huffman) readTables(body, tables);
    if (marker === MARKER.restartInterval) interval = 256 * body[0] + body[1];
    if (marker === MARKER.scan && frame) return decodeScan(frame, segment, tables, interval, count);
  }
  throw damaged('it holds no picture');
}

/** Annex C: codes are given out in order of length. */
function readTables(body: Uint8Array, tables: HuffmanTable[]): void {
  for (let offset = 0; offset < body.length;) {
    const counts = body.subarray(offset + 1, offset + 1 + LONGEST_CODE);
    const bits = 1 + counts.findLastIndex((codes) => codes > 0);
    const entries = new Uint16Array(2 ** bits);
    tables[body[offset] & 15] = { bits, entries };
    offset += 1 + LONGEST_CODE;
    for (let length = 1, code = 0; length <= bits; length++) {
      for (let i = 0; i < counts[length - 1]; i++)
        entries.fill(256 * length + body[offset++], code, (code += 2 ** (bits - length)));
    }
  }
}

function decodeScan(
  { body }: Segment,
  scan: Segment,
  tables: HuffmanTable[],
  interval: number,
  count: number,
): Uint16Array {
  if (body.length < 6) throw damaged('its frame header is too short');
  const [precision, height, width, components] = [
    body[0],
    viewOf(body).getUint16(1),
    viewOf(body).getUint16(3),
    body[5],
  ];
  const isSubsampled = body.some((sampling, i) => i > 6 && i % 3 === 1 && sampling !== 0x11);
  if (scan.body[0] !== components || isSubsampled) {
    throw unsupportedFile(
      'The lossless JPEG in the file is subsampled or in several scans. Save the file uncompressed.',
    );
  }
  const perRow = width * components;
  if (perRow * height < count || count > 8 * scan.data.length)
    throw damaged('it has too few samples for its strip or tile');
  const [predictor, pointTransform] = [scan.body[1 + 2 * components], scan.body[3 + 2 * components] & 15];
  const coders = Array.from({ length: components }, (_, component) => tables[scan.body[2 + 2 * component] >> 4]);
  if (!coders.every(Boolean) || !(predictor >= 1 && predictor <= 7) || interval % width !== 0)
    throw damaged('its scan header is wrong');

  const samples = new Uint16Array(count);
  const reader = new DifferenceReader(scan.data);
  const rowsPerInterval = interval / width || height;
  for (let row = 0, i = 0; i < count; row++) {
    const isFirstRow = row % rowsPerInterval === 0;
    if (isFirstRow && row > 0) reader.restart();
    for (let k = 0; k < perRow && i < count; k++, i++) {
      let predicted: number;
      if (k < components) predicted = isFirstRow ? 1 << (precision - pointTransform - 1) : samples[i - perRow];
      else if (isFirstRow || predictor === 1) predicted = samples[i - components];
      else
        predicted = predict(predictor, samples[i - components], samples[i - perRow], samples[i - perRow - components]);
      samples[i] = predicted + reader.next(coders[k % components]);
    }
  }
  return pointTransform === 0 ? samples : samples.map((sample) => sample << pointTransform);
}

/** Table H.1. */
function predict(predictor: number, left: number, above: number, corner: number): number {
  if (predictor === 2) return above;
  if (predictor === 3) return corner;
  if (predictor === 4) return left + above - corner;
  if (predictor === 5) return left + ((above - corner) >> 1);
  return predictor === 6 ? above + ((left - corner) >> 1) : (left + above) >> 1;
}

/** Reads the coded differences of a scan. */
class DifferenceReader {
  readonly #data: Uint8Array;
  #offset = 0;
  #word = 0;
  /** How many of the word's bits are unread, and how many of those were made up past a marker or the end. */
  #held = 0;
  #madeUp = 0;

  constructor(data: Uint8Array) {
    this.#data = data;
  }

  /** A code gives the size of the difference in bits, and those bits follow (section H.1.2.2). */
  next({ bits, entries }: HuffmanTable): number {
    const entry = entries[this.#peek(bits)];
    const size = entry & 255;
    if (entry === 0 || size > 16) throw damaged('its compressed data do not decode');
    this.#held -= entry >> 8;
    let difference = 32768;
    if (size < 16) {
      const value = this.#peek(size);
      this.#held -= size;
      difference = value < (1 << size) >> 1 ? value + 1 - (1 << size) : value;
    }
    if (this.#held < this.#madeUp) throw damaged('its compressed data end early');
    return difference;
  }

  restart(): void {
    while (this.#data[this.#offset] === 0xff) this.#offset++;
    if (this.#data[this.#offset++] >> 3 !== 0xd0 >> 3) throw damaged('a restart marker is missing');
    [this.#held, this.#madeUp] = [0, 0];
  }

  #peek(bits: number): number {
    for (; this.#held < bits; this.#held += 8) {
      const byte = this.#data[this.#offset];
      // In the data, 0xff is followed by a zero that is not part of them.
      const isData = byte !== undefined && (byte !== 0xff || this.#data[this.#offset + 1] === 0);
      if (isData) this.#offset += byte === 0xff ? 2 : 1;
      else this.#madeUp += 8;
      this.#word = (this.#word << 8) | (isData ? byte : 0);
    }
    return (this.#word >> (this.#held - bits)) & ((1 << bits) - 1);
  }
}
