import { showValue, type MtfWarning } from '@mtf-kit/core';
import { invalidFile, missingOption, truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import { checkImageSize } from '../../decode/input/limits.js';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import { fromMeasuredMap } from '../../results/from-wavefront.js';
import { numberRow } from '../../decode/text/number-rows.js';
import { listingCells, parseNumber, plainText } from '../../decode/text/numbers.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';
import { surfaceFactor, workingWavelength } from './surface.js';

/** The line that says what the data are. A title may start with GRD too, but names no kind of data after its size. */
const HEADER = /^(?=.*\b(?:GRD|ZRN|ZFR|ZFE)[\s;,]+\d)(?=.*\b(?:SSZ|WVL)\b)(?![ \t]*!)/i;

/** Code V's .int interferogram: a title, a header of keywords, then whole numbers from the top row down. */
export const codeV: Format<TextFile> = {
  matches: ({ head }) => head.split('\n').some((line) => HEADER.test(line.slice(0, 200))),
  read(file, reading) {
    const index = file.lines.findIndex((line) => HEADER.test(line.slice(0, 200)));
    const words = headerWords(file.lines[index]);
    const after = (keyword: string, offset = 1): number =>
      words.includes(keyword) ? parseNumber(words[words.indexOf(keyword) + offset] ?? '') : NaN;
    checkKind(words, index + 1);
    const [width, height, stepsPerWave, noData] = [after('GRD'), after('GRD', 2), after('SSZ'), after('NDA')];
    checkImageSize(width, height, reading.given.maxPixels);
    if (!stepsPerWave) throw invalidFile('Expected SSZ and the number of steps in a wave.', index + 1);
    const fileWavelength = after('WVL') > 0 ? after('WVL') : reading.use('wavelength');
    if (!fileWavelength) throw missingOption('its wavelength (WVL)', 'wavelength', 'in µm');

    const values = readValues(file, index + 1, width * height, noData);
    const { factor, warnings } = surfaceFactor(
      words.includes('WFR') ? undefined : 'The map is a surface (SUR)',
      reading,
    );
    const at = (row: number, column: number): number => {
      const value = values[row * width + column];
      return value === noData ? NaN : (factor * fileWavelength * value) / stepsPerWave;
    };
    const isStretched = width !== height || (words.includes('XSC') && after('XSC') !== 1);
    if (isStretched) warnings.push(squareSamplesWarning(width, height));
    const wavelength = workingWavelength(fileWavelength, reading);
    const title = file.lines.slice(0, index).findLast((line) => /^\s*[^\s!]/.test(line));
    const facts = { title, wavelengths: after('WVL') > 0 ? [fileWavelength] : [] };
    return withHeader(fromMeasuredMap('code-v-int', { width, height, at, wavelength, warnings }, reading), facts);
  },
};

function headerWords(line: string): string[] {
  const [keywords] = plainText(line).toUpperCase().split('!');
  return keywords.split(/\s+/).flatMap(listingCells);
}

function checkKind(words: string[], line: number): void {
  if (!words.includes('GRD')) throw unsupportedFile('This .int file holds Zernike terms; expected a grid (GRD).', line);
  if (!words.includes('SUR') && !words.includes('WFR')) {
    const found = showValue(words.join(' '));
    throw unsupportedFile(`Expected a surface (SUR) or a wavefront (WFR), but the header is ${found}.`, line);
  }
}

function readValues(file: TextFile, firstIndex: number, count: number, noData: number): number[] {
  const values: number[] = [];
  for (let index = firstIndex; index < file.lines.length; index++) {
    // The values are whole, so a comma separates them, and a minus sign may stand in for the space in a full field.
    const cells = plainText(file.lines[index].split('!')[0]).split(/[\s;,"]+|(?<=\d)(?=-)/);
    for (const value of numberRow(file, index, cells.filter(Boolean)).values) values.push(value);
    if (values.length > count)
      throw invalidFile(`Expected ${count} values, as GRD says, but there are more.`, index + 1);
  }
  if (values.length < count) throw truncatedFile(`${count} values, but found ${values.length}`, lastLine(file));
  const last = values[count - 1];
  const isCutMark = values[count - 2] === noData && last !== noData && String(noData).startsWith(String(last));
  if (isCutMark && /\d$/.test(file.text.slice(-1))) throw truncatedFile(`${noData}, but found ${last}`, lastLine(file));
  return values;
}

function squareSamplesWarning(width: number, height: number): MtfWarning {
  const message = `The ${width} × ${height} grid was taken to have square samples, whatever its XSC. If it should be stretched to fill the aperture, export a square grid.`;
  return { code: 'square-samples-assumed', message };
}
