// The plainest file of each binary format. Pictures are given as square rows of values from 0 to 1.
import { strToU8, zipSync } from 'fflate';
import { deflateSync } from 'node:zlib';

const bytesOf = ({ buffer }: Uint16Array | Uint32Array | Float64Array): Buffer => Buffer.from(buffer);
const words = (...values: number[]): Buffer => bytesOf(Uint32Array.from(values));
const counts = (rows: number[][]): Buffer => bytesOf(Uint16Array.from(rows.flat(), (value) => 60_000 * value));

export function npzFile(npy: Uint8Array): Uint8Array {
  return zipSync({ 'psf.npy': npy });
}

/** One compressed matrix of doubles, named p. */
export function matFile(rows: number[][]): Uint8Array {
  const values = bytesOf(Float64Array.from(rows.flat()));
  const [flags, shape, name] = [words(6, 8, 6, 0), words(5, 8, rows.length, rows.length), words(0x10001, 0x70)];
  const matrix = Buffer.concat([flags, shape, name, words(9, values.length), values]);
  const packed = deflateSync(Buffer.concat([words(14, matrix.length), matrix]));
  return Buffer.concat([Buffer.from(`${'MATLAB 5.0'.padEnd(124)}\0\x01IM`), words(15, packed.length), packed]);
}

/** A sheet of two columns, frequency and MTF. */
export function xlsxFile(points: number[][]): Uint8Array {
  const heading = ['Frequency', 'MTF'].map((text, i) => `<c r="${'AB'[i]}1" t="str"><v>${text}</v></c>`);
  const rows = points.map((point, row) => point.map((value, i) => `<c r="${'AB'[i]}${row + 2}"><v>${value}</v></c>`));
  const cells = [heading, ...rows].map((row, i) => `<row r="${i + 1}">${row.join('')}</row>`).join('');
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook xmlns:r="${schema}"><sheets><sheet name="MTF" sheetId="1" r:id="s"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="s" Type="${schema}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${cells}</sheetData></worksheet>`),
  });
}

/** In 32 bits, which need no padding. */
export function bmpFile(rows: number[][]): Uint8Array {
  const pixels = bytesOf(Uint32Array.from(rows.flat(), (value) => 0x010101 * Math.round(250 * value)));
  const header = words(54 + pixels.length, 0, 54, 40, rows.length, rows.length, 0x200001, 0, 0, 0, 0, 0, 0);
  return Buffer.concat([Buffer.from('BM'), header, pixels]);
}

export function pgmFile(rows: number[][]): Uint8Array {
  return Buffer.concat([Buffer.from(`P5 ${rows.length} ${rows.length} 65535\n`), counts(rows).swap16()]);
}

/** One strip, after a directory in which each tag has one value of 32 bits. */
export function tiffFile(rows: number[][]): Uint8Array {
  const strip = deflateSync(counts(rows));
  const tags = { 256: rows.length, 257: rows.length, 258: 16, 259: 8, 262: 1, 273: 98, 279: strip.length };
  const entries = Object.entries(tags).map(([tag, value]) => words(0x40000 + Number(tag), 1, value));
  return Buffer.concat([Buffer.from('II*\0\x08\0\0\0\x07\0'), ...entries, words(0), strip]);
}
