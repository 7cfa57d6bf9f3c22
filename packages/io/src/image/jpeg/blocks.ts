import type { BitReader, HuffmanTable } from './huffman.js';
import { damaged } from './segments.js';

/** What a scan reads of each block, by ITU-T T.81 annexes F and G. Coefficients stay in the file's zigzag order. */
export interface Scan {
  reader: BitReader;
  /** The coefficients that it holds, and the place of the lowest of their bits. */
  first: number;
  last: number;
  shift: number;
  /** Whether it adds one bit to what earlier scans gave. */
  refines: boolean;
  /** How many blocks from here on have no new coefficient. */
  emptyRun: number;
}

/** One component's part in a scan. */
export interface Channel {
  coefficients: Int16Array;
  dc: HuffmanTable;
  ac: HuffmanTable;
  previous: number;
}

/** Reads the block whose coefficients start at index `at`. */
export function readBlock(scan: Scan, channel: Channel, at: number): void {
  const { reader, first, last, shift, refines } = scan;
  if (first === 0 && refines) {
    channel.coefficients[at] |= reader.bits(1) << shift;
  } else if (first === 0) {
    channel.previous += reader.signed(reader.symbol(channel.dc) & 15);
    channel.coefficients[at] = channel.previous << shift;
  }
  if (last > 0) (refines ? refineAc : readAc)(scan, channel, at);
}

const overrun = (): Error => damaged('a block has too many coefficients');

function readAc(scan: Scan, { coefficients, ac }: Channel, at: number): void {
  const { reader, first, last, shift } = scan;
  for (let k = first || 1; k <= last && scan.emptyRun === 0; k++) {
    const symbol = reader.symbol(ac);
    const zeros = symbol >> 4;
    k += zeros;
    if ((symbol & 15) !== 0) {
      if (k > last) throw overrun();
      coefficients[at + k] = reader.signed(symbol & 15) << shift;
    } else if (zeros < 15) {
      scan.emptyRun = first === 0 ? 1 : (1 << zeros) + reader.bits(zeros);
    }
  }
  if (scan.emptyRun > 0) scan.emptyRun--;
}

function refineAc(scan: Scan, { coefficients, ac }: Channel, at: number): void {
  const { reader, first, last } = scan;
  const bit = 1 << scan.shift;
  for (let k = first; k <= last; k++) {
    let zeros = 64;
    let value = 0;
    if (scan.emptyRun === 0) {
      const symbol = reader.symbol(ac);
      if ((symbol & 15) !== 0) value = reader.bits(1) ? bit : -bit;
      if (value !== 0 || symbol === 0xf0) zeros = symbol >> 4;
      else scan.emptyRun = (1 << (symbol >> 4)) + reader.bits(symbol >> 4);
    }
    // Each coefficient on the way that is not 0 takes a bit, and does not count among the zeros.
    for (; k <= last; k++) {
      const known = coefficients[at + k];
      if (known === 0 && zeros-- === 0) break;
      if (known !== 0 && reader.bits(1)) coefficients[at + k] += known > 0 ? bit : -bit;
    }
    if (value !== 0 && k > last) throw overrun();
    if (value !== 0) coefficients[at + k] = value;
  }
  if (scan.emptyRun > 0) scan.emptyRun--;
}
