import { showValue, type MtfWarning, type PathUnit, type ZernikeOrdering } from '@mtf-kit/core';
import { ambiguousFile, invalidFile, missingOption, unsupportedFile } from '../../decode/input/errors.js';
import { listingCells, parseNumber, plainText } from '../../decode/text/numbers.js';
import { textFile, type TextFile } from '../../decode/text/text-file.js';
import { frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import type { Reading } from '../../options/reading.js';
import { fromZernikes } from '../../results/from-pupil.js';
import { headerIn, withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import { namesCurve, namesUncertainty } from './heading-words.js';
import { untransposed } from './rearrange.js';
import { isNumber, isWord, readSheet, type Row } from './sheet.js';
import { badCell } from './tables.js';

const ORDERINGS: readonly (readonly [ZernikeOrdering, RegExp])[] = [
  ['noll', /(?<![a-z])noll(?![a-z])|zernike standard|standard zernike/i],
  ['ansi', /(?<![a-z])(?:ansi|osa)(?![a-z])/i],
  ['fringe', /(?<![a-z])(?:fringe|arizona|wyant)(?![a-z])/i],
];
/** A term's name at the start of a line, as in 'Z4 = 0.05', and the sign that may follow it. */
const LEADING_TERM = /^[ \t"]*z[ _]*(\d+)"?(?:[ \t]*[=:][ \t]*|(?=[\s;,|]))/gim;
const TERM_HEADING = /^[\s"#]*(?:term|mode|index|j|z|no?\.?|n\W+m)(?![a-z]).*(?:coef|koef|waves|(?<![a-z])rms)/im;
const NUMBERS_ACROSS = /^\W*(?:noll|ansi|osa|fringe|zernike|term|mode)\b[^\d\n]{0,20}(?:[\s;,"]+\d+){4}/i;
const COEFFICIENT = /coef|koef|value|wert|waves|amplitude|rms|λ/i;
/** A table of terms has a few numbers in each row: at most an index, n, m and coefficients in some units. */
const WIDEST = 7;

/** Zernike terms in a table: down it by number or by n and m, or across it under Z1, Z2 and so on. */
export const zernikeTable: Format<TextFile> = {
  matches({ head }, { as, table, ordering, opdUnit, unit, pitch, fNumber }) {
    if ((as ?? 'wavefront') !== 'wavefront' || (table && !as)) return false;
    const lines = head.split('\n', 100).map((line) => line.slice(0, 2000));
    const text = lines.join('\n');
    if (lines.some((line) => (namesCurve(line) && /[\t;,|]/.test(line)) || frequencyUnitIn(line))) return false;
    if (lines.some((line) => /^(?:[^;,\t]*[;,\t])?(?:\W*z[ _]?\d+\b){3}/i.test(line))) return true;
    if (lines.some((line) => NUMBERS_ACROSS.test(line))) return true;
    const counts = lines.map((line) => line.match(/\d[\d.]*(?:e[-+]?\d+)?/gi)?.length ?? 0);
    const most = Math.max(...counts.slice(-3));
    if ((text.match(LEADING_TERM)?.length ?? 0) >= 2) return true;
    if (most > WIDEST || /^\W*x\b.*[\s;,"]y\b/im.test(text)) return false;
    const isHinted = ORDERINGS.some(([, name]) => name.test(text)) || TERM_HEADING.test(text);
    const isNamed = /zernike/i.test(text) || (isHinted && (!unit || COEFFICIENT.test(text)));
    if (!unit && !pitch && isNumberedList(lines, fNumber !== undefined)) return true;
    // Bare numbers are terms when the caller says so, and they are no map.
    return isNamed || (most <= 3 && ordering !== undefined) || (most <= 2 && (as ?? opdUnit) !== undefined);
  },
  async read(saved, reading) {
    const text = saved.text.replace(LEADING_TERM, (whole, term: string) => (/[=:]/.test(whole) ? `${term} ` : term));
    const isAcross = /(?:z[ _]?\d+\b[\s;,"]+){2}z[ _]?\d+\b/i.test(saved.head.replaceAll('\n', '/'));
    const { rows } = await readSheet(isAcross ? saved : textFile(text), reading, { fewestNumbers: 1 });
    const isTurned = saved.head.split('\n').some((line) => NUMBERS_ACROSS.test(line.slice(0, 200)));
    const { listed, above, caption, isByMode } = isAcross
      ? termsAcross(rows)
      : termsDown(isTurned ? untransposed(rows) : rows);
    const titles = above.map(({ cells }) => cells.join(' '));
    const description = titles.join('\n');
    if (/annular/i.test(description)) {
      throw unsupportedFile('Annular Zernike terms are other polynomials, and are not read. Export the wavefront map.');
    }
    reading.use('as');
    const stated = isByMode ? 'ansi' : statedOrdering(description);
    const ordering = stated ?? reading.use('ordering');
    if (!ordering) throw missingOption('how its Zernike terms are numbered', 'ordering', 'as noll, ansi or fringe');
    const header = headerIn(saved.lines.slice(0, listed[0].line));
    const wavelength = header.wavelengths?.[0] ?? reading.use('wavelength');
    if (!wavelength) throw missingOption('its wavelength', 'wavelength', 'in µm');
    const { unit, warnings } = unitOf(caption, titles, reading);
    const normalized = isNormalized(caption, ordering, reading);
    warnings.push(...reading.overruled('ordering', ordering), ...reading.overruled('wavelength', wavelength));
    const zernikes = { ordering, unit, normalized, terms: numbered(listed, ordering) };
    return withHeader(fromZernikes('csv-zernike', { wavelength, zernikes, warnings }, reading), header);
  },
};

/** Whether bare rows count by one beside values of both signs, or beside any that are no MTF if a pupil is expected. */
function isNumberedList(lines: string[], expectsPupil: boolean): boolean {
  const rows = lines
    .filter((line) => /\d/.test(line))
    .map((line) => listingCells(line.replace(/^(\d+),(?=\d+$)/, '$1 ')).map(parseNumber));
  if (rows.length < 3 || !rows.every((row, i) => row.length === 2 && row[0] === rows[0][0] + i)) return false;
  const values = rows.map(([, value]) => value);
  const largest = Math.max(...values.map(Math.abs));
  const isRagged = values.filter((value, i) => Math.abs(value - values[i - 1]) > largest / 4).length >= 2;
  return (
    rows[0][0] >= 0 &&
    isRagged &&
    ((expectsPupil && values[0] < largest) || values.some((value) => value < -largest / 5))
  );
}

interface Term {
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

function termsDown(rows: Row[]): Terms {
  const count = ({ cells }: Row): number => cells.filter(isNumber).length;
  const isColumn = !rows.slice(-2).some((row) => count(row) > 1);
  const isTerm = (row: Row): boolean =>
    isColumn ? isNumber(row.cells[0]) : count(row) > 1 && Number.isInteger(row.cells.find(isNumber));
  const start = rows.findIndex(isTerm);
  if (start < 0) throw invalidFile('Expected a number and a coefficient for each Zernike term.', rows.at(-1)?.line);
  const [above, body] = [
    rows.slice(0, start),
    rows.slice(start).filter((row) => isTerm(row) || isNumber(row.cells[0])),
  ];
  const heading = above.at(-1)?.cells ?? [];
  const isAligned = body.every(({ cells }) => cells.length === body[0].cells.length);
  const names = isAligned && heading.length === body[0].cells.length ? heading.map((cell) => String(cell).trim()) : [];
  const [n, m] = [/^n$|radial/i, /^[ml]$|azimuth|angular/i].map((name) => names.findIndex((cell) => name.test(cell)));
  const isByMode = n >= 0 && m >= 0;
  const [index, ...others] = [...body[0].cells.keys()].filter((column) => isNumber(body[0].cells[column]));
  const column = isColumn
    ? index
    : coefficientColumn(
        others.filter((other) => other !== n && other !== m),
        names,
        body,
      );
  // Where spaces part both cells and the words of a name, only the order of the numbers can be relied on.
  const isLast = !isAligned && body.every(({ cells }) => isNumber(cells.at(-1)));
  const listed = body.map((row) => {
    const numberIn = (at: number): number => {
      const cell = row.cells[at];
      if (isNumber(cell)) return cell;
      throw badCell(row, [at]);
    };
    const term = isByMode ? ansiTerm(numberIn(n), numberIn(m), row.line) : row.cells.find(isNumber);
    const coefficient = numberIn(isLast && count(row) > 1 ? row.cells.length - 1 : column);
    return { line: row.line, term: isColumn ? undefined : term, coefficient, name: row.cells.filter(isWord).join(' ') };
  });
  const unitCells = body[0].cells.slice(column + 1, column + 2).filter(isWord);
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

function statedOrdering(description: string): ZernikeOrdering | undefined {
  const named = ORDERINGS.filter(([, name]) => name.test(description));
  return named.length === 1 ? named[0][0] : undefined;
}

/** The coefficients by term number, which must suit the ordering. */
function numbered(listed: Term[], ordering: ZernikeOrdering): Record<number, number> {
  const defocus = listed.find(({ name }) => /^(?:de)?focus|^power/i.test(name ?? ''));
  // Wyant numbers the Fringe terms from 0.
  const shift = ordering === 'fringe' && (listed.some(({ term }) => term === 0) || defocus?.term === 3) ? 1 : 0;
  const first = ordering === 'ansi' ? 0 : 1;
  if (defocus?.term !== undefined && defocus.term + shift !== 4) {
    throw invalidFile(`Defocus is term ${defocus.term} here, but term 4 in the ${ordering} ordering.`, defocus.line);
  }
  const terms: Record<number, number> = {};
  listed.forEach(({ line, term: stated, coefficient }, i) => {
    const term = stated === undefined ? first + i : stated + shift;
    if (!Number.isInteger(term) || term < first)
      throw invalidFile(`The ${ordering} ordering has no term ${term}.`, line);
    if (term in terms) throw invalidFile(`Term ${stated} is listed twice. Keep one set of terms in a file.`, line);
    terms[term] = coefficient;
  });
  return terms;
}

function pathUnitIn(heading: string): PathUnit | undefined {
  if (/(?<![a-z])(?:waves?|lambda|wellen)(?![a-z])|λ/i.test(heading)) return 'waves';
  return (['nm', 'um'] as const).find((unit) => unit === unitIn(heading));
}

function unitOf(caption: string, titles: string[], reading: Reading): { unit: PathUnit; warnings: MtfWarning[] } {
  const stated = [caption, ...titles.filter((title) => !/\d/.test(title)).reverse()].map(pathUnitIn).find(Boolean);
  if (stated) return { unit: stated, warnings: reading.overruled('opdUnit', stated) };
  if (unitIn(caption)) throw unsupportedFile(`Expected waves, nm or µm, but the heading is ${showValue(caption)}.`);
  const choice = 'The coefficients state no unit, and were taken as waves.';
  const warning = {
    code: 'unit-assumed',
    message: `${choice} Put it in their heading, or give opdUnit.`,
    option: 'opdUnit',
  };
  return { unit: reading.assume('opdUnit', 'waves', choice), warnings: reading.given.opdUnit ? [] : [warning] };
}

/** Noll's and ANSI's polynomials have unit RMS, and the Fringe set unit peak, unless the heading says otherwise. */
function isNormalized(caption: string, ordering: ZernikeOrdering, reading: Reading): boolean {
  const text = plainText(caption);
  const stated = /peak|unnormali/i.test(text) ? false : /(?<![a-z])rms(?![a-z])/i.test(text) || undefined;
  if (stated !== undefined) return stated;
  const usual = ordering !== 'fringe';
  return reading.assume('normalized', usual, `Each polynomial was taken to have unit ${usual ? 'RMS' : 'peak'}.`);
}
