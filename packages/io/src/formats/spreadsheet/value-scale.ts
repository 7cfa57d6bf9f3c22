import { showValue, type MtfWarning } from '@mtf-kit/core';
import { ambiguousFile } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { OTHER, type Column } from './columns.js';
import { namesCrossing, namesCurve, namesLogarithm, namesPercent, namesUncertainty } from './heading-words.js';
import type { Headings } from './headings.js';
import type { Table } from './tables.js';

/** Sharpening lifts an SFR above 1, but not this far. */
const LARGEST_FRACTION = 3;

export interface Scale {
  /** What the column's values are multiplied by, or undefined for a column that is not a curve. */
  factor: number | undefined;
  warnings: MtfWarning[];
}

/** Whether each column holds fractions, per cent, or something that is no MTF. Any doubt is a warning or an error. */
export function valueScales(columns: Column[], table: Table, { titles }: Headings, reading: Reading): Scale[] {
  const { percent } = reading.given;
  const largest = columns.map(({ values }) =>
    values.reduce((most, value) => (Math.abs(value) > most ? Math.abs(value) : most), 0),
  );
  const isLarge = (i: number): boolean => largest[i] > LARGEST_FRACTION;
  const isMarked = columns.map(({ name }) => namesPercent(name));
  const hasSigns = columns.map(({ index }) => table.body.some(({ percentColumns }) => percentColumns?.includes(index)));
  const isCurve = columns.map(
    ({ name, quantity }) =>
      !quantity && ![namesUncertainty, namesCrossing, namesLogarithm].some((names) => names(name)),
  );
  const some = (test: (i: number) => boolean): boolean => columns.some((_, i) => isCurve[i] && test(i));
  const hasFractions = some((i) => !isLarge(i) && !isMarked[i] && (largest[i] > 0.9 || namesCurve(columns[i].name)));
  const hasPercent = some((i) => isMarked[i] && isLarge(i));
  const looksPercent = some((i) => isLarge(i) && largest[i] <= 100 * LARGEST_FRACTION);
  const cure = `Set percent to say which, or put (%) in the headings of those that are.`;

  return columns.map(({ name, index, values, quantity }, i) => {
    const shown = name ? showValue(name) : `Column ${index + 1}`;
    const doubt = (reason: string): Error =>
      ambiguousFile(`${shown} ${reason}. ${cure}`, table.body[0].line, { option: 'percent' });
    if (namesUncertainty(name) && columns.length > 1) return skipped(`${shown} is an uncertainty, not an MTF`);
    if (namesCrossing(name)) return skipped(`${shown} is a frequency, not an MTF`);
    if (namesLogarithm(name)) return skipped(`${shown} is a logarithm, not a fraction or per cent`);
    if (quantity === OTHER) return skipped(`${shown} is not an MTF`);
    if (quantity) return { factor: isMarked[i] && !hasSigns[i] ? 0.01 : 1, warnings: [] };
    if (hasSigns[i]) {
      if (isLarge(i))
        throw ambiguousFile(`${shown} has numbers with and without a % sign. Write all alike.`, table.body[0].line);
      return { factor: 1, warnings: [] };
    }
    if (largest[i] > 100 * LARGEST_FRACTION && reading.use('percent') !== false)
      return skipped(`${shown} reaches ${largest[i]}, so it is no MTF`);
    if (percent !== undefined) return { factor: reading.use('percent') ? 0.01 : 1, warnings: [] };
    if (isMarked[i]) {
      if (!hasPercent && !hasFractions && largest[i] > 0.5)
        throw ambiguousFile(
          `${shown} says per cent, but reaches only ${largest[i]}. Confirm it with percent, or take the % out.`,
          table.body[0].line,
          { option: 'percent' },
        );
      return { factor: 0.01, warnings: [] };
    }
    if (hasFractions ? !isLarge(i) : !looksPercent) return { factor: 1, warnings: [] };
    const startsAtHundred = values[0] === 100 || values[values.length - 1] === 100;
    if (
      !startsAtHundred &&
      !namesCurve(name) &&
      (hasFractions || some((k) => isMarked[k] || namesCurve(columns[k].name)))
    ) {
      return skipped(`${shown} reaches ${largest[i]} and is not marked as an MTF or as per cent`);
    }
    if (hasFractions && !startsAtHundred) throw doubt(`reaches ${largest[i]} beside columns of fractions`);
    const isMostlySmall = values.filter((value) => value > LARGEST_FRACTION).length < values.length / 2;
    if (isLarge(i) && isMostlySmall && [values[0], values.at(-1)].includes(1) && !startsAtHundred) {
      throw doubt(`starts at 1 like a fraction, but reaches ${largest[i]}`);
    }
    if (hasPercent || titles.some(namesPercent)) return { factor: 0.01, warnings: [] };
    const message = `Values far above 1 were taken as per cent. Put (%) in the heading, or set percent, to say so.`;
    reading.assume('percent', true, 'Values far above 1 were taken as per cent.');
    return { factor: 0.01, warnings: [{ code: 'percent-assumed', message, option: 'percent', suggested: true }] };
  });
}

function skipped(reason: string): Scale {
  return { factor: undefined, warnings: [{ code: 'column-skipped', message: `${reason}, and was left out.` }] };
}
