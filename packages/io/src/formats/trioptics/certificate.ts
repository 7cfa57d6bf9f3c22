import { MtfError } from '@mtf-kit/core';
import { truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import type { Format } from '../format.js';
import { fromCurvesAndSpreads } from '../../results/from-spreads.js';
import { headerIn, withHeader } from '../../results/header.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';
import { tableCurves } from './certificate-table.js';
import { htmlTables } from './html-tables.js';

const MIME = /^mime-version:/im;

/** An ImageMaster certificate: a web page, alone or packed with its pictures as .mht. */
export const certificate: Format<TextFile> = {
  matches: ({ head }) => MIME.test(head) || (head.startsWith('<') && /<html\b/i.test(head)),
  async read(file, reading) {
    const html = MIME.test(file.head) ? await unpack(file) : file.text;
    if (/<html\b/i.test(html) && !/<\/html>/i.test(html)) throw truncatedFile('"</html>"', lastLine(file));
    const { tables, settings } = await htmlTables(html);
    const curves = tables.flatMap((table) => tableCurves(table, reading));
    if (curves.length === 0) {
      throw unsupportedFile('The page has no "Measurement Table" of an MTF. Save the certificate with its tables.');
    }
    return withHeader(fromCurvesAndSpreads('trioptics-certificate', curves, reading), headerIn(settings.split('\n')));
  },
};

async function unpack(file: TextFile): Promise<string> {
  const boundary = /boundary="?([^";\n]+)/i.exec(file.head)?.[1];
  if (boundary && !file.text.includes(`--${boundary}--`)) throw truncatedFile('the last MIME boundary', lastLine(file));
  const { default: PostalMime } = await import('postal-mime');
  try {
    // The page declares no character set, so the library is given the text that is already decoded.
    return (await PostalMime.parse(file.text.trimStart())).html ?? '';
  } catch (cause) {
    throw new MtfError('invalid-file', `The .mht file is damaged (${(cause as Error).message}).`, { cause });
  }
}
