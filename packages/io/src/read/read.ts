import { mergeWarnings, showValue, type MtfWarning } from '@mtf-kit/core';
import { toBytes } from '../decode/input/bytes.js';
import { optionAndFlag, withFileName } from '../decode/input/errors.js';
import { unknownFormat } from '../decode/input/unknown-format.js';
import { decodeText } from '../decode/text/decode-text.js';
import { withoutLineNumbers } from '../decode/text/line-numbers.js';
import { textFile } from '../decode/text/text-file.js';
import type { ReadResult } from './format.js';
import { BINARY_FORMATS, TEXT_FORMATS } from './formats.js';
import { checkReadOptions, type ReadOptions } from './options.js';

const EXPECTED =
  'a Zemax listing, a Trioptics, Zygo, Code V, MTF Mapper or Imatest export, a table of numbers, an array or an image';

/**
 * Reads a file of any format that mtf-kit knows, recognised by its content.
 * A PSF, a wavefront or a Zernike listing also gives its MTF.
 */
export async function read(
  contents: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  checkReadOptions(options);
  try {
    const bytes = toBytes(contents, options.maxBytes);
    const format = BINARY_FORMATS.find(({ matches }) => matches(bytes));
    return await (format ? format.read(bytes, options) : readText(bytes, options));
  } catch (error) {
    throw withFileName(error, options.name);
  }
}

async function readText(bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  const { text, isGuess } = decodeText(bytes, options.encoding);
  const file = withoutLineNumbers(textFile(text));
  if (file.head.includes('\0')) throw unknownFormat(bytes, EXPECTED);
  const format = TEXT_FORMATS.find(({ matches }) => matches(file));
  if (!format) throw unknownFormat(bytes, EXPECTED, file.lines);
  const result = await format.read(file, options);
  return isGuess ? { ...result, warnings: mergeWarnings(result.warnings, garbledLabel(result)) } : result;
}

/** Western languages seldom put three accented letters in a row, but other scripts read as theirs do. */
function garbledLabel({ curves }: ReadResult): MtfWarning[] {
  const label = curves.find((curve) => /\P{ASCII}{3}/u.test(curve.label))?.label;
  if (label === undefined) return [];
  const cure = `Name its code page with ${optionAndFlag('encoding')}, such as shift_jis, gbk or windows-1251.`;
  const message = `The file is not Unicode, so the label ${showValue(label)} may be garbled. ${cure}`;
  return [{ code: 'encoding-assumed', message }];
}
