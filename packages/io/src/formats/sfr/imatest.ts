import { showValue, type Curve } from '@mtf-kit/core';
import { invalidFile, truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { headerIn, withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import { curveThrough, fromCurves, withPitch } from '../../results/from-curves.js';
import { readSheet, type Row } from '../spreadsheet/sheet.js';
import { channelIn } from './channels.js';
import { frequencyUnitIn } from '../../decode/text/units.js';

const PREFERRED_UNITS = ['cy/mm', 'cy/px', 'lw/ph'];

/** Imatest's CSV: tables among rows of settings. That of the MTF has frequency in several units, then the channels. */
export const imatest: Format<TextFile> = {
  matches: ({ head }) => /^"?imatest"? ?[,;\t]+ ?"?\d/im.test(head),
  async read(file, reading) {
    const { rows } = await readSheet(file, reading);
    const curves = rows.flatMap((row, index) => {
      if (!isCaption(row) || typeof rows[index + 1]?.cells[0] !== 'number') return [];
      const end = rows.findIndex(({ cells }, i) => i > index && typeof cells[0] !== 'number');
      // The edge profile, the settings or the EXIF data always follow.
      if (end < 0) throw truncatedFile('the rows that follow the table of MTF', rows[rows.length - 1].line);
      return tableCurves(row, rows.slice(index + 1, end));
    });
    if (curves.length === 0) {
      throw unsupportedFile(
        'The Imatest file has no table of MTF against frequency. Use the one that ends in _MTF.csv.',
      );
    }
    const converted = curves.map((curve) => withPitch(curve, reading));
    return withHeader(fromCurves('imatest', converted), headerIn(file.lines));
  },
};

/** 'MTF50 (Cy/Pxl)' is a figure of merit, and neither a frequency axis nor a curve. */
function isCurve(name: string | number): boolean {
  return /(?<![a-z])(?:mtf|sfr)(?! ?\d|nn)/i.test(String(name));
}

function axisUnit(name: string | number): string | undefined {
  return /mtf/i.test(String(name)) ? undefined : frequencyUnitIn(String(name));
}

function isCaption({ cells }: Row): boolean {
  return axisUnit(cells[0]) !== undefined && cells.some(isCurve);
}

function tableCurves({ cells: names }: Row, body: Row[]): Curve[] {
  const numberAt = ({ cells, line }: Row, column: number): number => {
    const cell = cells[column] ?? '';
    if (typeof cell === 'number') return cell;
    throw invalidFile(`Expected a number under ${showValue(names[column])}, but found ${showValue(cell)}.`, line);
  };
  // Without a pixel size, a column in cy/mm holds only zeros.
  const units = names.map((name, column) =>
    body[body.length - 1].cells[column] === 0 && column > 0 ? undefined : axisUnit(name),
  );
  const axis = Math.max(PREFERRED_UNITS.map((unit) => units.indexOf(unit)).find((column) => column >= 0) ?? 0, 0);
  return names.flatMap((name, column) => {
    if (!isCurve(name)) return [];
    const points = body.map((row) => ({ line: row.line, coord: numberAt(row, axis), value: numberAt(row, column) }));
    return [
      curveThrough(points, {
        label: String(name),
        axis: 'frequency',
        unit: units[axis] as string,
        channel: channelIn(String(name)),
      }),
    ];
  });
}
