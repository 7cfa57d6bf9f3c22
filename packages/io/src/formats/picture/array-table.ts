import type { Image } from '@mtf-kit/core';
import { textFile } from '../../decode/text/text-file.js';
import type { Reading } from '../../options/reading.js';
import type { Contents } from '../../results/read-result.js';
import { isNarrow, spreadsheet } from '../spreadsheet/spreadsheet.js';
import { zernikeTable } from '../spreadsheet/zernike-table.js';

/** An array of a few long columns or rows, read as the table that it is. Undefined for an array that may be a picture. */
export async function arrayAsTable(
  { data, width, height, channels }: Image,
  reading: Reading,
): Promise<Contents | undefined> {
  const [columns, rows] = [Math.min(width, height), Math.max(width, height)];
  if (channels > 1 || columns < 2 || rows < 8 || !isNarrow(columns, rows)) return undefined;
  const cell = (row: number, column: number): number =>
    data[width > height ? column * width + row : row * width + column];
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(row, column)).join('\t'),
  );
  const file = textFile(`${lines.join('\n')}\n`.replaceAll('.', reading.given.decimal ?? '.'));
  const contents = await (zernikeTable.matches(file, reading.given) ? zernikeTable : spreadsheet).read(file, reading);
  reading.ignore('decimal');
  return contents;
}
