import {
  checkOptions,
  invalidOption,
  MtfError,
  type Lens,
  type MtfWarning,
  type Pupil,
  type PupilOptions,
} from '@mtf-kit/core';

/** A lens of a batch. Its name comes back with its result, and in its error. */
export interface NamedLens extends Lens {
  name?: string;
}

/** Consecutive lenses that go to one worker together. */
export interface Group {
  /** The index of the first. */
  start: number;
  lenses: NamedLens[];
}

/** A group ends at about this many padded samples: 16 lenses at the default sampling, or 8 MB of grids. */
const GROUP_SAMPLES = 16 * 256 ** 2;

/** An error that says which lens it is about. */
export function lensError(index: number, name: unknown, { code, message, option, suggested }: MtfWarning): MtfError {
  return new MtfError(
    code,
    `lenses[${index}]${typeof name === 'string' ? ` (${JSON.stringify(name)})` : ''}: ${message}`,
    { option, suggested },
  );
}

/** Pupil options, also from a Pupil, whose own fields would not rebuild it. */
export function plainPupil(pupil: PupilOptions | Pupil): PupilOptions {
  if (pupil === undefined) throw invalidOption('pupil', pupil, 'an object of Pupil options');
  return (pupil as Pupil | null)?.kind === 'pupil' ? (pupil as Pupil).toData() : (pupil as PupilOptions);
}

/** A copy, since a generator may well change and yield the same object again before it has been sent. */
function snapshot(lens: NamedLens, index: number): NamedLens {
  try {
    checkOptions('the lens', lens, ['pupil', 'focus', 'name']);
    return structuredClone({ ...lens, pupil: plainPupil(lens.pupil) });
  } catch (error) {
    const unclonable = {
      code: 'invalid-option',
      message: 'A lens must be plain data, with no functions or proxies in it.',
    };
    throw lensError(index, lens?.name, error instanceof MtfError ? error : unclonable);
  }
}

/** Roughly how many padded samples a lens takes. */
function sizeOf({ pupil, focus }: Lens): number {
  const samples = pupil?.samples ?? Math.max(pupil?.opd?.x?.length ?? 0, 128);
  return ((focus?.Q ?? 2) * samples) ** 2;
}

/** Reads lenses into groups of at most `most`. When the source fails, the lenses before the fault still come out. */
export async function* groupsOf(
  lenses: Iterable<NamedLens> | AsyncIterable<NamedLens>,
  most: number,
): AsyncGenerator<Group> {
  let group: Group = { start: 0, lenses: [] };
  let size = 0;
  try {
    for await (const given of lenses) {
      const lens = snapshot(given, group.start + group.lenses.length);
      group.lenses.push(lens);
      size += sizeOf(lens);
      if (group.lenses.length < most && size < GROUP_SAMPLES) continue;
      yield group;
      group = { start: group.start + group.lenses.length, lenses: [] };
      size = 0;
    }
  } catch (error) {
    if (group.lenses.length > 0) yield group;
    throw error;
  }
  if (group.lenses.length > 0) yield group;
}
