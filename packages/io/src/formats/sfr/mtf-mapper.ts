import type { Curve } from '@mtf-kit/core';
import { invalidFile, truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import type { Format } from '../format.js';
import { curveThrough, fromCurves, withPitch } from '../../results/from-curves.js';
import { checkLastNumber, numberRow, rowsOfWidth, startsWithNumbers } from '../../decode/text/number-rows.js';
import { listingCells, parseNumber } from '../../decode/text/numbers.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';

const SAMPLES_PER_CYCLE = 64;
/** The columns before the SFR: in raw_sfr_values.txt, and in versions 1 and 2 of edge_sfr_values.txt. */
const LEADING_COLUMNS = [1, 5, 13];
/** An edge this near, in degrees, to lying across or along the radius is tangential or sagittal. */
const ORIENTATION_SLACK = 30;

/** An SFR is below this share of its start at its last frequency, and sharpening never lifts it past this many times that. */
const FALLEN = 0.75;
const MOST_GAIN = 3;

/** MTF Mapper's SFR tables: a row for each edge, with the SFR to 1 cy/px, or to 2 with --full-sfr. */
export const mtfMapper: Format<TextFile> = {
  matches(file, { as = 'curves', table }) {
    if (/^"?# mtf mapper .*output format/im.test(file.head)) return true;
    if (as !== 'curves') return false;
    const rows = firstRows(file);
    const leading = leadingColumns(rows[0]?.length);
    if (leading === undefined) return table === undefined && isSummary(file);
    const hasAngle = (row: number[]): boolean => row[leading === 1 ? 0 : 3] <= 45;
    const measured = rows.filter((row) => !isUnmeasured(row, leading));
    const isGraded = (row: number[]): boolean => !Number.isInteger(row[leading + 8]);
    const isRelative = (row: number[]): boolean => row[leading] === 1 && Math.abs(row[leading + 1] - 1) < 0.5;
    const isAbsolute = (row: number[]): boolean => table !== 'grid' && isAbsoluteSfr(row, leading);
    return (
      rows.every(hasAngle) && measured.some(isGraded) && (measured.every(isRelative) || measured.every(isAbsolute))
    );
  },
  read(file, reading) {
    if (/^"?# mtf mapper (?!sfr)/im.test(file.head) || isSummary(file)) {
      throw unsupportedFile('This MTF Mapper table holds no curves. Use edge_sfr_values.txt, from the same run.', 1);
    }
    const listed = file.lines.flatMap((line, index) => (/^[\s"]*[-\d]/.test(line) ? [numberRow(file, index)] : []));
    const width = listed[0]?.values.length ?? 0;
    const leading = leadingColumns(width);
    if (leading === undefined) {
      const expected = `an edge's description and 64 or 128 SFR values, but found ${width} numbers`;
      throw listed.length > 1
        ? invalidFile(`Expected ${expected}.`, listed[0].line)
        : truncatedFile(expected, lastLine(file));
    }
    checkLastNumber(file, listed);
    if (listed[0].line === file.lines.length) throw truncatedFile('a line end after the first edge', listed[0].line);
    const edges = rowsOfWidth(file, listed, width).filter(({ values }) => !isUnmeasured(values, leading));
    if (edges.length === 0) throw invalidFile('MTF Mapper measured none of the edges: every SFR is 0.');
    const isAbsolute = edges.some(({ values }) => values[leading] !== 1);
    const isScaled =
      isAbsolute && reading.assume('normalized', true, 'Each absolute SFR was divided by its value at frequency 0.');
    const curves = edges.map(({ line, values }, i) => {
      const start = isScaled ? values[leading] : 1;
      if (!(start > 0)) throw invalidFile(`Expected an SFR that starts above 0, but found ${start}.`, line);
      const points = values.slice(leading).map((value, k) => ({ coord: k / SAMPLES_PER_CYCLE, value: value / start }));
      const place = leading === 1 ? '' : ` at (${Math.round(values[1])}, ${Math.round(values[2])})`;
      // The radius runs from the middle of all the targets, so it means nothing for just one.
      const orientation = leading > 1 && edges.length > 4 ? orientationOf(values[4]) : reading.use('orientation');
      return curveThrough(points, { label: `Edge ${i + 1}${place}`, axis: 'frequency', unit: 'cy/px', orientation });
    });
    return fromCurves(
      'mtf-mapper',
      curves.map((curve) => withPitch(curve, reading)),
    );
  },
};

function firstRows({ head }: TextFile): number[][] {
  const rows = head.split('\n').filter(startsWithNumbers);
  // The head may end inside a row.
  return rows.slice(0, Math.max(rows.length - 1, 1)).map((row) => listingCells(row).map(parseNumber));
}

/** With --absolute-sfr a row starts at its edge's contrast. Unlike a row of a PSF or a picture, it falls from there. */
function isAbsoluteSfr(row: number[], leading: number): boolean {
  const sfr = row.slice(leading).map((value) => value / row[leading]);
  // In a picture, what stands in the angle's place is only the next pixel.
  const isApart = Math.abs(row[leading - 1] / row[leading] - 1) > 0.01;
  const isBounded = sfr.every((value) => value >= 0 && value < MOST_GAIN);
  return (
    row[leading] > 0 &&
    (leading > 1 ? Number.isInteger(row[0]) : isApart) &&
    isBounded &&
    Math.abs(sfr[1] - 1) < 0.25 &&
    sfr[sfr.length - 1] < FALLEN
  );
}

/**
 * Version 1 of edge_mtf_values.txt and edge_line_deviation.txt, which has no header: six numbers for each of the four
 * edges of each block, starting with the block's number from 0 and the edge's place.
 */
function isSummary(file: TextFile): boolean {
  if (!startsWithNumbers(file.head)) return false;
  const rows = firstRows(file);
  const isEdge = (row: number[], i: number): boolean =>
    row.length === 6 && row[0] === i >> 2 && row[1] >= 0 && row[2] >= 0;
  return rows.length >= 3 && rows.every(isEdge) && rows.some((row) => !Number.isInteger(row[1]));
}

function leadingColumns(width: number | undefined): number | undefined {
  return LEADING_COLUMNS.find((leading) => [1, 2].some((cycles) => width === leading + cycles * SAMPLES_PER_CYCLE));
}

function isUnmeasured(row: number[], leading: number): boolean {
  return row.slice(leading).every((value) => value === 0);
}

/** From the angle, in degrees, between the edge's normal and the radius. */
function orientationOf(angle: number): Curve['orientation'] {
  if (angle <= ORIENTATION_SLACK) return 'tangential';
  return angle >= 90 - ORIENTATION_SLACK ? 'sagittal' : undefined;
}
