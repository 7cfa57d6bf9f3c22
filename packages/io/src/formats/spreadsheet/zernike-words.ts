import type { PathUnit, ZernikeOrdering } from '@mtf-kit/core';
import { listingCells, parseNumber } from '../../decode/text/numbers.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import type { ReadOptions } from '../../options/options.js';
import { axisNamed, namesCurve, namesLight, quantityNamed } from './heading-words.js';

const ORDERINGS: readonly (readonly [ZernikeOrdering, RegExp])[] = [
  ['noll', /(?<![a-z])noll(?![a-z])|zernike standard|standard zernike/i],
  ['ansi', /(?<![a-z])(?:ansi|osa)(?![a-z])/i],
  ['fringe', /(?<![a-z])(?:fringe|arizona|wyant)(?![a-z])/i],
];
/** A term's name at the start of a line, as in 'Z4 = 0.05', and the sign that may follow it. */
export const LEADING_TERM = /^[ \t"]*z[ _]*(\d+)"?(?:[ \t]*[=:][ \t]*|(?=[\s;,|]))/gim;
const TERM_HEADING =
  /^[\s"#]*(?:term|mode|index|radial|j|z|no?\.?|n\W+m)(?![a-z]).*(?:coef|koef|waves|(?<![a-z])rms)/im;
/** Two columns, of which the first is a term's number. */
const INDEX_HEADING = /^[ \t"#]*(?:term|mode|j)"?[;,\t][^;,\t\n\d]+$/im;
/** The cells n and m, side by side in a line that holds no number. */
const ORDERS_HEADING = /^(?:[^\d\n]*[ \t;,"#])?(?:n[ \t;,"]+[ml]|[ml][ \t;,"]+n)(?:[ \t;,"][^\d\n]*)?$/im;
const NAMES_ACROSS = /^(?:[^;,\t]*[;,\t])?(?:\W*z[ _]?\d+\b){3}/i;
export const NUMBERS_ACROSS = /^\W*(?:noll|ansi|osa|fringe|zernike|term|mode)\b[^\d\n]{0,20}(?:[\s;,"]+\d+){4}/i;
export const COEFFICIENT = /coef|koef|value|wert|waves|amplitude|rms|λ/i;
export const ABERRATION =
  /(?<![a-z])(?:piston|tilt|tip|(?:de)?fo[ck]us|power|astig[a-z]*|[ck]oma|spherical|sphärische?|(?:tre|tetra|quadra|quatre|penta|hexa)foil)(?![a-wz])/i;
/** A table of terms has a few numbers in each row: at most an index, n, m and coefficients in some units. */
const WIDEST = 7;

/** Whether a table holds Zernike terms: by its words, by its numbers, or because the options say so. */
export function looksLikeTerms({ head }: TextFile, given: ReadOptions): boolean {
  const { as, table, ordering, opdUnit, unit, pitch, fNumber } = given;
  if ((as ?? 'wavefront') !== 'wavefront' || (table && !as)) return false;
  const lines = head.split('\n', 100).map((line) => line.slice(0, 2000));
  const text = lines.join('\n');
  if (lines.some(headsCurves)) return false;
  if (lines.some((line) => NAMES_ACROSS.test(line) || NUMBERS_ACROSS.test(line))) return true;
  if ((text.match(LEADING_TERM)?.length ?? 0) >= 2) return true;
  const mayBeCurves = unit !== undefined || lines.some((line) => axisNamed(line.split(/[\t;,|]/)[0]) === 'frequency');
  const isHeading = (line: string): boolean =>
    termNamesAcross(line).length > 0 && (!mayBeCurves || ABERRATION.test(line.split(/[\t;,|]/)[0]));
  const filled = lines.filter((line) => /\d/.test(line));
  // Curves that run along their rows have a row of frequencies above them.
  const hasAxis = mayBeCurves && !ABERRATION.test(filled[0] ?? '');
  if (lines.some(isHeading) || (namesTermsDown(lines) && !hasAxis)) return true;
  const widest = Math.max(...filled.slice(-3).map((line) => line.match(/\d[\d.]*(?:e[-+]?\d+)?/gi)?.length ?? 0));
  if (widest > WIDEST || /^\W*x\b.*[\s;,"]y\b/im.test(text)) return false;
  const isHinted = ORDERINGS.some(([, name]) => name.test(text)) || TERM_HEADING.test(text);
  if (/zernike/i.test(text) || (isHinted && (!unit || COEFFICIENT.test(text)))) return true;
  if (!unit && (INDEX_HEADING.test(text) || ORDERS_HEADING.test(text))) return true;
  if (!unit && !pitch && isNumberedList(lines, fNumber !== undefined)) return true;
  // Bare numbers are terms when the caller says so, and they are no map.
  return (widest <= 3 && ordering !== undefined && !unit) || (widest <= 2 && (as ?? opdUnit) !== undefined && !unit);
}

/** Whether a line is the heading of curves or of a profile. */
function headsCurves(line: string): boolean {
  const words = line.replace(/radial[ _]*(?:order|degree|index|n\b)/i, '');
  const isProfile =
    axisNamed(words.split(/[\t;,|]/)[0]) === 'position' ||
    namesLight(words) ||
    /^[le]sf$/.test(quantityNamed(words) ?? '');
  return (
    (/[\t;,|]/.test(words) && namesCurve(words) && !/\d\.\d/.test(words)) ||
    isProfile ||
    frequencyUnitIn(words) !== undefined
  );
}

/** Whether bare rows hold ascending whole numbers, beside values that jump about as no MTF or profile does. */
function isNumberedList(lines: string[], expectsPupil: boolean): boolean {
  const filled = lines.filter((line) => /\d/.test(line));
  const rows = filled.map((line) => listingCells(line.replace(/^(\d+),(?=\d+$)/, '$1 ')).map(parseNumber));
  const ascends = ([term]: number[], i: number): boolean => Number.isInteger(term) && term > (rows[i - 1]?.[0] ?? -1);
  if (rows.length < 2 || !rows.every((row, i) => row.length === 2 && ascends(row, i))) return false;
  const values = rows.map(([, value]) => value);
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const largest = Math.max(...values.map(Math.abs));
  const hasNegative = values.some((value) => value < -largest / 5);
  const counts = rows.every(([term], i) => term === rows[0][0] + i);
  // Zemax counts from 1 and prints eight decimals. A pasted selection may leave terms out, but they are not round numbers.
  const isAsZemax = rows[0][0] >= 1 && filled.every((line) => /[.,]\d{8}[\s;,":]*$/.test(line));
  if (isAsZemax && (counts || rows.some(([term]) => term % 5 !== 0))) {
    const size = (list: number[]): number => list.reduce((sum, value) => sum + Math.abs(value), 0);
    const isRough = size(steps) > size(values) / 2;
    if (values[0] < 0 ? isRough || hasNegative : isRough && (hasNegative || steps.some((step) => step > 0)))
      return true;
  }
  const isRagged = steps.filter((step) => Math.abs(step) > largest / 4).length >= 2;
  // A symmetric lens has exact zeros between its terms.
  const resumptions = values.filter((value, i) => value !== 0 && values[i - 1] === 0 && values[i - 2] === 0).length;
  const isSparse = resumptions >= 2 && 2 * values.filter(Boolean).length < values.length;
  return counts && (isSparse || (isRagged && ((expectsPupil && values[0] < largest) || hasNegative)));
}

/** Whether most rows that hold a number name an aberration. */
function namesTermsDown(lines: string[]): boolean {
  const filled = lines.filter((line) => /\d/.test(line));
  const named = filled.filter((line) => ABERRATION.test(line));
  const kinds = new Set(named.map((line) => line.replace(/[^\p{L}]/gu, '')));
  return kinds.size >= 2 && 2 * named.length >= filled.length;
}

/** The headings of a line that names an aberration over each column, but perhaps the first. None for any other line. */
export function termNamesAcross(line: string): string[] {
  const cells = line.trim().split(/[\t;,|]/.test(line) ? /[\t;,|]/ : /\s+(?![xy]\b)/i);
  const names = cells.filter((cell) => ABERRATION.test(cell) && !/\d\.\d|lens/i.test(cell));
  const isHeading =
    names.length >= 2 && cells.slice(1).every((cell) => names.includes(cell) || /^\W*(?:rms|pv|$)/i.test(cell));
  return isHeading ? names : [];
}

export function statedOrdering(description: string): ZernikeOrdering | undefined {
  const named = ORDERINGS.filter(([, name]) => name.test(description));
  return named.length === 1 ? named[0][0] : undefined;
}

export function pathUnitIn(heading: string): PathUnit | undefined {
  if (/(?<![a-z])(?:waves?|lambda|wellen)(?![a-z])|λ/i.test(heading)) return 'waves';
  return (['nm', 'um'] as const).find((unit) => unit === unitIn(heading));
}
