import { checkOptions, MtfError, showValue, type ChartRegions, type NamedRegion } from '@mtf-kit/core';
import { toBytes } from '../../decode/input/bytes.js';
import { invalidFile, withFileName } from '../../decode/input/errors.js';
import { decodeText } from '../../decode/text/decode-text.js';
import { textFile } from '../../decode/text/text-file.js';

/** Reads a regions file, as the option `regions` takes it. Its regions are checked when a picture is measured. */
export function readRegions(
  contents: Uint8Array | ArrayBuffer | string,
  options: { name?: string; maxBytes?: number } = {},
): ChartRegions | NamedRegion[] {
  checkOptions('readRegions options', options, ['name', 'maxBytes']);
  try {
    const { text, head } = textFile(decodeText(toBytes(contents, options.maxBytes)).text);
    const document = /^[[{]/.test(head) ? parse(text) : undefined;
    if (document && (Array.isArray(document) || 'regions' in document)) return document;
    const expected =
      'a JSON list of { "name", "x", "y", "width", "height" }, or an object with such a list as "regions"';
    throw new MtfError('unknown-format', `Expected regions: ${expected}, but found ${showValue(head)}.`);
  } catch (error) {
    throw withFileName(error, options.name);
  }
}

function parse(text: string): ChartRegions | NamedRegion[] {
  try {
    return JSON.parse(text) as ChartRegions | NamedRegion[];
  } catch (error) {
    throw invalidFile(`Expected valid JSON: ${showValue((error as Error).message)}.`);
  }
}
