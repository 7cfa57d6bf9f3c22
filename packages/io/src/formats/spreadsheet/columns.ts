import type { MtfWarning } from '@mtf-kit/core';
import { isCounter } from '../../decode/text/numbers.js';
import { quantityNamed } from './heading-words.js';
import type { Headings } from './headings.js';
import { isNumber } from './sheet.js';
import type { Table } from './tables.js';

/** The quantity of a column that is not read, such as one of distortion. */
export const OTHER = 'other';

export interface Column {
  index: number;
  name: string;
  /** One a row of the body; NaN where it has none. */
  values: number[];
  /** What it holds, where that is known not to be an MTF. */
  quantity?: string;
  warnings?: MtfWarning[];
}

export function columnsOf({ body, columns }: Table, { names }: Pick<Headings, 'names'> = { names: [] }): Column[] {
  return columns.map((index) => ({
    index,
    name: names[index] ?? '',
    values: body.map(({ cells }) => (isNumber(cells[index]) ? cells[index] : NaN)),
    quantity: quantityNamed(names[index] ?? ''),
  }));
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
