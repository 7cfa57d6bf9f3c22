import { checkNumbers, invalidOption, isList } from '../../model/check.js';

/** Pairs of a stored value and the light that gave it. Stored values are counts, or shares of full scale if none is over 1. */
export type ToneTable = readonly (readonly [stored: number, light: number])[];

/** Gives back a table in ascending order, and refuses one in which light does not rise with the stored value. */
export function checkToneTable(table: unknown): ToneTable {
  const refuse = (value: unknown, expected: string): never => {
    throw invalidOption('toneTable', value, expected);
  };
  const pairs = 'two or more pairs of a stored value and its light';
  if (!Array.isArray(table) || table.length < 2) return refuse(table, pairs);
  const rows = table.map((row: unknown): [number, number] => {
    if (!isList(row) || row.length !== 2) refuse(row, pairs);
    const [stored, light] = checkNumbers('toneTable', row);
    return [stored, light];
  });
  rows.sort(([a], [b]) => a - b);
  // A table that was rounded may stay level for a few rows, but it never falls.
  const fault = rows.find(([stored, light], i) => i > 0 && (stored === rows[i - 1][0] || light < rows[i - 1][1]));
  if (fault || rows[0][1] === rows[rows.length - 1][1]) {
    refuse(fault ?? table, 'a table in which light rises with the stored value');
  }
  return rows;
}

/** From a share of full scale to linear light, for an exponent or for the sRGB curve of IEC 61966-2-1. */
export function gammaCurve(gamma: number | 'srgb'): (share: number) => number {
  if (gamma !== 'srgb') return (share) => Math.sign(share) * Math.abs(share) ** gamma;
  return (share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
}

/**
 * From a stored value to light, by a power law between each two rows of a table, so that the few patches of a step
 * chart give a gamma curve exactly. Beside a row that holds a zero, and past the table's ends, it is a straight line.
 */
export function tableCurve(table: ToneTable): (stored: number) => number {
  return (stored) => {
    let [low, high] = [0, table.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (table[middle][0] <= stored) low = middle;
      else high = middle;
    }
    const [[x0, y0], [x1, y1]] = [table[low], table[high]];
    const isPower = x0 > 0 && y0 > 0 && stored >= x0 && stored <= x1;
    if (isPower) return y0 * (stored / x0) ** (Math.log(y1 / y0) / Math.log(x1 / x0));
    return y0 + ((y1 - y0) * (stored - x0)) / (x1 - x0);
  };
}
