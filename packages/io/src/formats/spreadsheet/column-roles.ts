import { showValue, type Curve } from '@mtf-kit/core';
import { ambiguousFile, invalidFile, missingOption } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { isCounter } from '../../decode/text/numbers.js';
import { frequencyIn, frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import { columnsOf, OTHER, unnamedCoordinate, type Column } from './columns.js';
import {
  axisNamed,
  namesCurve,
  namesModulation,
  namesMultiplier,
  namesOtherQuantity,
  namesPercent,
  namesRowNumber,
} from './heading-words.js';
import { PAIRED_X, type Headings } from './headings.js';
import { withProfiles } from './profiles.js';
import { badCell, type Table } from './tables.js';

export interface Coordinate extends Column, Pick<Curve, 'axis' | 'unit'> {}

export interface ColumnRoles {
  /** Each column of values, with the coordinate that it runs along. */
  series: { column: Column; coordinate: Coordinate }[];
  /** Fields, focus positions or frequencies that repeat, and so tell the curves of a long table apart. */
  keys: (Column & { axis: Curve['axis'] })[];
}

/** Tells coordinates from values by their headings or, in a language that is not known, by their place. */
export function columnRoles(table: Table, headings: Headings, reading: Reading): ColumnRoles {
  const columns = withProfiles(columnsOf(table, headings), headings, reading);
  const named = columns.flatMap((column) => {
    const axis = column.quantity ? undefined : axisNamed(column.name);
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
  const unknown = other ? [other] : unknownCoordinates(columns).map((column) => ({ ...column, axis: undefined }));
  const main = frequencies.length > 0 ? frequencies : unknown;
  // Tables side by side each have a coordinate of their own.
  const beside = varying.filter(({ index, axis }) => {
    if (axis === 'frequency') return false;
    const next = columns.find((column) => column.index === index + 1);
    const isAlone = !named.some((column) => Math.abs(column.index - index) === 1);
    const isLike = axis === main[0].axis || (axis === 'position' && next?.quantity);
    return next && isAlone && isLike && !main.some((column) => column.index === index);
  });
  const chosen = [...main, ...beside.filter(({ name }) => unitIn(name))].sort((a, b) => a.index - b.index);
  const coordinates = chosen.map((column) => withUnit(column, columns, headings, reading, table.body[0].line));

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
    // Against frequency, 'Astigmatism' or 'Vignetted' names a case of the MTF.
    const isOther =
      coordinate.axis !== 'frequency' && namesOtherQuantity(column.name) && !/^with|free|\d/i.test(column.name);
    return isValues(column) ? [{ column: isOther ? { ...column, quantity: OTHER } : column, coordinate }] : [];
  });
  if (series.length === 0) throw invalidFile('Expected a column of MTF beside the coordinates.', table.body[0].line);
  return { series, keys: otherAxes.filter(repeats) };
}

/** Each X of WebPlotDigitizer's pairs; of two columns, the one that is not called an MTF; or else the first. */
function unknownCoordinates(columns: Column[]): Column[] {
  const isPaired = columns.length % 2 === 0 && columns.every(({ name }, i) => (name === PAIRED_X) === (i % 2 === 0));
  if (isPaired) return columns.filter((_, i) => i % 2 === 0);
  const isSecond = columns.length === 2 && namesModulation(columns[0].name) && !namesCurve(columns[1].name);
  return [isSecond ? columns[1] : unnamedCoordinate(columns)];
}

function withUnit(
  column: Column & Partial<Pick<Curve, 'axis'>>,
  columns: Column[],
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
  // With a frequency unit given, a heading such as 'Lines (mm)' or 'Radial' is taken to mean that.
  const given = reading.given.unit;
  const mayBeFrequency = given && columns.length === 2 && given.endsWith(unitIn(name) ?? '') && !namesModulation(name);
  if (!column.axis && (namesOtherQuantity(name) || ((unitIn(name) || namesCurve(name)) && !mayBeFrequency))) {
    throw ambiguousFile(`Expected a frequency, field or focus in ${shown}. Name it so in the heading.`, line);
  }
  // 'Sagittal, 30 lp/mm' holds its frequency fixed, so it runs along something else.
  if (!column.axis && column.index === columns[0].index && columns.slice(1).some((other) => frequencyIn(other.name))) {
    throw ambiguousFile(`Expected a field or focus in ${shown}. Name it so, as in "Field (mm)".`, line);
  }
  const inTitles = new Set(titles.map(frequencyUnitIn).filter(Boolean));
  const unit = frequencyUnitIn(name) ?? reading.use('unit') ?? (inTitles.size === 1 ? [...inTitles][0] : undefined);
  const doubt = column.axis
    ? ''
    : '; or, if they are no frequencies, head them as in "Field (mm)" or "Position (um)", or for Zernike terms "Noll" or "Fringe"';
  if (!unit) throw missingOption(`the unit of the frequencies in ${shown}`, 'unit', `such as cy/mm or cy/px${doubt}`);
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
