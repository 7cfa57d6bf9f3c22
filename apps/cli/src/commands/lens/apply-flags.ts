import {
  MtfError,
  type ApertureOptions,
  type FocusOptions,
  type Lens,
  type PupilOptions,
  type ZernikeOptions,
} from '@mtf-kit/core';
import type { ModelFlags } from './lens-flags.js';

/** A lens that may still lack its focal length. */
export interface PartialLens {
  pupil: PupilOptions;
  focus: Partial<FocusOptions>;
}

/** `base` with those of `changes` that are defined. */
function override<T extends object>(base: T | undefined, changes: Partial<T>): T {
  const entries = [base ?? {}, changes].flatMap((options) => Object.entries(options));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

function apertureOf(own: ApertureOptions | undefined, flags: ModelFlags): ApertureOptions | undefined {
  const { sides, aspect, rotation, obscuration, shape = sides === undefined ? undefined : 'polygon' } = flags;
  const vanes = override(own?.vanes, { count: flags.vanes, width: flags.vaneWidth, rotation: flags.vaneRotation });
  const hasVanes = Object.keys(vanes).length > 0 && vanes.count !== 0;
  if (hasVanes && (vanes.count === undefined || vanes.width === undefined)) {
    throw new MtfError('missing-option', 'Vanes need both --vanes, their number, and --vane-width in mm.');
  }
  // The proportions of a file's shape do not carry over to another shape.
  const kept = shape === undefined || shape === own?.shape ? own : { ...own, aspect: undefined, sides: undefined };
  const changes = { shape, aspect, sides, rotation, obscuration, vanes: hasVanes ? vanes : undefined };
  const aperture = override<ApertureOptions>({ ...kept, vanes: undefined }, changes);
  return own || Object.keys(aperture).length > 0 ? aperture : undefined;
}

/** How terms are meant, as flags. */
function conventionOf({
  ordering = 'noll',
  unit = 'waves',
  normalized = ordering !== 'fringe',
}: ZernikeOptions): string {
  return `--ordering ${ordering} --zernike-unit ${unit} --${normalized ? '' : 'no-'}normalized`;
}

function zernikesOf(own: ZernikeOptions | undefined, flags: ModelFlags): ZernikeOptions | undefined {
  const { zernike = [], ordering, zernikeUnit: unit, normalized, maxOrder } = flags;
  const terms = { ...own?.terms, ...Object.fromEntries(zernike) };
  const zernikes = override(own, { ordering, unit, normalized, maxOrder, terms });
  if (own && Object.values(own.terms ?? {}).some(Boolean) && conventionOf(own) !== conventionOf(zernikes)) {
    throw new MtfError(
      'invalid-option',
      `The lens file's Zernike terms are written for ${conventionOf(own)}, and would mean another lens under ${conventionOf(zernikes)}. Give terms as the file does.`,
    );
  }
  return own || Object.keys(zernikes).length > 1 || zernike.length > 0 ? zernikes : undefined;
}

/** The diameter that the flags give, directly or by the f-number. */
function diameterOf({ dia, efl, fNumber }: ModelFlags): number | undefined {
  const implied = efl && fNumber && efl / fNumber;
  if (dia && implied && Math.abs(dia / implied - 1) > 1e-3) {
    throw new MtfError(
      'invalid-option',
      `--f-number is ${fNumber}, but --efl over --dia is ${efl / dia}. Give two of the three.`,
    );
  }
  return dia ?? implied;
}

/** A lens with the flags laid over it. Terms are overridden one by one. */
export function applyFlags({ pupil, focus }: PartialLens, flags: ModelFlags): PartialLens {
  const { wavelength, samples, q: Q, defocus, spectrum, precision, maxGrid } = flags;
  const aperture = apertureOf(pupil.aperture, flags);
  const zernikes = zernikesOf(pupil.zernikes, flags);
  return {
    pupil: override(pupil, { dia: diameterOf(flags), wavelength, samples, aperture, zernikes, maxGrid }),
    focus: override(focus, { Q, defocus, spectrum, precision, maxGrid }),
  };
}

/** Completes a lens whose pupil is `dia` mm wide. An f-number alone keeps the pupil, which the wavefront belongs to. */
export function withFocalLength({ pupil, focus }: PartialLens, dia: number, { efl, fNumber }: ModelFlags): Lens {
  const length = efl ?? (fNumber ? fNumber * dia : focus.efl);
  if (length === undefined) {
    throw new MtfError(
      'missing-option',
      'The lens needs --efl, its focal length in mm, or --f-number, or a lens file.',
    );
  }
  return { pupil, focus: { ...focus, efl: length } };
}
