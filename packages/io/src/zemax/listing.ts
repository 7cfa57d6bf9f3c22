import { missingOption } from '../input/errors.js';
import type { MtfWarning } from '@mtf-kit/core';
import type { TextFile } from '../read/format.js';
import type { ReadOptions } from '../read/options.js';
import { overruled } from '../results/stated.js';
import { isBlank, startsWithNumbers } from '../text/number-rows.js';
import { numbersIn, plainText } from '../text/numbers.js';
import { measureIn } from '../text/units.js';

/** Zemax counts a wavefront that leads as positive, and core one that lags. The MTF is the same, but the PSF would turn over. */
export const ZEMAX_SIGN = -1;

const LONGEST_HEADER = 200;
const LENS_FILE = /^[^:]{1,20}:.*\.(?:zmx|zos|zda)\b/;
const ENGLISH_TITLE = /^listing of .* data\b|^(?:poly|mono)chromatic .*\b[mo]tf\b/;
const DATE = /\d{1,4} ?[./年-] ?\d{1,2} ?[./月-] ?\d|\b(?:19|20)\d\d\b/;

/** A line of a header, in lower case and without the quotes and separators that a spreadsheet adds. */
export interface HeaderLine {
  /** From 1. */
  line: number;
  text: string;
  numbers: number[];
}

/** The part of an OpticStudio text export that comes before its data. */
export interface Listing {
  /** The name of the analysis. */
  title: string;
  /** Whether the header is in English. If not, it is read by its structure alone. */
  isEnglish: boolean;
  /** What follows the lens's file, title and date, which are free text and so must not be searched. */
  header: HeaderLine[];
  /** The index of the first line of numbers, or the number of lines. */
  dataStart: number;
}

export function headerLine(file: TextFile, index: number): HeaderLine {
  const cells = plainText(file.lines[index].slice(0, 500)).replaceAll('"', '');
  const text = cells.replace(/^[\s;,]+|[\s;,]+$/g, '').toLowerCase();
  return { line: index + 1, text, numbers: numbersIn(text) };
}

/** The header of a Zemax listing, or undefined for any other file. */
export function zemaxListing(file: TextFile): Listing | undefined {
  const lines: HeaderLine[] = [];
  let index = 0;
  for (; index < file.lines.length && lines.length < LONGEST_HEADER; index++) {
    if (isBlank(file.lines[index])) continue;
    if (lines.some(isLandmark) && startsWithNumbers(file.lines[index])) break;
    lines.push(headerLine(file, index));
  }
  const lensFile = lines.findIndex(({ text }) => LENS_FILE.test(text) || /^file ?:/.test(text));
  const hasFreeText =
    lensFile >= 0 && (LENS_FILE.test(lines[lensFile].text) || /^title ?:/.test(lines[lensFile + 1]?.text));
  const title = hasFreeText ? lensFile - 1 : lines.findIndex(({ text }) => /^listing of .* data\b/.test(text));
  if (!hasFreeText && title < 0) return undefined;
  const header = lines.slice(hasFreeText ? endOfFreeText(lines, lensFile) : title + 1);
  const isEnglish = !hasFreeText || (/^file ?:/.test(lines[lensFile].text) && /^title/.test(lines[lensFile + 1]?.text));
  return { title: lines[title]?.text ?? '', isEnglish, header, dataStart: index };
}

function isLandmark({ text }: HeaderLine): boolean {
  return LENS_FILE.test(text) || ENGLISH_TITLE.test(text) || /^file ?:/.test(text);
}

function endOfFreeText(lines: HeaderLine[], lensFile: number): number {
  const date = lines
    .slice(lensFile + 1, lensFile + 4)
    .findLastIndex(({ text }) => text.includes(':') && DATE.test(text));
  return lensFile + 2 + (date >= 0 ? date : /^title/.test(lines[lensFile + 1]?.text) ? 0 : -1);
}

/** The lines that give a grid's size, such as 'Image grid size: 64 by 64', up to the one that gives its centre. */
export function gridLines({ header }: Listing): { sizes: HeaderLine[]; centre?: HeaderLine } {
  const isSize = ({ text }: HeaderLine): boolean => /:[\s;,]*\d+ ?[^\d\s,;.]+ ?\d+$/.test(text);
  const sizes = header.filter((line) => isSize(line) && line.numbers[0] === line.numbers[1]);
  const next = header[header.indexOf(sizes[sizes.length - 1]) + 1];
  return { sizes, centre: sizes.length > 0 ? next : undefined };
}

/** The first line that gives a wavelength, which comes before any other length in µm. */
export function wavelengthLine({ header }: Listing): HeaderLine | undefined {
  return header.find(({ text }) => measureIn(text)?.unit === 'um');
}

/** The one wavelength, in µm, whose waves a wavefront or Zernike listing counts. */
export function listedWavelength(
  listing: Listing,
  options: ReadOptions,
): { wavelength: number; warnings: MtfWarning[] } {
  const stated = measureIn(wavelengthLine(listing)?.text ?? '')?.value;
  const wavelength = stated || options.wavelength;
  if (!wavelength) throw missingOption('its wavelength', 'wavelength', 'in µm');
  return { wavelength, warnings: overruled('wavelength', options.wavelength, wavelength) };
}
