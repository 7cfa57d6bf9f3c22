import { mergeWarnings, Mtf, MtfError, Pupil, showValue } from '@mtf-kit/core';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import type { Contents, Header } from '../../results/read-result.js';
import type { TextFile } from '../../decode/text/text-file.js';
import type { Reading } from '../../options/reading.js';
import { standardCurves } from '../../results/standard-curves.js';
import { checkVersion, isObject, parseDocuments, type JsonObject } from './json.js';
import { isLens, storedLens } from './lens.js';
import { list, storedCurve, storedWarnings } from './stored-curve.js';
import { CURVES_TYPE } from './to-json.js';

/** What `toJson` and `lensToJson` write. The curves of several documents in one file are joined. */
export const storedJson: Format<TextFile> = {
  matches: ({ head }) => /^\{\s*(?:["'/}]|\w+\s*:|$)/.test(head),
  read({ text }, reading) {
    const documents = parseDocuments(text);
    if (documents.length === 1 && isLens(documents[0])) return lensResult(documents[0], reading);
    const sets = documents.map(curveSet);
    const curves = sets.flatMap((set) => set.curves);
    const warnings = mergeWarnings(
      sets.flatMap((set) => set.warnings),
      curves.flatMap((curve) => curve.warnings ?? []),
    );
    return withHeader(
      { format: 'mtf-kit-json', curves, warnings },
      documents.length === 1 ? storedHeader(documents[0]) : {},
    );
  },
};

function curveSet(document: JsonObject): Pick<Contents, 'curves' | 'warnings'> {
  const { type, curves, warnings = [] } = document;
  if (type !== CURVES_TYPE) {
    throw new MtfError(
      'unknown-format',
      `Expected JSON whose "type" is "${CURVES_TYPE}", but it is ${showValue(type)}.`,
    );
  }
  checkVersion(document);
  return {
    curves: list('curves', curves).map((curve, i) => storedCurve(`curves[${i}]`, curve)),
    warnings: storedWarnings('warnings', warnings),
  };
}

/** Whatever of a header is sound. A document of version 1 may use the key for something of its own. */
function storedHeader({ header }: JsonObject): Header {
  if (!isObject(header)) return {};
  const [title, date, serialNumber] = [header.title, header.date, header.serialNumber].map((fact) =>
    typeof fact === 'string' ? fact : undefined,
  );
  const wavelengths = Array.isArray(header.wavelengths) ? (header.wavelengths.filter(Number.isFinite) as number[]) : [];
  return { title, wavelengths, date, serialNumber };
}

/** The options may refine how a lens is sampled, but not change the lens. */
function lensResult(document: JsonObject, reading: Reading): Contents {
  const lens = storedLens(document);
  const pupilOptions = { ...lens.pupil, ...reading.pick('samples', 'maxGrid') };
  const focus = { ...lens.focus, ...reading.pick('Q', 'precision', 'maxGrid') };
  const { dia, wavelength, warnings } = new Pupil(pupilOptions);
  const unused = [
    ...reading.overruled('fNumber', focus.efl / dia),
    ...reading.overruled('dia', dia),
    ...reading.overruled('wavelength', wavelength),
    ...reading.overruled('obscuration', lens.pupil.aperture?.obscuration ?? 0),
  ];
  const pupil = new Pupil({ ...pupilOptions, warnings: [...warnings, ...unused] });
  const mtf = Mtf.fromPupil(pupil, focus);
  return { format: 'mtf-kit-lens', curves: standardCurves(mtf), pupil, focus, mtf, warnings: mtf.warnings };
}
