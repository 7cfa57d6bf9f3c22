import { checkOptions, type Assumption, type MtfWarning, type PathUnit } from '@mtf-kit/core';
import { decodeImage } from '../decode/images/decode-image.js';
import { IMAGE_FORMATS } from '../decode/images/image-formats.js';
import { toBytes, type FileContents } from '../decode/input/bytes.js';
import { withFileName } from '../decode/input/errors.js';
import { checkImageSize } from '../decode/input/limits.js';
import { checkNotBinary, unknownFormat } from '../decode/input/unknown-format.js';
import { light } from '../results/from-psf-image.js';
import { bottomUp, rasterOfRows, scaledBy, type Raster } from '../results/raster.js';
import { withoutOutsideZeros } from '../results/zeros.js';
import { pointList } from '../formats/spreadsheet/point-list.js';
import { gridWithAxes, type SheetGrid } from '../formats/spreadsheet/grid-axes.js';
import { wholeTable } from '../formats/spreadsheet/map-table.js';
import { readSheet } from '../formats/spreadsheet/sheet.js';
import { decodeText } from '../decode/text/decode-text.js';
import { textFile } from '../decode/text/text-file.js';
import { checkReadOptions, type ReadOptions } from '../options/options.js';
import { Reading } from '../options/reading.js';
import { unpack } from './unpack.js';

const OPTIONS = ['name', 'as', 'zeros', 'plane', 'decimal', 'encoding', 'maxBytes', 'maxPixels'] as const;
const EXPECTED = 'a grid of numbers, an array or an image';

/** With `as: 'wavefront'`, exact zeros are treated as `read` treats them, and those outside the pupil become NaN. */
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
  /** Only with `as: 'wavefront'`, where the file states one. Any other length is converted to it. */
  unit?: PathUnit;
  /** Only where there are any, as when the file holds more images than this one. */
  warnings?: readonly MtfWarning[];
  /** Only where there are any, as in the result of `read`. */
  assumed?: readonly Assumption[];
  ignored?: readonly string[];
}

/** Reads a spreadsheet, an array or an image as plain numbers, such as a pupil's `opd` or `transmission`. */
export async function readGrid(contents: FileContents, options: ReadGridOptions = {}): Promise<PlainGrid> {
  checkOptions('readGrid options', options, OPTIONS);
  checkReadOptions(options);
  try {
    const reading = new Reading(options);
    const { raster, facts, warnings: ofFile = [] } = await readRaster(toBytes(contents, options.maxBytes), reading);
    const isWavefront = options.as === 'wavefront' && reading.use('as');
    const { at, warnings } = isWavefront ? withoutOutsideZeros(raster, reading) : { ...raster, warnings: [] };
    const notes = { warnings: [...ofFile, ...warnings], assumed: reading.assumed, ignored: reading.ignored };
    const stated = Object.fromEntries(Object.entries(notes).filter(([, list]) => list.length > 0));
    return { data: bottomUp({ ...raster, at }), width: raster.width, height: raster.height, ...facts, ...stated };
  } catch (error) {
    throw withFileName(error, options.name);
  }
}

interface FileRaster {
  raster: Raster;
  facts?: Pick<PlainGrid, 'x' | 'y' | 'unit'>;
  warnings?: readonly MtfWarning[];
}

async function readRaster(packed: Uint8Array, reading: Reading): Promise<FileRaster> {
  const bytes = await unpack(packed, reading);
  const format = IMAGE_FORMATS.find(({ matches }) => matches(bytes));
  if (format) {
    const { image, planes, path } = await decodeImage(format, bytes, reading.given);
    if (planes > 1) reading.use('plane');
    const { warnings } = image;
    if (!path || reading.given.as !== 'wavefront') return { raster: light(image), warnings };
    return { raster: scaledBy(light(image), path.scale), facts: { unit: path.unit }, warnings };
  }
  checkNotBinary(bytes);
  const { text, isUnicode } = decodeText(bytes, reading.given.encoding);
  if (!isUnicode) reading.use('encoding');
  const file = textFile(text);
  if (file.head.includes('\0')) throw unknownFormat(bytes, EXPECTED);
  const sheet = await readSheet(file, reading, { keepsEmptyCells: true });
  const list = pointList(sheet);
  if (list) return sheetRaster(list, reading);
  const table = wholeTable(sheet);
  if (!table) throw unknownFormat(bytes, EXPECTED);
  return sheetRaster(gridWithAxes(table, { isMap: true }), reading);
}

function sheetRaster({ rows, x, y }: SheetGrid, reading: Reading): FileRaster {
  checkImageSize(rows[0].length, rows.length, reading.given.maxPixels);
  if (!x || !y || (x.isIndex && y.isIndex)) return { raster: rasterOfRows(rows) };
  const ordered = rows.map((row) => (x.step < 0 ? row.toReversed() : row));
  return {
    raster: rasterOfRows(y.step > 0 ? ordered.reverse() : ordered),
    facts: { x: Float64Array.from(x.values).sort(), y: Float64Array.from(y.values).sort() },
  };
}
