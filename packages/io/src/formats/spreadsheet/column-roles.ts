import { showValue, type Curve } from '@mtf-kit/core';
import { ambiguousFile, invalidFile, missingOption } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { isCounter } from '../../decode/text/numbers.js';
import { frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import { axisNamed, namesCurve, namesMultiplier, namesPercent, namesRowNumber } from './heading-words.js';
import type { Headings } from './headings.js';
import { isNumber } from './sheet.js';
import { badCell, type Table } from './tables.js';

export interface Column {
  index: number;
  name: string;
  /** One a row of the body; NaN where it has none. */
  values: number[];
}

export interface Coordinate extends Column, Pick<Curve, 'axis' | 'unit'> {}

export interface ColumnRoles {
  /** Each column of values, with the coordinate that it runs along. */
  series: { column: Column; coordinate: Coordinate }[];
  /** Fields, focus positions or frequencies that repeat, and so tell the curves of a long table apart. */
  keys: (Column & { axis: Curve['axis'] })[];
}

export function columnsOf({ body, columns }: Table, { names }: Headings): Column[] {
  return columns.map((index) => ({
    index,
    name: names[index] ?? '',
    values: body.map(({ cells }) => (isNumber(cells[index]) ? cells[index] : NaN)),
  }));
}

/** Tells coordinates from values by their headings or, in a language that is not known, by their place. */
export function columnRoles(table: Table, headings: Headings, reading: Reading): ColumnRoles {
  const columns = columnsOf(table, headings);
  const named = columns.flatMap((column) => {
    const axis = axisNamed(column.name);
    return axis ? [{ ...column, axis }] : [];
  });
  const varying = named.filter(({ values }) => new Set(values).size > 1);
  const frequencies = varying.filter(({ axis }) => axis === 'frequency');
  const unread = headings.names.findIndex(
    (name, index) => axisNamed(name) === 'frequency' && !table.columns.includes(index),
  );
  if (unread >= 0 && varying.length === 0) throw badCell(table.body[0], [unread]);
  const first = columns.find(({ name, values }) => !(namesRowNumber(name) && isCounter(values))) ?? columns[0];
  const other = varying.find(({ name, index }) => unitIn(name) ?? index === first.index);
  const chosen = frequencies.length > 0 ? frequencies : [other ?? { ...unnamedCoordinate(columns), axis: undefined }];
  const coordinates = chosen.map((column) => withUnit(column, headings, reading, table.body[0].line));

  const standIns = standInsFor(coordinates);
  const isCoordinate = ({ index }: Column): boolean => standIns.has(index);
  const repeats = ({ values }: Column): boolean => new Set(values).size <= values.length / 2;
  // 'Full field' and 'In focus' name curves; a heading that gives a unit, or is the bare word, names an axis.
  const otherAxes = named.filter(
    (column) => !isCoordinate(column) && (unitIn(column.name) ?? (repeats(column) && !/\s/.test(column.name))),
  );
  const isValues = (column: Column): boolean =>
    !isCoordinate(column) &&
    !otherAxes.some(({ index }) => index === column.index) &&
    !(
      isCounter(column.values) &&
      (column.values.length > 2 || (column.index < coordinates[0].index && namesRowNumber(column.name)))
    );
  // Values run along the nearest coordinate to their left, or else the first.
  let coordinate = standIns.get(coordinates[0].index) as Coordinate;
  const series = columns.flatMap((column) => {
    coordinate = standIns.get(column.index) ?? coordinate;
    return isValues(column) ? [{ column, coordinate }] : [];
  });
  if (series.length === 0) throw invalidFile('Expected a column of MTF beside the coordinates.', table.body[0].line);
  return { series, keys: otherAxes.filter(repeats) };
}

/** The first column, unless that numbers the rows and the second runs against the last as a frequency does. */
export function unnamedCoordinate(columns: Column[]): Column {
  const trend = ({ values }: Column): number => Math.sign(values[values.length - 1] - values[0]);
  const [first, second] = columns;
  const isNumbered = columns.length > 2 && isCounter(first.values) && isMonotonic(second.values);
  return isNumbered && trend(second) === -trend(columns[columns.length - 1]) ? second : first;
}

export function isMonotonic(values: readonly number[]): boolean {
  const direction = Math.sign(values[1] - values[0]);
  return direction !== 0 && values.every((value, i) => i === 0 || Math.sign(value - values[i - 1]) === direction);
}

function withUnit(
  column: Column & Partial<Pick<Curve, 'axis'>>,
  { titles }: Headings,
  reading: Reading,
  line: number,
): Coordinate {
  const { name, index, axis = 'frequency' } = column;
  const shown = name ? showValue(name) : `column ${index + 1}`;
  if (namesMultiplier(name)) {
    throw ambiguousFile(`${shown} has a multiplier. Work it into the numbers, and leave only the unit.`, line);
  }
  if (axis !== 'frequency') {
    const unit = unitIn(name) ?? (namesPercent(name) ? '%' : /rel|norm/i.test(name) ? 'relative' : undefined);
    if (unit) return { ...column, axis, unit };
    throw ambiguousFile(`${shown} has no unit. Add it to the heading, as in "${axis} (mm)".`, line);
  }
  if (!column.axis && (unitIn(name) || namesCurve(name))) {
    throw ambiguousFile(`Expected a frequency, field or focus in ${shown}. Name it so in the heading.`, line);
  }
  const inTitles = new Set(titles.map(frequencyUnitIn).filter(Boolean));
  const unit = frequencyUnitIn(name) ?? reading.use('unit') ?? (inTitles.size === 1 ? [...inTitles][0] : undefined);
  if (!unit) throw missingOption(`the unit of the frequencies in ${shown}`, 'unit', 'such as cy/mm or cy/px');
  return { ...column, axis, unit };
}

/** By each coordinate's column, the one to use: itself or, of several side by side in different units, that in cy/mm. */
function standInsFor(coordinates: Coordinate[]): Map<number, Coordinate> {
  const runs: Coordinate[][] = [];
  coordinates.forEach((coordinate, i) => {
    if (coordinates[i - 1]?.index === coordinate.index - 1) runs[runs.length - 1].push(coordinate);
    else runs.push([coordinate]);
  });
  return new Map(
    runs.flatMap((run) => {
      const chosen = run.find(({ unit }) => unit === 'cy/mm') ?? run[0];
      return run.map(({ index }) => [index, chosen] as const);
    }),
  );
}
