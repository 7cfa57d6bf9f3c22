import { checkOptions, invalidOption, MtfError, showValue, type Lens } from '@mtf-kit/core';
import { toBytes } from '../../decode/input/bytes.js';
import { invalidFile, withFileName } from '../../decode/input/errors.js';
import { decodeText } from '../../decode/text/decode-text.js';
import { textFile } from '../../decode/text/text-file.js';
import { checkVersion, FORMAT_VERSION, isObject, parseDocuments, stringify, type JsonObject } from './json.js';

const LENS_TYPE = 'mtf-kit/lens';

/** Writes a lens as JSON with a format version, which `readLens` gives back equal. NaN in a map becomes null. */
export function lensToJson(lens: Lens): string {
  checkOptions('lens', lens, ['pupil', 'focus']);
  const { pupil, focus } = lens;
  if (!isObject(pupil) || 'toData' in pupil)
    throw invalidOption('lens.pupil', pupil, 'plain options, such as pupil.toData()');
  if (!isObject(focus)) throw invalidOption('lens.focus', focus, 'an object, such as { efl: 20 }');
  // A map would take a line for each sample.
  const indent = pupil.opd || pupil.transmission ? undefined : 2;
  return `${stringify({ type: LENS_TYPE, version: FORMAT_VERSION, pupil, focus }, indent)}\n`;
}

/** Reads a lens file. The values of its options are checked when the lens is computed. */
export function readLens(
  contents: Uint8Array | ArrayBuffer | string,
  options: { name?: string; maxBytes?: number } = {},
): Lens {
  checkOptions('readLens options', options, ['name', 'maxBytes']);
  try {
    const { text, head } = textFile(decodeText(toBytes(contents, options.maxBytes)).text);
    const documents = head.startsWith('{') ? parseDocuments(text) : [];
    if (documents.length === 1 && isLens(documents[0])) return storedLens(documents[0]);
    const expected = 'one JSON object with "version", "pupil" and "focus"';
    throw new MtfError('unknown-format', `Expected a lens: ${expected}, but found ${showValue(head)}.`);
  } catch (error) {
    throw withFileName(error, options.name);
  }
}

/** A file written by hand may leave out its type. */
export function isLens({ type, pupil, focus }: JsonObject): boolean {
  return type === undefined ? pupil !== undefined || focus !== undefined : type === LENS_TYPE;
}

export function storedLens(document: JsonObject): Lens {
  checkVersion(document);
  checkOptions('the lens file', document, ['type', 'version', 'pupil', 'focus']);
  const { pupil = {}, focus } = document;
  if (!isObject(pupil)) throw invalidFile(`"pupil" must be an object of options, but is ${showValue(pupil)}.`);
  if (!isObject(focus))
    throw invalidFile(`"focus" must be an object such as { "efl": 20 }, but is ${showValue(focus)}.`);
  if (isObject(pupil.opd) && Array.isArray(pupil.opd.data)) {
    const restore = (value: unknown): unknown => value ?? NaN;
    pupil.opd.data = pupil.opd.data.map((item: unknown) => (Array.isArray(item) ? item.map(restore) : restore(item)));
  }
  return { pupil, focus } as unknown as Lens;
}
