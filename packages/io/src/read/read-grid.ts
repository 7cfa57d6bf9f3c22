import { checkOptions, type MtfWarning } from '@mtf-kit/core';
import { decodeImage } from '../decode/images/decode-image.js';
import { IMAGE_FORMATS } from '../decode/images/image-formats.js';
import { toBytes, type FileContents } from '../decode/input/bytes.js';
import { withFileName } from '../decode/input/errors.js';
import { checkImageSize } from '../decode/input/limits.js';
import { checkNotBinary, unknownFormat } from '../decode/input/unknown-format.js';
import { light } from '../results/from-psf-image.js';
import { bottomUp, rasterOfRows } from '../results/raster.js';
import { gridWithAxes } from '../formats/spreadsheet/grid-axes.js';
import { isNumber, isWord, readSheet, type Sheet } from '../formats/spreadsheet/sheet.js';
import type { Table } from '../formats/spreadsheet/tables.js';
import { decodeText } from '../decode/text/decode-text.js';
import { checkLastNumber, rowsOfWidth } from '../decode/text/number-rows.js';
import { textFile } from '../decode/text/text-file.js';
import { checkReadOptions, type ReadOptions } from '../options/options.js';
import { Reading } from '../options/reading.js';
import { unpack } from './unpack.js';

const OPTIONS = ['name', 'plane', 'decimal', 'encoding', 'maxBytes', 'maxPixels'] as const;
const EXPECTED = 'a grid of numbers, an array or an image';

export type ReadGridOptions = Pick<ReadOptions, (typeof OPTIONS)[number]>;

/** A grid of numbers with no meaning attached. */
export interface PlainGrid {
  /** Row-major, from the lowest y and the lowest x. NaN where a cell is blank. */
  data: Float64Array;
  width: number;
  height: number;
  /** Ascending, in the file's own unit. Only where the file has both axes, and they are not just row and column numbers. */
  x?: Float64Array;
  y?: Float64Array;
  /** Only where there are any, as when the file holds more images than this one. */
  warnings?: readonly MtfWarning[];
}

/** Reads a spreadsheet, an array or an image as plain numbers, such as a pupil's `opd` or `transmission`. */
export async function readGrid(contents: FileContents, options: ReadGridOptions = {}): Promise<PlainGrid> {
  checkOptions('readGrid options', options, OPTIONS);
  checkReadOptions(options);
  try {
    const bytes = await unpack(toBytes(contents, options.maxBytes), new Reading(options));
    const format = IMAGE_FORMATS.find(({ matches }) => matches(bytes));
    if (format) {
      const { image } = await decodeImage(format, bytes, options);
      const { width, height, warnings } = image;
      return { data: bottomUp(light(image)), width, height, ...(warnings && { warnings }) };
    }
    checkNotBinary(bytes);
    const file = textFile(decodeText(bytes, options.encoding).text);
    const table = file.head.includes('\0')
      ? undefined
      : wholeTable(await readSheet(file, new Reading(options), { keepsEmptyCells: true }));
    if (!table) throw unknownFormat(bytes, EXPECTED);
    return sheetGrid(table, options.maxPixels);
  } catch (error) {
    throw withFileName(error, options.name);
  }
}

/** Everything below the titles. A row or column without a number still counts: it may be a vane. */
function wholeTable({ file, rows }: Sheet): Table | undefined {
  const first = rows.findIndex(({ cells }) => cells.length > 1 && !cells.some(isWord));
  const body = first < 0 ? [] : rows.slice(first);
  if (body.length < 2 || !body.some(({ cells }) => cells.some(isNumber))) return undefined;
  const isEmpty = (end: 0 | -1): boolean => body.every(({ cells }) => cells.at(end) === '');
  const { length } = body[1].cells;
  rowsOfWidth(
    file,
    body.slice(1).map(({ line, cells }) => ({ line, values: cells.map(() => 0) })),
    length,
  );
  checkLastNumber(file, body, 5);
  const width = isEmpty(-1) && !isEmpty(0) ? length - 1 : length;
  return { above: rows.slice(0, first), body, columns: Array.from({ length: width }, (_, column) => column) };
}

function sheetGrid(table: Table, maxPixels: number | undefined): PlainGrid {
  const { rows, x, y } = gridWithAxes(table, { isMap: true });
  checkImageSize(rows[0].length, rows.length, maxPixels);
  const axes = x && y && !(x.isIndex && y.isIndex) ? { x, y } : undefined;
  const ordered = rows.map((row) => (axes && axes.x.step < 0 ? row.toReversed() : row));
  const raster = rasterOfRows(axes && axes.y.step > 0 ? ordered.reverse() : ordered);
  return {
    data: bottomUp(raster),
    width: raster.width,
    height: raster.height,
    ...(axes && { x: Float64Array.from(axes.x.values).sort(), y: Float64Array.from(axes.y.values).sort() }),
  };
}
