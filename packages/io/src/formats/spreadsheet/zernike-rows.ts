import { showValue } from '@mtf-kit/core';
import { ambiguousFile, invalidFile, unsupportedFile } from '../../decode/input/errors.js';
import { isCounter } from '../../decode/text/numbers.js';
import { textFile, type TextFile } from '../../decode/text/text-file.js';
import type { Reading } from '../../options/reading.js';
import { namesUncertainty } from './heading-words.js';
import { untransposed } from './rearrange.js';
import { isNumber, isWord, readSheet, type Row } from './sheet.js';
import { badCell } from './tables.js';
import { ABERRATION, COEFFICIENT, LEADING_TERM, NUMBERS_ACROSS, pathUnitIn, termNamesAcross } from './zernike-words.js';

export interface Term {
  line: number;
  /** Undefined in a bare column of coefficients. */
  term: number | undefined;
  coefficient: number;
  name?: string;
}

interface Terms {
  listed: Term[];
  above: Row[];
  /** The heading of the coefficients. */
  caption: string;
  /** Whether the table gives n and m, from which the terms have been given ANSI numbers. */
  isByMode?: boolean;
}

/** The terms of a table, whichever way it runs. */
export async function readTerms(file: TextFile, reading: Reading): Promise<Terms> {
  const rowsOf = async (text: TextFile): Promise<Row[]> => (await readSheet(text, reading, { fewestNumbers: 1 })).rows;
  if (/(?:z[ _]?\d+\b[\s;,"]+){2}z[ _]?\d+\b/i.test(file.head.replaceAll('\n', '/')))
    return termsAcross(await rowsOf(file));
  const text = file.text.replace(LEADING_TERM, (whole, term: string) => (/[=:]/.test(whole) ? `${term} ` : term));
  const rows = await rowsOf(textFile(text));
  const isTurned = file.head.split('\n').some((line) => NUMBERS_ACROSS.test(line.slice(0, 200)));
  const upright = isTurned ? untransposed(rows) : rows;
  checkNumbered(upright);
  return termsDown(upright);
}

/** Programs disagree on the axis, the sign and the scale that a name such as 'Astigmatism X' stands for, so names alone are refused. */
function checkNumbered(rows: Row[]): void {
  const nameIn = ({ cells }: Row): string => cells.filter(isWord).join(' ');
  const filled = rows.filter(({ cells }) => cells.some(isNumber));
  const isNumbered = ({ cells }: Row): boolean => {
    // The angle in 'Astigmatism 45' is a part of its name.
    const isAngle = (i: number): boolean => [0, 45, 90].includes(Number(cells[i])) && /astig/i.test(`${cells[i - 1]}`);
    const numbers = cells.filter((cell, i) => isNumber(cell) && !(i < cells.length - 1 && isAngle(i)));
    return numbers.length > 1 && numbers.some(Number.isInteger);
  };
  const bare = filled.filter((row) => ABERRATION.test(nameIn(row)) && !isNumbered(row));
  const across = rows.map(({ cells }) => termNamesAcross(cells.join('\t'))).find(({ length }) => length > 0);
  const names = across ?? (2 * bare.length >= filled.length ? bare.map(nameIn) : []);
  if (names.length === 0) return;
  const examples = names.slice(0, 2).map((name) => showValue(name));
  throw unsupportedFile(
    `The Zernike terms have names (${examples.join(', ')}) but no numbers, and programs differ in what a name means. ` +
      'List each with its Noll, ANSI or Fringe number, or with its n and m.',
  );
}

function termsDown(rows: Row[]): Terms {
  const count = ({ cells }: Row): number => cells.filter(isNumber).length;
  const isColumn =
    rows.slice(-3).every((row) => count(row) < 2) && rows.every((row) => count(row) < 2 || !isNumber(row.cells[0]));
  const isTerm = (row: Row): boolean => isNumber(row.cells[0]) || (count(row) > 1 && row.cells.some(Number.isInteger));
  const start = rows.findIndex(isTerm);
  if (start < 0) throw invalidFile('Expected a number and a coefficient for each Zernike term.', rows.at(-1)?.line);
  const above = rows.slice(0, start);
  // What follows the last term may be a total, but among them every row with a number is one.
  const body = rows.slice(start, rows.findLastIndex(isTerm) + 1).filter((row) => isColumn || count(row) > 0);
  const fullest = body.reduce((best, row) => (count(row) > count(best) ? row : best));
  const heading = above.at(-1)?.cells ?? [];
  const isAligned = body.every(({ cells }) => cells.length === fullest.cells.length);
  const names = isAligned && heading.length === fullest.cells.length ? heading.map((cell) => String(cell).trim()) : [];
  const [n, m] = [/^n$|radial/i, /^[ml]$|azimuth|angular/i].map((name) => names.findIndex((cell) => name.test(cell)));
  const isByMode = n >= 0 && m >= 0;
  const numeric = [...fullest.cells.keys()].filter((column) => isNumber(fullest.cells[column]));
  const isValues = (column: number): boolean =>
    COEFFICIENT.test(names[column] ?? '') || pathUnitIn(names[column] ?? '') !== undefined;
  const index = numeric.find((column) => !isValues(column)) ?? numeric[0];
  const others = numeric.filter((column) => ![index, n, m].includes(column));
  const column = isColumn ? index : coefficientColumn(others, names, body);
  const listed = body.map((row) => {
    const numberIn = (at: number): number => {
      const cell = row.cells[at];
      if (isNumber(cell)) return cell;
      throw badCell(row, [at]);
    };
    // Where spaces part both cells and the words of a name, only the order of the numbers can be relied on.
    const own = [...row.cells.keys()].filter((at) => isNumber(row.cells[at]));
    const placeOf = (at: number): number => (isAligned || own.length < numeric.length ? at : own[numeric.indexOf(at)]);
    const term = isByMode ? ansiTerm(numberIn(n), numberIn(m), row.line) : numberIn(placeOf(index));
    const coefficient = numberIn(placeOf(column));
    return { line: row.line, term: isColumn ? undefined : term, coefficient, name: row.cells.filter(isWord).join(' ') };
  });
  if (isColumn && listed.length > 2 && isCounter(listed.map(({ coefficient }) => coefficient))) {
    throw invalidFile('Expected a coefficient beside the number of each Zernike term.', body[0].line);
  }
  const unitCells = fullest.cells.slice(column + 1, column + 2).filter(isWord);
  return { listed, above, isByMode, caption: [names[column] ?? heading.join(' '), ...unitCells].join(' ') };
}

/** The one column of coefficients. Others may repeat it in another unit, or give its uncertainty. */
function coefficientColumn(all: number[], names: string[], body: Row[]): number {
  const columns = all.filter((column) => !namesUncertainty(names[column] ?? ''));
  const named = columns.filter((column) => COEFFICIENT.test(names[column] ?? '') || pathUnitIn(names[column] ?? ''));
  const candidates = named.length > 0 ? named : columns;
  const units = new Set(candidates.map((column) => pathUnitIn(names[column] ?? '')));
  if (candidates.length > 0 && units.size === candidates.length) return candidates[0];
  const problem = `Expected one column of Zernike coefficients, but found ${candidates.length}.`;
  throw ambiguousFile(`${problem} Keep one, and name any columns of orders n and m.`, body[0].line);
}

function termsAcross(rows: Row[]): Terms {
  const termOf = (cell: number | string): number => Number(/^z[ _]?(\d+)\b/i.exec(String(cell))?.[1]);
  const start = rows.findIndex(({ cells }) => cells.filter((cell) => termOf(cell) >= 0).length >= 3);
  const [heading, row, ...more] = rows.slice(Math.max(start, 0));
  if (start < 0 || !row || more.some(({ cells }) => cells.some(isNumber))) {
    throw ambiguousFile(
      'Expected one row of coefficients below the Zernike terms. Keep one.',
      (more[0] ?? heading).line,
    );
  }
  const listed = heading.cells.flatMap((cell, column) => {
    const coefficient = row.cells[column];
    if (Number.isNaN(termOf(cell))) return [];
    if (!isNumber(coefficient)) throw badCell(row, [column]);
    return [{ line: row.line, term: termOf(cell), coefficient, name: String(cell) }];
  });
  return { listed, above: rows.slice(0, start + 1), caption: listed[0].name };
}

/** j = (n (n + 2) + m) / 2, from ANSI Z80.28. */
function ansiTerm(n: number, m: number, line: number): number {
  const isMode = Number.isInteger(n) && Math.abs(m) <= n && (n - m) % 2 === 0;
  if (!isMode) throw invalidFile(`No Zernike term has n = ${n} and m = ${m}.`, line);
  return (n * (n + 2) + m) / 2;
}
