import {
  mergeWarnings,
  MtfError,
  Pupil,
  type Assumption,
  type GridInput,
  type MtfWarning,
  type PupilOptions,
} from '@mtf-kit/core';
import { read, readGrid, type PlainGrid } from '@mtf-kit/io';
import { readBytes } from '../../terminal/read-bytes.js';
import type { ModelFlags } from './lens-flags.js';

/** A map whose light spans less of its width than this was probably padded. */
const FULL_WIDTH = 0.95;

/** A pupil with a file's map, and what was chosen in reading that. */
export interface MappedPupil {
  pupil: PupilOptions;
  /** The diameter that an f-number refers to, where the file gives one. */
  dia?: number;
  assumed?: readonly Assumption[];
  /** The options that the file had a use for. */
  applied?: readonly string[];
}

/** The flags that are only for reading a map. */
export const MAP_OPTIONS = ['zeros', 'plane', 'surface', 'remove', 'decimal', 'encoding'] as const;

function accountOf(
  options: object,
  { assumed, ignored = [] }: Pick<PlainGrid, 'assumed' | 'ignored'>,
): Omit<MappedPupil, 'pupil'> {
  return { assumed, applied: Object.keys(options).filter((name) => !ignored.includes(name)) };
}

/** A grid of numbers over a pupil. Without axes of its own, its width spans `dia`. */
async function plainMap(
  path: string,
  dia: number,
  kind: 'opd' | 'transmission',
  flags: ModelFlags,
): Promise<
  { grid: GridInput; unit?: PlainGrid['unit']; isSized: boolean; warnings: readonly MtfWarning[] } & Omit<
    MappedPupil,
    'pupil'
  >
> {
  const { zeros, plane, decimal, encoding, maxBytes, maxPixels } = flags;
  const { name, bytes } = await readBytes(path, maxBytes);
  const options = { name, zeros, plane, decimal, encoding, maxBytes, maxPixels };
  const plain = await readGrid(bytes, kind === 'opd' ? { ...options, as: 'wavefront' } : options);
  const { width, height, data, x, y, unit, warnings = [] } = plain;
  const account = accountOf(options, plain);
  if (x && y) return { grid: { data, x, y }, unit, isSized: true, warnings, ...account };
  const isOpen = kind === 'opd' ? Number.isFinite : (value: number): boolean => value > 0;
  const axis = (length: number): Float64Array =>
    Float64Array.from({ length }, (_, i) => ((i - (length - 1) / 2) * dia) / (width - 1));
  const columns = new Uint8Array(width);
  data.forEach((value, i) => (columns[i % width] ||= Number(isOpen(value))));
  const share = (columns.lastIndexOf(1) - columns.indexOf(1) + 2) / (width - 1);
  const message = `The whole width of ${name} was taken to span the pupil's ${+dia.toPrecision(6)} mm, but only ${Math.round(100 * share)}% of it is open. Crop it to the aperture, or give it axes in mm.`;
  return {
    grid: { data, x: axis(width), y: axis(height) },
    unit,
    isSized: false,
    warnings: share < FULL_WIDTH ? [...warnings, { code: 'map-margin', message }] : warnings,
    ...account,
  };
}

/** A pupil with the wavefront of --opd. */
export async function withOpd(pupil: PupilOptions, flags: ModelFlags): Promise<MappedPupil> {
  const { opd: path, opdUnit: unit, surface, remove, zeros, decimal, encoding, maxBytes, maxPixels, maxGrid } = flags;
  if (path === undefined) {
    if (unit || surface || remove)
      throw new MtfError('missing-option', '--opd-unit, --surface and --remove need --opd.');
    return { pupil };
  }
  const checkSized = (isSized: boolean): void => {
    if (isSized || pupil.dia || flags.fNumber) return;
    throw new MtfError('missing-option', `${path} does not state the pupil's size. Give --dia in mm, or --f-number.`);
  };
  if (unit) {
    if (surface || remove)
      throw new MtfError('invalid-option', '--surface and --remove are not for a plain grid, which is taken as it is.');
    const {
      grid,
      unit: stated = unit,
      isSized,
      warnings,
      ...account
    } = await plainMap(path, pupil.dia ?? 1, 'opd', flags);
    checkSized(isSized);
    const message = `${path} states the unit of its numbers, which was used.`;
    const overruled = stated === unit ? [] : [{ code: 'option-ignored', message, option: 'opdUnit' }];
    return {
      pupil: { ...pupil, opd: { ...grid, unit: stated }, warnings: mergeWarnings(pupil.warnings, warnings, overruled) },
      ...account,
    };
  }

  const { name, bytes } = await readBytes(path, maxBytes);
  const notAMap = (cause?: unknown): MtfError =>
    new MtfError(
      'missing-option',
      `${name} is not a Zemax, Zygo or Code V wavefront map. If it is a plain grid, give --opd-unit: waves, nm or um.`,
      { cause },
    );
  const options = { name, surface, remove, zeros, decimal, encoding, maxBytes, maxPixels, maxGrid, dia: pupil.dia };
  // At f/1 the focal length that comes back is the diameter.
  const result = await read(bytes, { ...options, as: 'wavefront', fNumber: 1 }).catch((error: unknown) => {
    throw error instanceof MtfError && ['missing-option', 'ambiguous-file'].includes(error.code)
      ? notAMap(error)
      : error;
  });
  const { opd, wavelength, warnings } = result.pupil?.toData() ?? {};
  if (!opd || !result.focus) throw notAMap();
  checkSized(result.focus.efl !== 1);
  return {
    pupil: { wavelength, ...pupil, opd, warnings: mergeWarnings(pupil.warnings, warnings) },
    dia: result.focus.efl,
    ...accountOf(options, result),
  };
}

/** A pupil with the amplitude of --transmission. */
export async function withTransmission(pupil: PupilOptions, flags: ModelFlags): Promise<MappedPupil> {
  if (flags.transmission === undefined) return { pupil };
  const { dia } = new Pupil(pupil);
  const { grid, warnings, assumed, applied } = await plainMap(flags.transmission, dia, 'transmission', flags);
  return {
    pupil: { ...pupil, transmission: grid, warnings: mergeWarnings(pupil.warnings, warnings) },
    assumed,
    applied,
  };
}
