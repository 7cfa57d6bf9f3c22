import { invalidFile, truncatedFile } from '../../decode/input/errors.js';
import { checkImageSize } from '../../decode/input/limits.js';
import { checkLastNumber, isBlank, numberRow, rowsOfWidth, type NumberRow } from '../../decode/text/number-rows.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';
import { gridLines, type Listing } from './listing.js';

export interface ListedGrid {
  /** The +y row first. */
  rows: NumberRow[];
  /** The two numbers of the centre, counted from 1, in the order in which the header gives them. */
  centre: number[] | undefined;
}

/** The square grid of a PSF or a wavefront listing, of the size that its header gives. */
export function listedGrid(file: TextFile, listing: Listing, maxPixels: number | undefined): ListedGrid {
  const { sizes, centre } = gridLines(listing);
  const size = sizes.at(-1)?.numbers[0];
  if (size === undefined) {
    const expected = 'a line such as "Image grid size: 64 by 64"';
    if (listing.dataStart >= lastLine(file)) throw truncatedFile(expected, lastLine(file));
    throw invalidFile(`Expected ${expected} above the data. A cross-section is not read.`, listing.dataStart + 1);
  }
  checkImageSize(size, size, maxPixels);

  const listed: NumberRow[] = [];
  let index = listing.dataStart;
  for (; index < file.lines.length && listed.length < size; index++) {
    if (!isBlank(file.lines[index])) listed.push(numberRow(file, index));
  }
  const rows = rowsOfWidth(file, listed, size);
  if (rows.length < size) throw truncatedFile(`${size} rows of numbers, but found ${rows.length}`, lastLine(file));
  const extra = file.lines.findIndex((line, i) => i >= index && /^[\s"]*-?\d/.test(line));
  if (extra >= 0) throw invalidFile(`Expected ${size} rows of numbers, but there are more.`, extra + 1);
  checkLastNumber(file, rows);

  const counts = centre?.text.match(/\d+/g)?.map(Number);
  const isOnGrid = counts?.length === 2 && counts.every((count) => count >= 1 && count <= size);
  return { rows, centre: isOnGrid ? counts : undefined };
}
