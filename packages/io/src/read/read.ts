import { mergeWarnings, showValue, type MtfWarning } from '@mtf-kit/core';
import { isBlob, loadBytes, type BlobLike, type FileContents } from '../decode/input/bytes.js';
import { withFileName } from '../decode/input/errors.js';
import { checkNotBinary, unknownFormat } from '../decode/input/unknown-format.js';
import { decodeText } from '../decode/text/decode-text.js';
import { withoutLineNumbers } from '../decode/text/line-numbers.js';
import { textFile } from '../decode/text/text-file.js';
import type { Contents, ReadResult } from '../results/read-result.js';
import { BINARY_FORMATS, TEXT_FORMATS } from './formats.js';
import { checkReadOptions, type ReadOptions } from '../options/options.js';
import { Reading } from '../options/reading.js';
import { unpack } from './unpack.js';

const EXPECTED =
  'a Zemax listing, a Trioptics, Zygo, Code V, MTF Mapper or Imatest export, a table of numbers, an array or an image';

/**
 * Reads a file of any format that mtf-kit knows, recognised by its content.
 * A PSF, a wavefront or a Zernike listing also gives its MTF. A Blob or a File over the size limit is not loaded.
 */
export async function read(contents: FileContents | BlobLike, options: ReadOptions = {}): Promise<ReadResult> {
  checkReadOptions(options);
  const name = options.name ?? (isBlob(contents) ? contents.name : undefined);
  try {
    const reading = new Reading({ ...options, name });
    const file = await loadBytes(contents, options.maxBytes);
    const bytes = await unpack(file, reading);
    const format = BINARY_FORMATS.find(({ matches }) => matches(bytes, options));
    const found = await (format ? format.read(bytes, reading) : readText(bytes, reading));
    return { ...found, assumed: reading.assumed, ignored: reading.ignored };
  } catch (error) {
    throw withFileName(error, name);
  }
}

async function readText(bytes: Uint8Array, reading: Reading): Promise<Contents> {
  checkNotBinary(bytes);
  const { text, isUnicode } = decodeText(bytes, reading.given.encoding);
  const file = withoutLineNumbers(textFile(text));
  if (file.head.includes('\0')) throw unknownFormat(bytes, EXPECTED);
  const format = TEXT_FORMATS.find(({ matches }) => matches(file, reading.given));
  if (!format) throw unknownFormat(bytes, EXPECTED, file.lines);
  const result = await format.read(file, reading);
  if (isUnicode || reading.use('encoding') !== undefined) return result;
  return { ...result, warnings: mergeWarnings(result.warnings, garbledLabel(result, reading)) };
}

/** Western languages seldom put three accented letters in a row, but other scripts read as theirs do. */
function garbledLabel({ curves }: Contents, reading: Reading): MtfWarning[] {
  const label = curves.find((curve) => /\P{ASCII}{3}/u.test(curve.label))?.label;
  if (label === undefined) return [];
  reading.assume('encoding', 'windows-1252', 'The file is not Unicode, and was taken as Western European.');
  const cure = 'Set encoding to its code page, such as shift_jis, gbk or windows-1251.';
  const message = `The file is not Unicode, so the label ${showValue(label)} may be garbled. ${cure}`;
  return [{ code: 'encoding-assumed', message, option: 'encoding' }];
}
