import { MtfError } from '@mtf-kit/core';
import { invalidFile, unsupportedFile } from '../input/errors.js';
import { expansionLimit } from '../input/limits.js';
import { isZip, zipEntries } from './zip.js';

/** The parts that hold a workbook's cells. Its pictures and charts are not expanded. */
const CELL_PARTS = /^xl\/(?!drawings|charts|theme|media).*\.(?:xml|rels)$/;
/** The library fills a sheet's rectangle, at this many bytes a cell. */
const CELL_SIZE = 8;
const LAST_ROW = 2 ** 20;

export interface Worksheet {
  name: string;
  /** Its cells, with tabs between them. */
  text: string;
}

export function isXlsx(bytes: Uint8Array): boolean {
  return isZip(bytes) && zipEntries(bytes).some(({ name }) => name === 'xl/workbook.xml');
}

/** The sheets of an Excel workbook that hold a number. A formula gives the value that it was saved with. */
export async function readWorksheets(
  bytes: Uint8Array,
  maxBytes: number | undefined,
  decimal = '.',
): Promise<Worksheet[]> {
  const [{ zipSync }, { default: readXlsx }] = await Promise.all([
    import('fflate'),
    import('read-excel-file/universal'),
  ]);
  // The library would expand the parts without limit, so it gets them already expanded.
  const spend = expansionLimit(maxBytes);
  const parts: Record<string, Uint8Array> = {};
  for (const { name, expand } of zipEntries(bytes).filter((entry) => CELL_PARTS.test(entry.name))) {
    parts[name] = await expand(spend);
    spend(CELL_SIZE * cellsSpanned(new TextDecoder().decode(parts[name])));
  }
  const sheets = await readXlsx(zipSync(parts, { level: 0 }).buffer as ArrayBuffer).catch((cause: Error) => {
    throw new MtfError('invalid-file', `The workbook could not be read (${cause.message}). Save the sheet as CSV.`, {
      cause,
    });
  });
  const cellText = (cell: unknown): string => {
    if (typeof cell === 'number') return String(cell).replace('.', decimal);
    if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? '';
    return String(cell ?? '')
      .replace(/\s+/g, ' ')
      .replace(/^".*/, (quoted) => `"${quoted.replaceAll('"', '""')}"`);
  };
  const filled = sheets.filter(({ data }) => data.some((row) => row.some((cell) => /\d/.test(cellText(cell)))));
  if (filled.length === 0)
    throw unsupportedFile('The workbook holds no numbers. If it has formulas, open it in a spreadsheet and save it.');
  return filled.map(({ sheet, data }) => ({
    name: sheet,
    text: data.map((row) => `${row.map(cellText).join('\t')}\n`).join(''),
  }));
}

/** The area of the rectangle from A1 to the last row and the last column that hold a value. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits, isEmpty] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g,
  )) {
    rows = Math.max(rows, Number(digits));
    if (!isEmpty)
      columns = Math.max(
        columns,
        [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
      );
  }
  if (rows > LAST_ROW) throw invalidFile(`The workbook is damaged: it has a row ${rows}.`);
  return rows * columns;
}
