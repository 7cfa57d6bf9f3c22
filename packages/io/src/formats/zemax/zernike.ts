import { showValue } from '@mtf-kit/core';
import { invalidFile, missingOption, truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import { fromZernikes } from '../../results/from-pupil.js';
import type { Reading } from '../../options/reading.js';
import { isBlank } from '../../decode/text/number-rows.js';
import { listingCells, parseNumber } from '../../decode/text/numbers.js';
import { lastLine, textFile, type TextFile } from '../../decode/text/text-file.js';
import { headerLine, listedWavelength, ZEMAX_SIGN, zemaxListing, type Listing } from './listing.js';
import { fitWarnings, type ListedTerm } from './zernike-fit.js';

const TERM = /^z[\s;,]*(\d+)[\s;,]+([^:]*)(?::(.*))?$/;
/** A term without its Z: a number and a coefficient, and then perhaps a colon and a polynomial. */
const BARE_TERM = /^[ \t"]*\d{1,3}[ \t;,"]+[-+−]?\d[\d.,e+-]{0,30}[ \t;,"]*(:[ \t;,"]*(?:1[ \t;,"]*$|.*\(.*p.*))?$/i;
const OWN_HEADER = /^\W*(?:listing of zernike .*data|using zernike \w+ polynomials)/im;

/** A Standard or Fringe Zernike listing, in waves. It states neither an f-number nor an aperture. */
export const zemaxZernike: Format<TextFile> = {
  matches(file) {
    const listing = zemaxListing(withTermLetters(file));
    if (!listing) return false;
    return /zernike.*coefficient data/.test(listing.title) || listing.header.some(({ text }) => TERM.test(text));
  },
  read(saved, reading) {
    const file = withTermLetters(saved);
    const listing = zemaxListing(file) as Listing;
    const listed = readTerms(file, listing);
    const ordering = orderingOf(listing, listed, reading);
    const { wavelength, warnings } = listedWavelength(listing, reading);
    const terms = Object.fromEntries(listed.map(({ term, waves }) => [term, ZEMAX_SIGN * waves + 0]));
    warnings.push(...reading.overruled('ordering', ordering), ...fitWarnings(listing, listed, ordering));
    return withHeader(
      fromZernikes('zemax-zernike', { wavelength, zernikes: { ordering, unit: 'waves', terms }, warnings }, reading),
      listing.facts,
    );
  },
};

/** Puts back the Z of terms that were copied without it, where their polynomials or their header show them to be Zemax's. */
function withTermLetters(file: TextFile): TextFile {
  const termIn = (line: string): RegExpExecArray | null => BARE_TERM.exec(line.slice(0, 500));
  const isZemax = OWN_HEADER.test(file.head) || file.head.split('\n').some((line) => termIn(line)?.[1]);
  return isZemax ? textFile(file.lines.map((line) => (termIn(line) ? `Z ${line}` : line)).join('\n')) : file;
}

/** The terms in order. A whole listing has all from 1 on, but any of them may have been pasted. */
function readTerms(file: TextFile, { title, header }: Listing): ListedTerm[] {
  const first = header.find(({ text }) => TERM.test(text));
  if (!first) throw truncatedFile('a term such as "Z 1  0.1 : 1"', lastLine(file));
  const terms: ListedTerm[] = [];
  for (let index = first.line - 1; index < file.lines.length; index++) {
    if (isBlank(file.lines[index])) continue;
    const { line, text } = headerLine(file, index);
    const [, term, coefficient = '', formula] = TERM.exec(text) ?? [];
    const cells = listingCells(coefficient);
    const waves = cells.length === 1 ? parseNumber(cells[0]) : NaN;
    const lacksFormula = terms[0]?.formula !== undefined && formula === undefined;
    if (Number.isNaN(waves) || lacksFormula) {
      if (!text.startsWith('z')) continue;
      const expected = `a term, its coefficient and its polynomial, but found ${showValue(text)}`;
      throw line === lastLine(file) ? truncatedFile(expected, line) : invalidFile(`Expected ${expected}.`, line);
    }
    terms.push({ line, term: Number(term), waves, formula });
  }
  terms.sort((a, b) => a.term - b.term);
  const twice = terms.find(({ term }, i) => term === terms[i - 1]?.term);
  if (twice) throw invalidFile(`Term ${twice.term} is listed twice. Keep one listing in a file.`, twice.line);
  if (!title) return terms;
  const gap = terms.findIndex(({ term }, i) => term !== i + 1);
  if (gap >= 0) throw invalidFile(`Expected term ${gap + 1}, but found term ${terms[gap].term}.`, terms[gap].line);
  if (terms.length < 3) throw truncatedFile(`at least 3 terms, but found ${terms.length}`, lastLine(file));
  return terms;
}

/** The polynomials tell in any language: only Standard terms have a square root in front. */
function orderingOf({ title, header }: Listing, terms: ListedTerm[], reading: Reading): 'noll' | 'fringe' {
  const kind = [title, ...header.map(({ text }) => text).filter((text) => /^using|^obscuration/.test(text))].join();
  const formula = terms.find(({ term }) => term > 1)?.formula?.trim();
  if (!/annular|obscuration/.test(kind)) {
    if (formula) return formula.includes('^(1/2)') ? 'noll' : 'fringe';
    if (/standard|fringe/.test(kind)) return kind.includes('fringe') ? 'fringe' : 'noll';
    const given = title ? undefined : reading.use('ordering');
    if (given === 'noll' || given === 'fringe') return given;
    if (!title)
      throw missingOption('how its Zernike terms are numbered', 'ordering', 'as noll for Standard terms, or fringe');
  }
  throw unsupportedFile(
    'Expected Standard or Fringe Zernike terms; annular terms are other polynomials, and are not read. ' +
      'Export the wavefront map, which keeps the obscuration.',
  );
}
