import { damaged, isRestart } from './segments.js';

/** For each value of the next 16 bits: 256 times the length of the code that they start with, plus its symbol. */
export type HuffmanTable = Uint16Array;

/** Adds the tables of a segment, by the byte that names each: 0 to 3 for DC, and 16 to 19 for AC. */
export function readHuffmanTables(body: Uint8Array, tables: Map<number, HuffmanTable>): void {
  for (let start = 0; start < body.length;) {
    const table = new Uint16Array(1 << 16);
    let symbol = start + 17;
    for (let length = 1, code = 0; length <= 16; length++) {
      for (let count = body[start + length]; count > 0; count--) {
        table.fill(256 * length + body[symbol++], code, (code += table.length >> length));
      }
      if (code > table.length || symbol > body.length) throw damaged('a Huffman table does not add up');
    }
    tables.set(body[start], table);
    start = symbol;
  }
}

/** Reads the compressed data of a scan. */
export class BitReader {
  readonly #data: Uint8Array;
  #offset = 0;
  #buffer = 0;
  #count = 0;
  /** How many of the buffer's bits are zeros that stand in for data past its end. */
  #missing = 0;

  constructor(data: Uint8Array) {
    this.#data = data;
  }

  /** Up to 16 bits. */
  bits(count: number): number {
    const value = this.#peek() >> (16 - count);
    this.#count -= count;
    return value;
  }

  /** A coefficient of `count` bits, which is negative if the first is 0. */
  signed(count: number): number {
    const value = this.bits(count);
    return count === 0 || value >> (count - 1) ? value : value + 1 - (1 << count);
  }

  symbol(table: HuffmanTable): number {
    const entry = table[this.#peek()];
    if (entry === 0) throw damaged('its compressed data holds an unknown code');
    this.#count -= entry >> 8;
    return entry & 255;
  }

  checkNotPastEnd(): void {
    if (this.#missing > this.#count) throw damaged('its compressed data ends before the picture does');
  }

  /** Moves past the next restart marker, which must be the one of this number. */
  restart(number: number): void {
    const data = this.#data;
    while (this.#offset < data.length && !(data[this.#offset] === 0xff && isRestart(data[this.#offset + 1]))) {
      this.#offset++;
    }
    if (data[this.#offset + 1] !== 0xd0 + (number % 8)) throw damaged('part of its compressed data is missing');
    this.#offset += 2;
    this.#count = this.#missing = 0;
  }

  #peek(): number {
    for (const data = this.#data; this.#count < 16; this.#count += 8) {
      let byte = 0;
      if (this.#offset < data.length && (data[this.#offset] !== 0xff || data[this.#offset + 1] === 0)) {
        byte = data[this.#offset];
        this.#offset += byte === 0xff ? 2 : 1;
      } else {
        this.#missing += 8;
      }
      this.#buffer = ((this.#buffer & 0xffff) << 8) | byte;
    }
    return (this.#buffer >> (this.#count - 16)) & 0xffff;
  }
}
