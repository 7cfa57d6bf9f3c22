import { MtfError, showValue, type MtfWarning } from '@mtf-kit/core';
import { findGlass, type Glass } from '@mtf-kit/rays';
import { invalidFile, unsupportedFile } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { readAgf } from './agf.js';
import { numberAt, numberOr, type Entry } from './entries.js';
import type { Sections } from './sections.js';

/** What follows a surface. Air is undefined. */
export type Medium = Glass | 'MIRROR' | undefined;

/** The second word of GLAS. */
const MODES = { model: 1, pickup: 2, offset: 4 };

/** The medium after each surface. That behind the image counts only if it is curved, and is not read otherwise. */
export function readMedia(
  { system, surfaces }: Sections,
  reading: Reading,
  warnings: MtfWarning[],
  isImageCurved: boolean,
): Medium[] {
  const given = [reading.given.glass ?? []].flat();
  const catalogues = given.map((contents, k) =>
    readAgf(contents, given.length > 1 ? `Glass catalogue ${k + 1}` : 'The glass catalogue', reading.given.maxBytes),
  );
  const makers = system.get('GCAT')?.words;
  const unknown = new Map<string, number>();

  const named = (name: string, line: number): Medium => {
    for (const catalogue of catalogues) {
      const own = catalogue(name);
      if (!own) continue;
      reading.use('glass');
      return own;
    }
    const found = findGlass(name, makers);
    if (!found && !unknown.has(name)) unknown.set(name, line);
    if (found?.substitute) {
      const { glass, maker } = found;
      const message = `The glass ${name} was taken as ${glass.name}${maker === 'OTHER' ? '' : ` of ${maker}`}.`;
      reading.report({ option: 'glass', value: glass.name, message });
    }
    return found?.glass;
  };

  const media: Medium[] = [];
  for (const surface of isImageCurved ? surfaces : surfaces.slice(0, -1)) {
    const entry = surface.get('GLAS');
    const name = entry?.words[0];
    const mode = numberOr(entry, 1, 0);
    const source = mode === MODES.pickup ? media[numberOr(entry, 2, -1)] : undefined;
    if (!entry || !name) media.push(undefined);
    else if (name.toUpperCase() === 'MIRROR') media.push('MIRROR');
    else if (source) media.push(source);
    else if (mode === MODES.model || name === '___BLANK') media.push(modelGlass(entry));
    else if (name.toUpperCase() === 'AIR') media.push(undefined);
    else if (mode === MODES.offset)
      throw unsupportedFile(`The glass ${showValue(name)} has an offset solve, which is not supported.`, entry.line);
    // The nd and Vd beside a name are placeholders more often than not, so they are never used.
    else media.push(named(name, entry.line));
  }

  if (unknown.size > 0) throw unknownGlasses([...unknown]);
  const plain = [...media.keys()].filter((k) => typeof media[k] === 'object' && 'vd' in media[k] && media[k].vd === 0);
  if (plain.length > 0) {
    const message = `The glass after surface ${plain.join(', ')} has no Abbe number, so it was given no dispersion.`;
    warnings.push({ code: 'no-dispersion', message });
  }
  return media;
}

function modelGlass(entry: Entry): Medium {
  const [nd, vd, dPgF] = [numberAt(entry, 3), numberAt(entry, 4, 0), numberAt(entry, 5, 0)];
  if (nd <= 0) throw invalidFile(`The model glass has an index of ${nd}. A mirror is written GLAS MIRROR.`, entry.line);
  return nd === 1 && vd === 0 ? undefined : { nd, vd, ...(dPgF !== 0 && { dPgF }) };
}

/** At most this many are named. */
const MOST_NAMED = 12;

function unknownGlasses([[name, line], ...others]: [string, number][]): MtfError {
  const rest = others.slice(0, MOST_NAMED).map(([other, at]) => `${showValue(other)} (line ${at})`);
  const nor = rest.length > 0 ? `, nor is ${rest.join(', ')}` : '';
  const message = `Line ${line}: The glass ${showValue(name)} is not known${nor}. Give the maker's .agf catalogue.`;
  return new MtfError('unknown-glass', message, { option: 'glass' });
}
