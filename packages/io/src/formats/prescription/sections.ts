import { MtfError, showValue } from '@mtf-kit/core';
import { PRESCRIPTION_LIMITS } from '@mtf-kit/rays';
import { invalidFile, truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';
import { entriesOf, numberAt, numberOr, type Entry } from './entries.js';

/** Entries by keyword. Those that come in a numbered series are under both: 'PARM 2'. */
export type Section = Map<string, Entry>;

/** A .zmx file, sorted but not yet understood. */
export interface Sections {
  readonly system: Section;
  /** From the object to the image. */
  readonly surfaces: readonly Section[];
  /** The rows of the multi-configuration editor, which follow MNUM. */
  readonly operands: readonly Entry[];
}

const NUMBERED = new Set(['PARM', 'XDAT', 'WAVM', 'SCBD']);
/** These follow the last surface in a file that Zemax saved whole. */
const AFTER_SURFACES = new Set(['BLNK', 'DMFS', 'TOL', 'MNUM']);
/** A real file has a few thousand, and one with a huge merit function some tens of thousands. */
const MOST_LINES = 500_000;

export function limitExceeded(what: string, limit: number, line?: number): MtfError {
  return new MtfError(
    'limit-exceeded',
    `${line ? `Line ${line}: ` : ''}The file has more than ${limit} ${what}, which is the limit.`,
  );
}

export function sectionsOf(file: TextFile): Sections {
  if (file.lines.length > MOST_LINES) throw limitExceeded('lines', MOST_LINES);
  const system: Section = new Map();
  const surfaces: Section[] = [];
  const operands: Entry[] = [];
  let section: Section | undefined = system;
  const entries = entriesOf(file.lines);
  const lastSurface = entries.findLast(({ keyword }) => keyword === 'SURF');
  for (const entry of entries) {
    const { keyword, words, line } = entry;
    if (keyword === 'MODE' && words[0] !== 'SEQ') {
      throw unsupportedFile(`MODE is ${showValue(words[0])}, but only sequential lenses are traced.`, line);
    } else if (keyword === 'SURF') {
      // Some converters give the image a number one too high. Any other gap is a missing surface.
      const isImage = entry === lastSurface;
      if (words[0] !== String(surfaces.length) && !(isImage && words[0] === String(surfaces.length + 1))) {
        throw invalidFile(`SURF ${showValue(words[0])} stands where surface ${surfaces.length} belongs.`, line);
      }
      if (surfaces.length > PRESCRIPTION_LIMITS.surfaces + 1)
        throw limitExceeded('surfaces', PRESCRIPTION_LIMITS.surfaces, line);
      surfaces.push((section = new Map([[keyword, entry]])));
    } else if (AFTER_SURFACES.has(keyword) && surfaces.length > 0) {
      system.set(keyword, entry);
      section = undefined;
    } else if (section) {
      section.set(NUMBERED.has(keyword) ? `${keyword} ${numberAt(entry, 0)}` : keyword, entry);
    } else if (system.has('MNUM')) {
      operands.push(entry);
    }
  }
  if (surfaces.length < 3) throw truncatedFile('an object, at least one surface and an image', lastLine(file));
  if (section && !endsAtImage(surfaces))
    throw truncatedFile('an image surface, which has no thickness', lastLine(file));
  return { system, surfaces, operands };
}

/** A file that was cut short ends on a surface of the lens, which must not pass for its image. */
function endsAtImage(surfaces: readonly Section[]): boolean {
  const [before, last] = surfaces.slice(-2);
  if (last.has('DISZ')) return numberOr(last.get('DISZ'), 0, 0) === 0;
  return !before.has('GLAS') && last.has('CURV') && numberOr(last.get('CURV'), 0, 0) === 0;
}

export function lineOf(surface: Section): number | undefined {
  return surface.get('SURF')?.line;
}
