import { showValue, type Curve } from '@mtf-kit/core';
import { invalidFile, missingOption } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { curveThrough } from '../../results/from-curves.js';
import { parseNumber, plainText } from '../../decode/text/numbers.js';
import { orientationIn } from '../../decode/text/orientation-words.js';
import { frequencyIn, frequencyUnitIn, measureIn, unitIn } from '../../decode/text/units.js';
import type { HtmlTable } from './html-tables.js';

const FOCUS = /fo[ck]us|焦/i;

/** A name, and the cells that follow it along a row or down a column. */
interface Series {
  name: string;
  cells: string[];
}

/** The curves of one measurement table, or none for a table of anything else. */
export function tableCurves(table: HtmlTable, reading: Reading): Curve[] {
  const [coordinate, ...columns] = seriesOf(table.rows);
  const quantity = /\b(mtf|lsf|esf|ptf)\b/i.exec(`${table.heading} ${columns[0]?.name}`)?.[1].toLowerCase();
  if (!coordinate || (!quantity && !frequencyUnitIn(`${coordinate.name} ${columns[0]?.name}`))) return [];
  const isMtf = !quantity || quantity === 'mtf';
  const { axis, unit } = axisOf(coordinate.name, isMtf, reading);
  const numbers = ({ name, cells }: Series): number[] =>
    coordinate.cells.map((_, i) => {
      const value = toNumber(cells[i]);
      if (!Number.isNaN(value)) return value;
      const place = `${showValue(name)} in the table ${showValue(table.heading)}`;
      throw invalidFile(`Expected a number at point ${i + 1} of ${place}, but found ${showValue(cells[i] ?? '')}.`);
    });

  const coords = numbers(coordinate);
  return withoutStatistics(columns).map((series) => {
    const orientation = orientationIn(series.name) ?? orientationIn(table.heading) ?? reading.use('orientation');
    const frequency = frequencyIn(series.name);
    const fixed = { ...heldSettings(table.settings, axis), ...(frequency && { frequency }) };
    const name = frequency ? `${frequency.value} ${frequency.unit}` : series.name.replace(/^theo\.?$/i, 'Theoretical');
    return curveThrough(
      numbers(series).map((value, i) => ({ coord: coords[i], value })),
      {
        label: orientation ? `${name}, ${orientation}` : name,
        axis,
        unit,
        orientation,
        quantity: isMtf ? undefined : quantity,
        role: /^theo/i.test(series.name) ? 'ideal' : undefined,
        fixed: Object.keys(fixed).length > 0 ? fixed : undefined,
      },
    );
  });
}

function toNumber(cell = ''): number {
  return parseNumber(plainText(cell).replace(',', '.'));
}

/** Tables against frequency run down, under one row of names. Those against field run across, after a name each. */
function seriesOf(rows: string[][]): Series[] {
  const isNumber = (cell: string): boolean => !Number.isNaN(toNumber(cell));
  const first = rows.findIndex((cells) => cells.filter(isNumber).length >= 2);
  if (first < 1) return [];
  const [caption, body] = [rows[first - 1], rows.slice(first)];
  if (isNumber(body[0][0])) {
    // Rows of results, such as an EFL, may follow the data.
    const data = body.slice(0, body.findLastIndex((cells) => isNumber(cells[0])) + 1);
    return caption.map((name, column) => ({ name, cells: data.map((cells) => cells[column]) }));
  }
  const coordinate = { name: caption.join(' '), cells: body[0].slice(1, body[0].findLastIndex(isNumber) + 1) };
  const others = body.slice(1).filter((cells) => cells.some(isNumber));
  return [coordinate, ...others.map(([name, ...cells]) => ({ name, cells }))];
}

/** The deviation is no MTF, and the average of a single measurement only repeats it. */
function withoutStatistics(columns: Series[]): Series[] {
  const repeatsFirst = (series: Series): boolean =>
    series !== columns[0] && series.cells.join() === columns[0].cells.join();
  const isDeviation = ({ name, cells }: Series): boolean =>
    /^(?:std|σ)|abw/i.test(name) || cells.every((cell) => toNumber(cell) === 0);
  return columns.filter((series) => {
    const isMeasurement = /\d/.test(series.name) || /^theo/i.test(series.name);
    return isMeasurement || !(series.name === '' || repeatsFirst(series) || isDeviation(series));
  });
}

function axisOf(name: string, isMtf: boolean, reading: Reading): Pick<Curve, 'axis' | 'unit'> {
  const length = frequencyUnitIn(name) ? undefined : unitIn(name);
  if (length) return { axis: isMtf ? (FOCUS.test(name) ? 'focus' : 'field') : 'position', unit: length };
  const unit = frequencyUnitIn(name) ?? reading.use('unit');
  if (!unit) throw missingOption(`the unit of ${showValue(name)}`, 'unit', 'such as cy/mm');
  return { axis: 'frequency', unit };
}

/** The field and focus that the measurement's parameters give. */
function heldSettings(settings: string, axis: Curve['axis']): NonNullable<Curve['fixed']> {
  const stated = (name: RegExp): { value: number; unit: string } | undefined =>
    measureIn(
      settings
        .split('\n')
        .find((line) => name.test(line))
        ?.split(':')[1] ?? '',
    );
  const field = stated(/image height|bildhöhe/i) ?? stated(/object angle|objektwinkel/i);
  const focus = stated(FOCUS);
  return { ...(field && axis !== 'field' && { field }), ...(focus && axis !== 'focus' && { focus }) };
}
