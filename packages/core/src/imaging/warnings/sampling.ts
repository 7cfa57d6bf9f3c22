import { checkBoolean, checkInteger, checkOptions, checkRange } from '../../model/check.js';
import type { Focus } from '../../pupil/focus.js';
import type { PupilModel } from '../../pupil/model/pupil-model.js';
import type { SampledPupil } from '../../pupil/model/sample-field.js';
import { apertureError } from '../../pupil/warnings/aperture-error.js';
import { mapReadingError, rimDetailError } from './wavefront-error.js';
import { unitRmsFactor } from '../../pupil/zernike/ordering.js';

/** What a PSF or MTF remembers of the pupil that it came from, to judge its own accuracy. */
export interface Sampling {
  /** Points across the pupil. */
  readonly samples: number;
  /** About how far the MTF is moved by drawing the aperture on those points. */
  readonly apertureError: number;
  /** Whether the aperture has straight edges, which put creases in the MTF. */
  readonly straightEdges: boolean;
  /** Whether the lens is of a class known to be sampled well enough. */
  readonly gentle: boolean;
  /** About how far the MTF is moved by Zernike terms that are too fine for those points. */
  readonly detailError?: number;
  /** About how far the MTF is moved by reading a wavefront map between its own samples. */
  readonly mapError?: number;
  /** Whether the map was read so, rather than at its own samples. */
  readonly mapResampled?: boolean;
}

/** In waves, with room for rounding. */
const GENTLE_RMS = 0.1 + 1e-9;

/** `fields` has one for each of the focus's lines. */
export function samplingOf(model: PupilModel, focus: Focus, fields: readonly SampledPupil[]): Sampling {
  const { aperture, opd, lattice, onMapSamples } = model;
  const { lines } = focus;
  return {
    samples: lattice.samples,
    apertureError: fields.reduce((sum, field, k) => sum + lines[k].weight * apertureError(model, field.lattice), 0),
    straightEdges: aperture?.outline.kind === 'polygon' || Boolean(aperture?.vanes.length),
    ...samplingOfTerms(model, focus),
    ...(opd && { mapError: mapReadingError(model, lines[0].wavelength), mapResampled: !onMapSamples }),
  };
}

/** The part of that which depends on the Zernike terms. */
export function samplingOfTerms(model: PupilModel, focus: Focus): Pick<Sampling, 'gentle' | 'detailError'> {
  return { gentle: isGentle(model, focus), detailError: rimDetailError(model, focus) };
}

export function readSampling(sampling: Sampling): Sampling {
  const known = ['samples', 'apertureError', 'straightEdges', 'gentle', 'detailError', 'mapError', 'mapResampled'];
  checkOptions('sampling', sampling, known);
  const { detailError, mapError, mapResampled } = sampling;
  return {
    samples: checkInteger('sampling.samples', sampling.samples, 2),
    apertureError: checkRange('sampling.apertureError', sampling.apertureError, 0),
    straightEdges: checkBoolean('sampling.straightEdges', sampling.straightEdges),
    gentle: checkBoolean('sampling.gentle', sampling.gentle),
    ...(detailError !== undefined && { detailError: checkRange('sampling.detailError', detailError, 0) }),
    ...(mapError !== undefined && { mapError: checkRange('sampling.mapError', mapError, 0) }),
    ...(mapResampled !== undefined && { mapResampled: checkBoolean('sampling.mapResampled', mapResampled) }),
  };
}

/**
 * Whether a lens is in the class whose worst member has been searched out (see docs/reference/accuracy.md): a clear circle in one
 * colour, with up to 0.1 waves RMS in Noll terms 4 to 22, at 128 samples or at 160 and more. That member is at the
 * bound of 0.005, so an estimate, with its margin, would warn of sound lenses near it.
 */
function isGentle({ aperture, opd, transmission, lattice }: PupilModel, { terms, lines }: Focus): boolean {
  const { outline, obscuration, vanes } = aperture ?? {};
  const isClearCircle = outline?.kind === 'ellipse' && outline.a === outline.b && !obscuration && !vanes?.length;
  if (!isClearCircle || opd || transmission || lines.length > 1) return false;
  if (lattice.samples !== 128 && lattice.samples < 160) return false;

  const modes = new Map<string, number>();
  for (const { n, m, peak } of terms) {
    if (n > 5 && !(n === 6 && m === 0)) return false;
    if (n > 1) modes.set(`${n},${m}`, (modes.get(`${n},${m}`) ?? 0) + peak / unitRmsFactor({ n, m }));
  }
  return Math.hypot(...modes.values()) <= GENTLE_RMS * lines[0].wavelength;
}
