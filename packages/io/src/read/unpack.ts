import { MtfError } from '@mtf-kit/core';
import { withoutGzip } from '../decode/archives/gzip.js';
import { isXlsx, readWorksheets } from '../decode/archives/xlsx.js';
import type { Reading } from '../options/reading.js';

/** The file inside a gzip file, and a workbook as the text of its sheets. Any other file stays as it is. */
export async function unpack(file: Uint8Array, reading: Reading): Promise<Uint8Array> {
  const { maxBytes, decimal, plane } = reading.given;
  const bytes = await withoutGzip(file, maxBytes);
  if (!(await isXlsx(bytes))) return bytes;

  let sheets = await readWorksheets(bytes, maxBytes, decimal);
  if (typeof plane === 'number' && sheets.length > 1) {
    if (plane > sheets.length) {
      const message = `plane is ${plane}, but the workbook has ${sheets.length} sheets with numbers.`;
      throw new MtfError('invalid-option', message, { option: 'plane' });
    }
    reading.use('plane');
    sheets = [sheets[plane - 1]];
  }
  // Several sheets are read as tables below one another, each under its name.
  const text = sheets.length === 1 ? sheets[0].text : sheets.map(({ name, text }) => `${name}\n${text}`).join('\n');
  return new TextEncoder().encode(`\ufeff${text}`);
}
