import { showValue, type MtfWarning } from '@mtf-kit/core';
import { invalidFile, truncatedFile } from '../../decode/input/errors.js';
import type { Format } from '../format.js';
import { curveThrough, fromCurves } from '../../results/from-curves.js';
import { checkLastNumber, isBlank, numberRow, rowsOfWidth, type NumberRow } from '../../decode/text/number-rows.js';
import { listingCells, parseNumber, scaled } from '../../decode/text/numbers.js';
import { orientationIn } from '../../decode/text/orientation-words.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';

const SETTINGS = 'ImgHeight, ObjAngle, FocPos and FreqPitch, each with a number';

/** In mm, mm and cy/mm. */
interface Position {
  height: number;
  focus: number;
  step: number;
}

/** MTF-Lab's dump: for each image height and focus position, a line of settings and a line of MTF from frequency 0. */
export const fieldAndFocus: Format<TextFile> = {
  matches({ head }) {
    if (/^"?imgheight\b.*\bfocpos\b/im.test(head)) return true;
    // In another language: four names, each with its number, above the MTF.
    const [settings = [], values = []] = head
      .split('\n', 4)
      .filter((line) => !isBlank(line))
      .map(listingCells);
    const alternates = settings.every((cell, i) => Number.isNaN(parseNumber(cell)) === (i % 2 === 0));
    return settings.length === 8 && alternates && /^mtf$/i.test(values[0] ?? '');
  },
  read(file, reading) {
    const { positions, rows } = readPairs(file);
    checkWholeSweep(file, positions);
    const orientation = reading.use('orientation') ?? orientationIn(reading.given.name?.split(/[/\\]/).at(-1) ?? '');
    const curves = positions.map(({ height, focus, step }, i) =>
      curveThrough(
        rows[i].values.map((value, k) => ({ coord: scaled(k, step), value })),
        {
          label: `Field ${height} mm, focus ${focus} mm${orientation ? `, ${orientation}` : ''}`,
          axis: 'frequency',
          unit: 'cy/mm',
          orientation,
          fixed: { field: { value: height, unit: 'mm' }, focus: { value: focus, unit: 'mm' } },
        },
      ),
    );
    return fromCurves('trioptics-field-focus', curves, orientation ? [] : [unknownOrientation()]);
  },
};

function readPairs(file: TextFile): { positions: Position[]; rows: NumberRow[] } {
  const positions: Position[] = [];
  const rows: NumberRow[] = [];
  file.lines.forEach((line, index) => {
    if (isBlank(line)) return;
    const cells = listingCells(line);
    if (positions.length > rows.length) {
      if (!/^mtf$/i.test(cells[0])) throw unexpected(file, index, '"MTF" and its values');
      rows.push(numberRow(file, index, cells.slice(1)));
      return;
    }
    const [height, , focus, step] = [1, 3, 5, 7].map((column) => parseNumber(cells[column] ?? ''));
    if (Number.isFinite(height + focus) && step > 0) positions.push({ height, focus, step });
    else if (positions.length > 0 || /imgheight|^mtf\W+\d/i.test(line)) throw unexpected(file, index, SETTINGS);
  });
  if (rows.length < Math.max(positions.length, 1)) throw truncatedFile('"MTF" and its values', lastLine(file));
  if (rows.length === 1 && lastLine(file) === file.lines.length) throw truncatedFile('a line end', lastLine(file));
  if (rows[0].values.length < 2) throw unexpected(file, rows[0].line - 1, '"MTF" and its values');
  const whole = rowsOfWidth(file, rows, rows[0].values.length);
  checkLastNumber(file, whole);
  return { positions, rows: whole };
}

function unexpected(file: TextFile, index: number, expected: string): Error {
  const problem = `${expected}, but found ${showValue(file.lines[index])}`;
  return index + 1 === lastLine(file)
    ? truncatedFile(problem, index + 1)
    : invalidFile(`Expected ${problem}.`, index + 1);
}

/** Every height is measured at as many focus positions, so a last one with fewer was cut off. */
function checkWholeSweep(file: TextFile, positions: Position[]): void {
  const countAt = ({ height }: Position): number => positions.filter((other) => other.height === height).length;
  const [first, last] = [countAt(positions[0]), countAt(positions[positions.length - 1])];
  if (last < first)
    throw truncatedFile(`${first} focus positions at each height, but the last has ${last}`, lastLine(file));
}

function unknownOrientation(): MtfWarning {
  const cure = `Keep the _Tan or _Sag in its name, or give orientation.`;
  return {
    code: 'orientation-unknown',
    option: 'orientation',
    message: `The file does not say whether it is tangential or sagittal. ${cure}`,
  };
}
