import { MtfError, Pupil, type Assumption, type Lens, type MtfWarning } from '@mtf-kit/core';
import { readLens } from '@mtf-kit/io';
import { SCALE_FLAGS } from '../../report/units.js';
import { readBytes } from '../../terminal/read-bytes.js';
import { applyFlags, withFocalLength, type PartialLens } from './apply-flags.js';
import type { ModelFlags } from './lens-flags.js';
import { MAP_OPTIONS, withOpd, withTransmission } from './pupil-maps.js';

export interface LoadedLens {
  lens: Lens;
  pupil: Pupil;
  /** The lens file's name, if there was one. */
  file?: string;
  /** Of the flags. Those of the pupil are its own. */
  warnings: readonly MtfWarning[];
  assumed: readonly Assumption[];
  ignored: readonly string[];
}

/** Every file that a lens is read from. */
export function lensInputs(operands: readonly string[], { opd, transmission }: ModelFlags): string[] {
  if (operands.length > 1) {
    const given = operands.join(', ');
    throw new MtfError(
      'invalid-option',
      `Name at most one lens file, not ${given}. A list in a flag takes commas, not spaces.`,
    );
  }
  return [...operands, opd ?? [], transmission ?? []].flat();
}

function flagWarnings({ focus, pupil }: Lens, flags: ModelFlags): MtfWarning[] {
  const warnings: MtfWarning[] = [];
  if (flags.wavelength !== undefined && focus.spectrum && !flags.spectrum) {
    const message = `The lens file has a spectrum, so --wavelength only says what a wave is. For light of that wavelength alone, add --spectrum ${flags.wavelength}.`;
    warnings.push({ code: 'spectrum-kept', message });
  }
  const hasWaves = pupil.opd?.unit === 'waves' || (flags.zernike && (pupil.zernikes?.unit ?? 'waves') === 'waves');
  if (focus.spectrum && hasWaves && pupil.wavelength === undefined) {
    const message =
      'The wavefront is in waves of 0.6328 µm, the default, whatever the spectrum. Give --wavelength to say which waves are meant.';
    warnings.push({ code: 'default-wavelength', message });
  }
  return warnings;
}

/** The defaults that move the numbers. `hasTerms` says whether any flag gives or asks for Zernike terms. */
function assumptions(
  { pupil: options, focus }: Lens,
  pupil: Pupil,
  flags: ModelFlags,
  hasTerms: boolean,
): Assumption[] {
  const { dia, wavelength } = pupil;
  const { ordering, unit } = options.zernikes ?? {};
  const isInWaves = options.opd?.unit === 'waves' || (hasTerms && (unit ?? 'waves') === 'waves');
  const choices: (Assumption | false)[] = [
    options.wavelength === undefined &&
      (!focus.spectrum || isInWaves) && {
        option: 'wavelength',
        value: wavelength,
        message: `The wavelength was taken as ${wavelength} µm.`,
      },
    options.dia === undefined &&
      !options.opd &&
      // An f-number fixes the MTF whatever the size, unless something else is given in mm.
      (flags.fNumber === undefined || flags.vaneWidth !== undefined) && {
        option: 'dia',
        value: dia,
        message: `The aperture was taken to be ${dia} mm wide.`,
      },
    hasTerms &&
      !ordering && { option: 'ordering', value: 'noll', message: "Zernike terms were taken in Noll's order." },
    hasTerms && !unit && { option: 'zernikeUnit', value: 'waves', message: 'Zernike terms were taken in waves.' },
  ];
  return choices.filter((choice) => choice !== false);
}

/** The flags that nothing in a lens needs. Those for units stay here until a conversion needs them. */
function unusedFlags(flags: ModelFlags, hasTerms: boolean, applied: readonly string[]): string[] {
  const idle = [
    ...(hasTerms ? [] : ['ordering', 'zernikeUnit', 'normalized']),
    ...MAP_OPTIONS.filter((name) => !applied.includes(name)),
    ...SCALE_FLAGS.filter((key) => key !== 'efl'),
  ];
  return idle.filter((key) => key in flags);
}

/** The lens that a lens file, if there is one, and the flags describe. */
export async function loadLens(
  path: string | undefined,
  flags: ModelFlags & { fit?: number; zernikeTolerance?: unknown },
): Promise<LoadedLens> {
  const input = path === undefined ? undefined : await readBytes(path, flags.maxBytes);
  const stored: PartialLens = input
    ? readLens(input.bytes, { name: input.name, maxBytes: flags.maxBytes })
    : { pupil: {}, focus: {} };
  const described = applyFlags(stored, flags);
  const measured = await withOpd(described.pupil, flags);
  const masked = await withTransmission(measured.pupil, flags);
  const [maps, options] = [[measured, masked], masked.pupil];
  const pupil = new Pupil(options);
  const lens = withFocalLength({ ...described, pupil: options }, options.dia ?? measured.dia ?? pupil.dia, flags);
  const hasTerms = Boolean(flags.zernike ?? flags.zernikeTolerance ?? flags.fit);
  return {
    lens,
    pupil,
    file: input?.name,
    warnings: flagWarnings(lens, flags),
    assumed: [...assumptions(lens, pupil, flags, hasTerms), ...maps.flatMap(({ assumed = [] }) => assumed)],
    ignored: unusedFlags(
      flags,
      hasTerms,
      maps.flatMap(({ applied = [] }) => applied),
    ),
  };
}
