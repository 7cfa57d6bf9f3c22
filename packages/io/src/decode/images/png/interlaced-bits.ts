import { inflate } from '../../archives/inflate.js';
import { invalidFile } from '../../input/errors.js';
import { unpackBits, type PackedRows } from '../../input/samples.js';

/** The first column and row of each Adam7 pass, and its steps (PNG specification, section 8.2). */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The samples of an interlaced PNG of under 8 bits, which the PNG library would take for whole bytes. */
export async function interlacedBits(chunks: Uint8Array[], { width, height, bits }: PackedRows): Promise<Uint8Array> {
  const wrongSize = (): Error => invalidFile('The PNG is damaged: its pixels do not match its size.');
  const packed = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((offset, chunk) => (packed.set(chunk, offset), offset + chunk.length), 0);
  // A row of a pass has a byte for its filter, and one pixel at least.
  let room = 2 * width * height;
  const spend = (size: number): void => {
    if ((room -= size) < 0) throw wrongSize();
  };
  const rows = await inflate(packed, { container: 'PNG', spend });
  const samples = new Uint8Array(width * height);
  let offset = 0;
  for (const [left, top, across, down] of PASSES) {
    const columns = Math.ceil((width - left) / across);
    const rowBytes = Math.ceil((columns * bits) / 8);
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = top; y < height && columns > 0; y += down, offset += 1 + rowBytes) {
      const row = rows.subarray(offset + 1, offset + 1 + rowBytes);
      if (row.length < rowBytes) throw wrongSize();
      row.forEach((_, i) => (row[i] += predicted(rows[offset], row[i - 1] ?? 0, above[i], above[i - 1] ?? 0)));
      unpackBits(row, { bits, width: columns, height: 1 }).forEach(
        (value, i) => (samples[y * width + left + i * across] = value),
      );
      above = row;
    }
  }
  return samples;
}

/** The five filters of section 9.2. */
function predicted(filter: number, left: number, above: number, corner: number): number {
  if (filter < 4) return [0, left, above, (left + above) >> 1][filter];
  const distance = (value: number): number => Math.abs(left + above - corner - value);
  return [left, above, corner].reduce((nearest, value) => (distance(value) < distance(nearest) ? value : nearest));
}
