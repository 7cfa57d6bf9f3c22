import type { MtfWarning } from '@mtf-kit/core';
import type { Optics } from '../trace/optics.js';
import { cutoffOf, type FieldPupil } from '../wavefront/field-pupil.js';
import { refineFocus, surveyFocus, type PupilAt } from './best-focus.js';
import { overlapAt } from './focus-sweep.js';

/** A curve is within this of exact, or warns. */
const PROMISE = 0.01;

export function samplingWarnings(subject: string, error: number): MtfWarning[] {
  if (error <= PROMISE) return [];
  const amount = Number.isFinite(error) ? ` by about ${Math.min(error, 1).toPrecision(1)}` : '';
  const message = `${subject} is so aberrated, or so nearly dark, that the finest sampling may leave its MTF off${amount}.`;
  return [{ code: 'coarse-ray-sampling', message }];
}

/** The sine of the marginal ray's angle, about that of f/0.9 in air, past which polarisation shapes the image. */
const SCALAR_SINE = 0.55;

/** Warns where the axial cone is too wide for scalar diffraction from an evenly lit pupil. */
export function apertureWarnings({ marginalSlope, lines }: Optics, [line]: FieldPupil): MtfWarning[] {
  const { indices, wavelength } = lines[0];
  const atImage = (line.cutoff('y') * wavelength) / 2000;
  const sides = [
    { side: 'image', aperture: atImage, index: indices[indices.length - 1] },
    { side: 'object', aperture: indices[0] * Math.sin(Math.atan(marginalSlope)), index: indices[0] },
  ];
  return sides
    .filter(({ aperture, index }) => aperture / index > SCALAR_SINE)
    .map(({ side, aperture }) => ({
      code: 'high-aperture',
      message: `The numerical aperture at the ${side} is ${aperture.toFixed(2)}. The scalar model leaves out polarisation and the uneven lighting of so wide a cone, so the real MTF will differ.`,
    }));
}

/** A frequency in cy/mm at which lenses like this one are judged: a round one, near a tenth of the cutoff or below. */
export function typicalFrequency(axial: FieldPupil): number {
  const tenth = cutoffOf(axial, 'x') / 10;
  // Photographic lenses are judged at 30 cy/mm, however fast they are.
  return tenth > 15 && tenth < 200 ? 30 : +tenth.toPrecision(1);
}

const WORTH_REFOCUSING = 0.1;

/** Warns where another image plane would give a much higher MTF on the axis. */
export function focusWarnings(axialAt: PupilAt, axial: FieldPupil, defocus: number): MtfWarning[] {
  const frequency = typicalFrequency(axial);
  const near = surveyFocus(axialAt, defocus, frequency, true);
  const now = overlapAt(axial, 'y', frequency);
  if (!near || near.mtf - now < WORTH_REFOCUSING / 2) return [];
  const best = near.mtf - now > 2 * WORTH_REFOCUSING ? near : refineFocus(axialAt, near, frequency);
  if (best.mtf - now <= WORTH_REFOCUSING) return [];
  const message = `The image plane is not at best focus: a defocus of ${+best.defocus.toPrecision(2)} µm would raise the axial MTF at ${frequency} cy/mm from ${now.toFixed(2)} to ${best.mtf.toFixed(2)}.`;
  return [{ code: 'out-of-focus', message, option: 'bestFocus', suggested: frequency }];
}
