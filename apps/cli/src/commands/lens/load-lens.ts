import { MtfError, Pupil, type Lens, type MtfWarning } from '@mtf-kit/core';
import { readLens } from '@mtf-kit/io';
import { readBytes } from '../../terminal/read-bytes.js';
import { applyFlags, withFocalLength, type PartialLens } from './apply-flags.js';
import type { ModelFlags } from './lens-flags.js';
import { withOpd, withTransmission } from './pupil-maps.js';

export interface LoadedLens {
  lens: Lens;
  pupil: Pupil;
  /** The lens file's name, if there was one. */
  file?: string;
  /** Of the flags. Those of the pupil are its own. */
  warnings: readonly MtfWarning[];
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

/** The lens that a lens file, if there is one, and the flags describe. */
export async function loadLens(path: string | undefined, flags: ModelFlags): Promise<LoadedLens> {
  const input = path === undefined ? undefined : await readBytes(path, flags.maxBytes);
  const stored: PartialLens = input
    ? readLens(input.bytes, { name: input.name, maxBytes: flags.maxBytes })
    : { pupil: {}, focus: {} };
  const described = applyFlags(stored, flags);
  const measured = await withOpd(described.pupil, flags);
  const options = await withTransmission(measured.pupil, flags);
  const pupil = new Pupil(options);
  const lens = withFocalLength({ ...described, pupil: options }, options.dia ?? measured.dia ?? pupil.dia, flags);
  return { lens, pupil, file: input?.name, warnings: flagWarnings(lens, flags) };
}
