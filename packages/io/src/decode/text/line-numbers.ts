import { listingCells, parseNumber } from './numbers.js';
import { textFile, type TextFile } from './text-file.js';

const LINE_NUMBER = /^ *(\d+)(?:[\t;,]|$)/;
/** What programs write for a number that is missing or infinite. It is no title. */
const NO_VALUE = /^\W*(?:nan|n\/?a|null|none|inf(?:inity)?|#[\p{L}/0]+[!?]?)\W*$/iu;

/** A file without the numbers that stand before all its lines. Only a title or a heading numbered 1 shows them for what they are. */
export function withoutLineNumbers(file: TextFile): TextFile {
  const isNumbered = (line: string, index: number): boolean =>
    line.trim() === '' || Number(LINE_NUMBER.exec(line)?.[1]) === index + 1;
  if (file.lines[0].trim() === '' || !file.lines.every(isNumbered)) return file;
  const lines = file.lines.map((line) => line.replace(LINE_NUMBER, ''));
  const cells = listingCells(lines[0]);
  const isTitle = cells.length > 0 && cells.every((cell) => Number.isNaN(parseNumber(cell.replace('%', ''))));
  return isTitle && !NO_VALUE.test(lines[0]) && /\p{L}/u.test(lines[0]) ? textFile(lines.join('\n')) : file;
}
