// A zlib stream that only looks for runs of one byte. That is where a map's redundancy lies, and finding it costs a
// tenth of the time and of the code of a general compressor, which a figure drawn in every frame cannot afford.

const MIN_RUN = 3;
const MAX_RUN = 258;
/** The code for a distance of 1: five zeros. */
const DISTANCE_BITS = 5;
/** The code that ends a block: seven zeros. */
const END_BITS = 7;

/** Bits to write, lowest first, and how many: for each symbol, and then for each length of run. */
let table: { bits: Int32Array; counts: Uint8Array } | undefined;
const RUNS = 288;

/** The fixed Huffman codes of RFC 1951, section 3.2.6. */
function buildTable(): NonNullable<typeof table> {
  const bits = new Int32Array(RUNS + MAX_RUN + 1);
  const counts = new Uint8Array(bits.length);
  for (let symbol = 0; symbol < RUNS; symbol++) {
    const [count, offset] = symbol < 144 ? [8, 48] : symbol < 256 ? [9, 256] : symbol < 280 ? [7, -256] : [8, -88];
    for (let bit = 0; bit < count; bit++) bits[symbol] |= (((symbol + offset) >> bit) & 1) << (count - 1 - bit);
    counts[symbol] = count;
  }
  for (let run = MIN_RUN; run <= MAX_RUN; run++) {
    const excess = run - MIN_RUN;
    const extra = run === MAX_RUN ? 0 : Math.max(0, 29 - Math.clz32(excess));
    const symbol = run === MAX_RUN ? 285 : 257 + 4 * extra + (excess >> extra);
    bits[RUNS + run] = bits[symbol] | ((excess & ((1 << extra) - 1)) << counts[symbol]);
    counts[RUNS + run] = counts[symbol] + extra + DISTANCE_BITS;
  }
  return { bits, counts };
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let i = 0; i < bytes.length;) {
    // This many bytes cannot take the sums past 31 bits.
    for (const end = Math.min(bytes.length, i + 3800); i < end; i++) {
      low = (low + bytes[i]) | 0;
      high = (high + low) | 0;
    }
    low %= 65521;
    high %= 65521;
  }
  return (high << 16) | low;
}

/** Writes the codes for `bytes` after zlib's two-byte header, and gives the index after the last. */
function encode(bytes: Uint8Array, output: DataView): number {
  const { bits, counts } = (table ??= buildTable());
  const input = new DataView(bytes.buffer, bytes.byteOffset);
  const { length } = bytes;
  let written = 2;
  // The header of a last block with fixed codes.
  let pending = 0b011;
  let pendingCount = 3;
  for (let i = 0; i < length;) {
    let entry = bytes[i];
    // One comparison tells whether the next four bytes repeat the last. A shorter run saves little.
    if (i > 0 && i + 4 <= length && input.getInt32(i, true) === input.getInt32(i - 1, true)) {
      const longest = Math.min(MAX_RUN, length - i);
      let run = 4;
      while (run < longest && bytes[i + run] === entry) run++;
      entry = RUNS + run;
      i += run;
    } else i++;
    pending |= bits[entry] << pendingCount;
    pendingCount += counts[entry];
    // Writing four bytes and keeping the whole ones costs less than deciding how many to write.
    output.setInt32(written, pending, true);
    written += pendingCount >> 3;
    pending >>= pendingCount & ~7;
    pendingCount &= 7;
  }
  output.setInt32(written, pending, true);
  return written + Math.ceil((pendingCount + END_BITS) / 8);
}

export function deflate(bytes: Uint8Array): Uint8Array {
  const output = new DataView(new ArrayBuffer(Math.ceil((9 * bytes.length) / 8) + 12));
  output.setUint16(0, 0x7801);
  const end = encode(bytes, output);
  output.setInt32(end, adler32(bytes));
  return new Uint8Array(output.buffer, 0, end + 4);
}
