import { checkChoice } from '../../model/check.js';
import { unitFactor } from '../../units/units.js';

const PATH_UNITS = ['waves', 'nm', 'um'] as const;

/** In any unit. A larger path is a mistake or a marker for missing data, and would round its phase away. */
export const LONGEST_PATH = 1e9;

/** A unit of optical path. Waves are at the pupil's own wavelength. */
export type PathUnit = (typeof PATH_UNITS)[number];

/**
 * The µm in one `unit`, at a wavelength in µm. `name` is the option that gave the unit.
 * @internal
 */
export function micronsPer(unit: PathUnit, wavelength: number, name = 'unit'): number {
  return checkChoice(name, unit, PATH_UNITS) === 'waves' ? wavelength : unitFactor(unit, 'um');
}
