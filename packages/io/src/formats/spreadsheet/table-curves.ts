import { showValue, type Curve, type MtfWarning } from '@mtf-kit/core';
import { invalidFile } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { curveThrough } from '../../results/from-curves.js';
import { withRepeatsAveraged } from '../../results/from-spreads.js';
import { scaled } from '../../decode/text/numbers.js';
import { orientationIn } from '../../decode/text/orientation-words.js';
import { frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import { columnRoles, type ColumnRoles, type Coordinate } from './column-roles.js';
import type { Column } from './columns.js';
import { heldIn, orientationsNamed } from './heading-words.js';
import type { Headings } from './headings.js';
import { isWord, type Sheet } from './sheet.js';
import { badCell, type Table } from './tables.js';
import { valueScales } from './value-scale.js';

/** The rows of one curve in a long table, and what they share. */
interface Group {
  name: string;
  fixed: NonNullable<Curve['fixed']>;
  /** Indices into the body. */
  rows: number[];
}

/** The curves of a table. `title` sets them apart from those of the sheet's other tables. */
export function tableCurves(
  sheet: Sheet,
  table: Table,
  headings: Headings,
  title: string,
  reading: Reading,
): { curves: Curve[]; warnings: MtfWarning[] } {
  checkRowsAreWhole(sheet, table);
  const roles = columnRoles(table, headings, reading);
  const columns = roles.series.map(({ column }) => column);
  const scales = valueScales(columns, table, headings, reading);
  const orientations = orientationsNamed(columns.map(({ name }) => name));
  const frequency = roles.series.find(({ coordinate }) => coordinate.axis === 'frequency')?.coordinate;

  const curves = groupsOf(table, roles).flatMap((group) =>
    roles.series.flatMap(({ column, coordinate }, i) => {
      const { factor } = scales[i];
      if (factor === undefined) return [];
      const { axis } = coordinate;
      const { rows, warnings } = rowsWithValues(table, group.rows, column, coordinate);
      warnings.push(...(column.warnings ?? []));
      const points = rows.map((row) => ({
        line: table.body[row].line,
        coord: coordinate.values[row],
        value: factor === 1 ? column.values[row] : scaled(column.values[row], factor),
      }));
      const fixed = { ...heldIn(title, axis), ...heldIn(column.name, axis), ...group.fixed };
      // The values are fractions now, whatever the heading said.
      const name =
        column.name.replace(/\s?(?:[([（]\s*(?:[%％]|per ?cent)\s*[)\]）]|(?:in )?(?<!\d ?)%$)/g, '').trimEnd() ||
        `Column ${column.index + 1}`;
      const curve = curveThrough(axis === 'position' && column.quantity ? withRepeatsAveraged(points) : points, {
        label: [title, group.name, name].filter(Boolean).join(', '),
        axis,
        unit: coordinate.unit,
        orientation: orientations[i] ?? orientationIn(`${title} ${group.name}`) ?? reading.use('orientation'),
        quantity: column.quantity,
        fixed: Object.keys(fixed).length > 0 ? fixed : undefined,
        warnings: warnings.length > 0 ? warnings : undefined,
      });
      return points.length > 0 ? [curve] : [];
    }),
  );
  const warnings = scales.flatMap((scale) => scale.warnings);
  if (curves.length === 0)
    throw invalidFile(`Expected a column of MTF. ${warnings[0]?.message ?? ''}`.trim(), table.body[0].line);
  return { curves, warnings: [...warnings, ...(frequency ? reading.overruled('unit', frequency.unit) : [])] };
}

/** Spaces cannot mark an empty cell, and a row with a cell too many has had a number split at a comma. */
function checkRowsAreWhole({ delimiter }: Sheet, { body, columns }: Table): void {
  const widths = body.map(({ cells }) => cells.findLastIndex((cell) => typeof cell === 'number') + 1);
  const usual = Float64Array.from(body, ({ cells }) => cells.length).sort()[Math.floor((body.length - 1) / 2)];
  const odd = body.findIndex(({ cells }, i) =>
    delimiter === ' ' ? cells.length <= columns[columns.length - 1] : widths[i] > Math.max(usual, body[0].cells.length),
  );
  if (odd >= 0) throw invalidFile(`Expected ${usual} cells, but found ${body[odd].cells.length}.`, body[odd].line);
}

/** One group, unless the coordinate repeats and other columns tell why. */
function groupsOf({ body }: Table, { series, keys }: ColumnRoles): Group[] {
  const coords = series[0].coordinate.values.filter((coord) => !Number.isNaN(coord));
  const isLong = new Set(coords).size < coords.length;
  const textColumns = isLong
    ? body[0].cells.flatMap((_, i) => (body.every(({ cells }) => isWord(cells[i])) ? [i] : []))
    : [];
  const keyUnits = keys.map(({ name }) => frequencyUnitIn(name) ?? unitIn(name));
  const groups = new Map<string, Group>();
  body.forEach(({ cells }, row) => {
    const held = keys.map(({ axis, values }, i) => ({ axis, value: values[row], unit: keyUnits[i] }));
    const shown = isLong ? held.map(({ axis, value, unit }) => `${axis} ${value} ${unit ?? ''}`.trim()) : [];
    const name = [...textColumns.map((i) => cells[i]), ...shown].join(', ');
    const stated = held.filter(({ axis, unit }) => unit && axis !== 'position');
    const fixed = Object.fromEntries(stated.map(({ axis, value, unit }) => [axis, { value, unit }]));
    if (!groups.has(name)) groups.set(name, { name, fixed, rows: [] });
    groups.get(name)?.rows.push(row);
  });
  return [...groups.values()];
}

/** The rows in which a column has a value. Blank cells at either end only mean that its curve is shorter. */
function rowsWithValues(
  { body }: Table,
  all: number[],
  column: Column,
  coordinate: Coordinate,
): { rows: number[]; warnings: MtfWarning[] } {
  const hasValue = (row: number): boolean => !Number.isNaN(column.values[row]);
  const rows = all.filter(hasValue);
  const unplaced = rows.find((row) => Number.isNaN(coordinate.values[row]));
  if (unplaced !== undefined) throw badCell(body[unplaced], [coordinate.index]);
  const isInside = (row: number): boolean => row > rows[0] && row < rows[rows.length - 1];
  const gaps = all.filter((row) => !hasValue(row) && (isInside(row) || body[row].cells[column.index]));
  if (gaps.length === 0) return { rows, warnings: [] };
  const shown = column.name ? showValue(column.name) : `Column ${column.index + 1}`;
  const more = gaps.length > 1 ? ` and ${gaps.length - 1} more` : '';
  const message = `${shown} has no value on line ${body[gaps[0]].line}${more}, so its curve has no point there.`;
  return { rows, warnings: [{ code: 'missing-values', message }] };
}
