import { MtfError } from '@mtf-kit/core';
import { invalidFile, unsupportedFile } from '../input/errors.js';
import { expansionLimit } from '../input/limits.js';
import { isZip, zipEntries } from './zip.js';

/** The parts that hold a workbook's cells. Its pictures and charts are not expanded. */
const CELL_PARTS = /^xl\/(?!drawings|charts|theme|media).*\.(?:xml|rels)$/;
/** The library fills a sheet's rectangle, at this many bytes a cell. */
const CELL_SIZE = 8;
const LAST_ROW = 2 ** 20;
/** The built-in formats 0% and 0.00% (ECMA-376, part 1, section 18.8.30). */
const PERCENT_FORMATS = ['9', '10'];
/** A cell with its prefix, its attributes, and any formula and value. */
const CELL = /<(\w+:)?c(\s[^<>/]*)>(<\1f\b[^<>]*?(?:\/>|>[^<]*<\/\1f>))?(?:<\1v\s*\/>|<\1v>([^<]*)<\/\1v>)?<\/\1c>/g;

export interface Worksheet {
  name: string;
  /** Its cells, with tabs between them. */
  text: string;
}

export async function isXlsx(bytes: Uint8Array): Promise<boolean> {
  return isZip(bytes) && (await zipEntries(bytes)).some(({ name }) => name === 'xl/workbook.xml');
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
  const texts: Record<string, string> = {};
  for (const { name, expand } of (await zipEntries(bytes)).filter((entry) => CELL_PARTS.test(entry.name))) {
    texts[name] = new TextDecoder().decode(await expand(spend));
    spend(CELL_SIZE * cellsSpanned(texts[name]));
  }
  const percentages = percentStyles(texts['xl/styles.xml'] ?? '');
  const parts = Object.fromEntries(
    Object.entries(texts).map(([name, xml]) => [name, new TextEncoder().encode(asShown(xml, percentages, decimal))]),
  );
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
  // A sheet that is only a chart has no data.
  const filled = sheets.filter(({ data }) => data?.some((row) => row.some((cell) => /\d/.test(cellText(cell)))));
  if (filled.length === 0) throw unsupportedFile('The workbook holds no numbers.');
  return filled.map(({ sheet, data }) => ({
    name: sheet,
    text: data.map((row) => `${row.map(cellText).join('\t')}\n`).join(''),
  }));
}

/** The numbers of the cell styles that show a fraction as a percentage. */
function percentStyles(xml: string): Set<number> {
  const attribute = (tag: string, name: string): string => new RegExp(`\\b${name}="([^"]*)`).exec(tag)?.[1] ?? '';
  // A per cent sign in quotes or after a backslash is only text.
  const custom = (xml.match(/<(?:\w+:)?numFmt\s[^<>]*/g) ?? [])
    .filter((tag) =>
      attribute(tag, 'formatCode')
        .replace(/&quot;.*?&quot;|\\./g, '')
        .includes('%'),
    )
    .map((tag) => attribute(tag, 'numFmtId'));
  const formats = new Set([...PERCENT_FORMATS, ...custom]);
  const styles = xml.split(/<\/?(?:\w+:)?cellXfs\b/)[1]?.match(/<(?:\w+:)?xf\b[^<>]*/g) ?? [];
  return new Set(styles.flatMap((tag, i) => (formats.has(attribute(tag, 'numFmtId')) ? [i] : [])));
}

/**
 * A sheet with each percentage as the text that it shows, since the library drops formats. It also takes a formula that
 * was never calculated for an empty cell, which would lose a curve without a word, so that is refused.
 */
function asShown(xml: string, percentages: Set<number>, decimal: string): string {
  return xml.replace(CELL, (cell, prefix: string = '', attributes: string, formula?: string, value: string = '') => {
    if (/\bt="(?!n")/.test(attributes)) return cell;
    const place = /\br="\w+"/.exec(attributes)?.[0] ?? '';
    if (formula && value === '') {
      throw unsupportedFile(
        `The workbook has a formula with no saved value (${place.slice(3, -1)}). Open it in a spreadsheet and save it.`,
      );
    }
    if (value === '' || !percentages.has(Number(/\bs="(\d+)/.exec(attributes)?.[1] ?? 0))) return cell;
    const shown = String(Number((100 * Number(value)).toPrecision(15))).replace('.', decimal);
    return `<${prefix}c ${place} t="str"><${prefix}v>${shown}%</${prefix}v></${prefix}c>`;
  });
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
