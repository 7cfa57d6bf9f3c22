// A zlib stream that only looks for runs of one byte. That is where a map's redundancy lies, and finding it costs a
// tenth of the time and of the code of a general compressor, which a figure drawn in every frame cannot afford.

const END_OF_BLOCK = 256;
const MIN_RUN = 3;
const MAX_RUN = 258;
/** The code for a distance of 1: five zeros. */
const DISTANCE_BITS = 5;

/** Bits to write, lowest first, and how many: for each symbol, and then for each length of run. */
let table: { bits: Uint32Array; counts: Uint8Array } | undefined;
const RUNS = 288;

/** The fixed Huffman codes of RFC 1951, section 3.2.6. */
function buildTable(): NonNullable<typeof table> {
  const bits = new Uint32Array(RUNS + MAX_RUN + 1);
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

export function deflate(bytes: Uint8Array): Uint8Array {
  const { bits, counts } = (table ??= buildTable());
  const output = new Uint8Array(Math.ceil((9 * bytes.length) / 8) + 12);
  output.set([0x78, 0x01]);
  let written = 2;
  // The header of a last block with fixed codes.
  let pending = 0b011;
  let pendingCount = 3;
  for (let i = 0; i <= bytes.length;) {
    let run = 0;
    const longest = i > 0 ? Math.min(MAX_RUN, bytes.length - i) : 0;
    while (run < longest && bytes[i + run] === bytes[i - 1]) run++;
    const entry = run >= MIN_RUN ? RUNS + run : i < bytes.length ? bytes[i] : END_OF_BLOCK;
    i += run >= MIN_RUN ? run : 1;
    pending |= bits[entry] << pendingCount;
    for (pendingCount += counts[entry]; pendingCount >= 8; pendingCount -= 8, pending >>= 8)
      output[written++] = pending;
  }
  if (pendingCount > 0) output[written++] = pending;
  new DataView(output.buffer).setInt32(written, adler32(bytes));
  return output.subarray(0, written + 4);
}
