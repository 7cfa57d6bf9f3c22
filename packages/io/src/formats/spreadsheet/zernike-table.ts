import { showValue, type MtfWarning, type PathUnit, type ZernikeOrdering } from '@mtf-kit/core';
import { invalidFile, missingOption, unsupportedFile } from '../../decode/input/errors.js';
import { plainText } from '../../decode/text/numbers.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { unitIn } from '../../decode/text/units.js';
import type { Reading } from '../../options/reading.js';
import { fromZernikes } from '../../results/from-pupil.js';
import { headerIn, withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import { readTerms, type Term } from './zernike-rows.js';
import { looksLikeTerms, pathUnitIn, statedOrdering } from './zernike-words.js';

/** Zernike terms in a table: down it by number or by n and m, or across it under Z1, Z2 and so on. */
export const zernikeTable: Format<TextFile> = {
  matches: looksLikeTerms,
  async read(saved, reading) {
    const { listed, above, caption, isByMode } = await readTerms(saved, reading);
    const titles = above.map(({ cells }) => cells.join(' '));
    const description = titles.join('\n');
    if (/annular/i.test(description)) {
      throw unsupportedFile('Annular Zernike terms are other polynomials, and are not read. Export the wavefront map.');
    }
    reading.use('as');
    const stated = isByMode ? 'ansi' : statedOrdering(description);
    const ordering = stated ?? reading.use('ordering');
    if (!ordering) throw missingOption('how its Zernike terms are numbered', 'ordering', 'as noll, ansi or fringe');
    if (listed[0].term === undefined) {
      reading.report({
        option: 'ordering',
        value: ordering,
        message: 'The terms have no numbers, so the first was taken as piston.',
      });
    }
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
