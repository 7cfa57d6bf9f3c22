import { missingOption } from '../../decode/input/errors.js';
import type { MtfWarning } from '@mtf-kit/core';
import type { TextFile } from '../../decode/text/text-file.js';
import { headerIn, wavelengthsIn } from '../../results/header.js';
import type { Header } from '../../results/read-result.js';
import type { Reading } from '../../options/reading.js';
import { isBlank, startsWithNumbers } from '../../decode/text/number-rows.js';
import { numbersIn, plainText } from '../../decode/text/numbers.js';
import { measureIn } from '../../decode/text/units.js';

/** Zemax counts a wavefront that leads as positive, and core one that lags. The MTF is the same, but the PSF would turn over. */
export const ZEMAX_SIGN = -1;

/** In lines: what someone may have typed above the listing, and the listing's own header. */
const LONGEST_PREFACE = 20;
const LONGEST_HEADER = 200;
const LENS_FILE = /^[^:]{1,20}:.*\.(?:zmx|zos|zda)\b/;
const ENGLISH_TITLE =
  /^listing of .* data\b|^(?:polychromatic|monochromatic|huygens|geometric|diffraction|fft)\b.*\b[mo]tf\b/;
/** Lines that only Zemax writes, by which a listing is known when its title lines were not copied. */
const OWN_WORDING =
  /^(?:data (?:spacing|area) is|(?:pupil|image) grid size|modulation is relative|data for (?:spatial frequency:|[\d.,]+ to )|using zernike \w+ polynomials|(?:rms|peak to valley) \(to (?:chief|centroid)\)|z[\s;,]*\d+[\s;,]+-?\d[\d.,e+-]*[\s;,]*:.*\(.*p)/;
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
  /** The name of the analysis, or '' where it was not copied. */
  title: string;
  /** What it says of its lens. */
  facts: Header;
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
  let hasLandmark = false;
  for (; index < file.lines.length && lines.length < LONGEST_HEADER; index++) {
    if (isBlank(file.lines[index])) continue;
    if (hasLandmark && startsWithNumbers(file.lines[index])) break;
    lines.push(headerLine(file, index));
    const latest = lines[lines.length - 1];
    hasLandmark ||= startsListing(latest) || OWN_WORDING.test(latest.text) || isPreamble(lines.slice(-3));
    if (!hasLandmark && lines.length > LONGEST_PREFACE) return undefined;
  }
  const named = lines.findIndex(({ text }) => LENS_FILE.test(text) || /^file ?:/.test(text));
  // The lens's name may have been taken out, and then only a header and data like Zemax's own will do.
  const unnamed = isZemaxBody(lines, file.lines[index])
    ? lines.findIndex((_, i) => isPreamble(lines.slice(i, i + 3)))
    : -1;
  const lensFile = named < 0 ? unnamed : named;
  const date = lines
    .slice(lensFile + 1, lensFile + 4)
    .findLastIndex(({ text }) => text.includes(':') && DATE.test(text));
  // A spreadsheet may name a lens file too, but not in Zemax's order of file, title and date.
  const isInOrder = lensFile >= 0 && (LENS_FILE.test(lines[lensFile].text) || lensFile === unnamed) && date >= 1;
  const title = isInOrder ? lensFile - 1 : lines.findIndex(({ text }) => ENGLISH_TITLE.test(text));
  const rest = lines.slice(isInOrder ? lensFile + 2 + date : title + 1);
  const header = rest.filter(({ text }) => !/^(?:file|title|date) ?:/.test(text));
  const isListing =
    title < 0
      ? header.some(({ text }) => OWN_WORDING.test(text)) || (isInOrder && isZemaxBody(header, file.lines[index]))
      : isInOrder ||
        lensFile > title ||
        header.some(({ text }) => /^data (?:for|spacing)|grid size|^z +1\b/.test(text));
  if (!isListing) return undefined;
  const written = lines.map(({ line }) => file.lines[line - 1]);
  const stated = isInOrder
    ? { title: valueOf(written[lensFile + 1]), date: valueOf(written[lensFile + 1 + date]) }
    : headerIn(written);
  // What follows the wavelength's unit is the field.
  const light = /^.*?\d ?[^\d\s.,]{0,2}(?:m\b|微米|мкм)/.exec(wavelengthLine({ header })?.text ?? '')?.[0] ?? '';
  const facts = { title: stated.title, wavelengths: wavelengthsIn(light), date: stated.date };
  return { title: lines[title]?.text ?? '', facts, header, dataStart: index };
}

/** What follows the name in a line such as 'Title: Cooke triplet', without the cells that a spreadsheet adds. */
function valueOf(line: string): string {
  return line.slice(0, 500).replace(/^[^:：]*[:：][\s;,"]*|[\s;,"]+$/g, '');
}

/** Whether a line is a listing's title, or names its lens. */
export function startsListing({ text }: HeaderLine): boolean {
  return LENS_FILE.test(text) || ENGLISH_TITLE.test(text);
}

/** Whether three lines could be those of the file, the title and the date. */
function isPreamble(lines: HeaderLine[]): boolean {
  return lines.length === 3 && lines.every(({ text }) => /^[^:\d]{1,20}:/.test(text)) && DATE.test(lines[2].text);
}

/** A wavelength to four decimals, and then a grid's size, Zernike terms or three numbers to five or six decimals. */
function isZemaxBody(lines: HeaderLine[], firstRow = ''): boolean {
  const hasWavelength = lines.some(({ text }) => /\d[.,]\d{4}(?!\d)/.test(text) && measureIn(text)?.unit === 'um');
  const isMtfRow = /^(?:\s*-?\d+[.,]\d{5,6}(?!\d)){3}\s*$/.test(firstRow);
  return hasWavelength && (isMtfRow || lines.some((line) => isSize(line) || /^z +1\b/.test(line.text)));
}

function isSize({ text }: HeaderLine): boolean {
  return /:[\s;,]*\d+ ?[^\d\s,;.]+ ?\d+$/.test(text);
}

/** Whether the title names the analysis in English. If not, only the listing's structure tells which it is. */
export function hasEnglishTitle({ title }: Listing): boolean {
  return ENGLISH_TITLE.test(title);
}

/** The lines that give a grid's size, such as 'Image grid size: 64 by 64', up to the one that gives its centre. */
export function gridLines({ header }: Listing): { sizes: HeaderLine[]; centre?: HeaderLine } {
  const sizes = header.filter((line) => isSize(line) && line.numbers[0] === line.numbers[1]);
  const next = header[header.indexOf(sizes[sizes.length - 1]) + 1];
  return { sizes, centre: sizes.length > 0 ? next : undefined };
}

/** The first line that gives a wavelength, which comes before any other length in µm. */
export function wavelengthLine({ header }: Pick<Listing, 'header'>): HeaderLine | undefined {
  return header.find(({ text }) => measureIn(text)?.unit === 'um');
}

/** The one wavelength, in µm, whose waves a wavefront or Zernike listing counts. */
export function listedWavelength(listing: Listing, reading: Reading): { wavelength: number; warnings: MtfWarning[] } {
  const stated = measureIn(wavelengthLine(listing)?.text ?? '')?.value;
  const wavelength = stated || reading.use('wavelength');
  if (!wavelength) throw missingOption('its wavelength', 'wavelength', 'in µm');
  return { wavelength, warnings: reading.overruled('wavelength', wavelength) };
}
