import type { MtfWarning } from '@mtf-kit/core';
import { invalidFile, truncatedFile } from '../../decode/input/errors.js';
import { checkLastNumber, isBlank, numberRow, rowsOfWidth, type NumberRow } from '../../decode/text/number-rows.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';
import { headerLine, startsListing, type HeaderLine, type Listing } from './listing.js';

/** The table of one field or frequency: a coordinate, then the tangential and sagittal values. */
export interface Block {
  /** Such as 'Field: 10.00 (deg)'. */
  heading: HeaderLine | undefined;
  caption: HeaderLine | undefined;
  rows: NumberRow[];
}

/** The blocks of an MTF listing, all of one length. */
export function readBlocks(file: TextFile, listing: Listing): Block[] {
  const blocks: Block[] = [];
  let above = listing.header.slice(-2);
  for (let index = listing.dataStart; index < file.lines.length; index++) {
    const line = file.lines[index];
    if (isBlank(line)) continue;
    if (!/^[\s"]*[-−+]?[.,]?\d/.test(line)) {
      above.push(headerLine(file, index));
      // Its axis, unit or frequency need not be those of the first.
      if (startsListing(above[above.length - 1]))
        throw invalidFile('Expected one listing, but another starts here. Save each to a file of its own.', index + 1);
      continue;
    }
    if (above.length > 0 || blocks.length === 0)
      blocks.push({ heading: above.at(-2), caption: above.at(-1), rows: [] });
    above = [];
    blocks[blocks.length - 1].rows.push(numberRow(file, index));
  }
  const label = blocks[0]?.heading?.text.split(':')[0] ?? '';
  const startsBlock = ({ text }: HeaderLine): boolean =>
    text.startsWith(label) || label.startsWith(text) || text === '-';
  if (blocks.length === 0 || above.some(startsBlock)) throw truncatedFile('a row of three numbers', lastLine(file));

  for (const block of blocks) block.rows = rowsOfWidth(file, block.rows, 3);
  checkLastNumber(file, blocks[blocks.length - 1].rows);
  const { length } = blocks[0].rows;
  const odd = blocks.find(({ rows }) => rows.length !== length);
  if (!odd) return blocks;
  const [expected, line] = [
    `${length} rows, as in the first table, but found ${odd.rows.length}`,
    odd.rows.at(-1)?.line,
  ];
  const isCutShort = odd === blocks.at(-1) && odd.rows.length < length;
  throw isCutShort ? truncatedFile(expected, line) : invalidFile(`Expected ${expected}.`, line);
}

/**
 * A lone block has no other to be measured against. Against field it must reach the full field, and through focus be
 * symmetric. Against frequency only the blank line that closes it shows that it is whole, and an editor may trim that.
 */
export function checkLoneBlock(file: TextFile, { heading, rows }: Block, axis: string): MtfWarning[] {
  const line = rows[rows.length - 1].line;
  const [first, last] = [rows[0].values[0], rows[rows.length - 1].values[0]];
  if (axis === 'frequency' && heading?.numbers.length === 0 && heading.text.includes(':')) {
    throw truncatedFile('a field after the diffraction limit', line);
  }
  if (file.lines.length > line + 1 && rows.length > 1) return [];
  if (axis === 'field' && Math.max(Math.abs(first), Math.abs(last)) === 1) return [];
  if (axis === 'focus' && first === -last && first !== 0) return [];
  const hasRoundCount = rows.length > 1 && rows.length % 10 <= 1;
  if (axis !== 'frequency' || !hasRoundCount)
    throw truncatedFile('more rows, or the blank line that closes a table', line);
  const message = `The table ends at line ${line} without the blank line that Zemax writes after it. Check that ${last} was the highest frequency.`;
  return [{ code: 'possibly-truncated', message }];
}
