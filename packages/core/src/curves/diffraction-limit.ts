import type { Curve } from '../model/curve.js';
import { checkNumbers, checkOptions, checkPositive, invalidOption } from '../model/check.js';

export interface DiffractionLimitOptions {
  /** cy/mm: `dia / (wavelength · efl) · 1000`. */
  cutoff: number;
  /** The diameter of a central obscuration, as a fraction of the pupil's. Default 0. */
  obscuration?: number;
  /** cy/mm. Default: 257 from 0 to the cutoff. */
  frequencies?: ArrayLike<number>;
}

/** The area that two discs share, with radii `large` ≥ `small` and centres `distance` apart. */
function sharedArea(large: number, small: number, distance: number): number {
  if (distance >= large + small) return 0;
  if (distance <= large - small) return Math.PI * small ** 2;
  // From the large disc's centre to the common chord.
  const toChord = (distance + (large ** 2 - small ** 2) / distance) / 2;
  const halfChord = Math.sqrt(Math.max(0, large ** 2 - toChord ** 2));
  const sectors = large ** 2 * Math.atan2(halfChord, toChord) + small ** 2 * Math.atan2(halfChord, distance - toChord);
  return sectors - distance * halfChord;
}

/** The MTF of a perfect circular or annular pupil in light of one wavelength, in closed form. */
export function diffractionLimit(options: DiffractionLimitOptions): Curve {
  checkOptions('diffractionLimit', options, ['cutoff', 'obscuration', 'frequencies']);
  const { obscuration = 0, frequencies } = options;
  const cutoff = checkPositive('cutoff', options.cutoff);
  if (typeof obscuration !== 'number' || !(obscuration >= 0 && obscuration < 1)) {
    throw invalidOption('obscuration', obscuration, 'a number from 0 to below 1');
  }
  const coords =
    frequencies === undefined
      ? Float64Array.from({ length: 257 }, (_, i) => (cutoff * i) / 256)
      : checkNumbers('frequencies', frequencies);
  const overlap = (shift: number): number =>
    sharedArea(1, 1, shift) - 2 * sharedArea(1, obscuration, shift) + sharedArea(obscuration, obscuration, shift);
  const values = coords.map((frequency) => Math.max(0, overlap((2 * Math.abs(frequency)) / cutoff) / overlap(0)));
  return { label: 'Diffraction limit', coords, values, axis: 'frequency', unit: 'cy/mm', role: 'ideal' };
}
