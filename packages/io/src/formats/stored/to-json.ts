import { invalidOption, type Curve, type MtfWarning } from '@mtf-kit/core';
import { FORMAT_VERSION, isObject, stringify } from './json.js';

export const CURVES_TYPE = 'mtf-kit/curves';

/** Anything that holds curves, such as the result of `read`. */
export interface CurveSet {
  curves: readonly Curve[];
  warnings?: readonly MtfWarning[];
}

/**
 * Writes curves and warnings as one line of JSON with a format version, which `read` gives back equal.
 * Other keys of `result` are written too, but for a Pupil, Psf, Mtf or photograph. Arrays become lists, and NaN null.
 */
export function toJson<Result extends CurveSet>(result: Result | readonly Curve[]): string {
  const set = (Array.isArray(result) ? { curves: result } : result) as CurveSet;
  if (!Array.isArray(set?.curves)) throw invalidOption('result', result, 'an object with curves, or a list of Curves');
  const { curves, warnings = [], ...rest } = set;
  const isComputed = (value: unknown): boolean => isObject(value) && typeof value.toData === 'function';
  const extras = Object.entries(rest).filter(
    ([key, value]) => !['type', 'version', 'photograph'].includes(key) && !isComputed(value),
  );
  return stringify({ type: CURVES_TYPE, version: FORMAT_VERSION, ...Object.fromEntries(extras), curves, warnings });
}
