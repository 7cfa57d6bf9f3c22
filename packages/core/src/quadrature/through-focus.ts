import type { Curve } from '../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { FOCUS_OPTIONS, resolveFocus } from '../pupil/focus.js';
import { checkFinite, checkNumbers, checkOptions, checkRange, invalidOption } from '../model/check.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { angleWarnings, describeAzimuth } from '../units/azimuth.js';
import { focusRange } from './focus-range.js';
import { focusSweep, type SweepOptions } from './focus-sweep.js';

/** An odd number, so that the middle of the range is one of the planes. */
const DEFAULT_STEPS = 81;

export interface ThroughFocusOptions extends SweepOptions {
  /** The direction of the frequency, in radians from +x toward +y. Default 0. */
  azimuth?: number;
  /** Image planes in µm, positive away from the lens. Default: 81, over a range that holds the best focus. */
  defocus?: ArrayLike<number>;
}

function evenSteps([from, to]: readonly [number, number]): Float64Array {
  return Float64Array.from({ length: DEFAULT_STEPS }, (_, i) => from + ((to - from) * i) / (DEFAULT_STEPS - 1));
}

/** One warning of each code. It is taken from the end with the lower MTF, where the wavefront is likely the steepest. */
function worstWarnings(steps: { mtf: number; warnings: readonly MtfWarning[] }[]): readonly MtfWarning[] {
  const ends = [steps[0], steps[steps.length - 1]].sort((a, b) => a.mtf - b.mtf);
  let kept: MtfWarning[] = [];
  for (const { warnings } of [...ends, ...steps]) {
    kept = [...kept, ...warnings.filter(({ code }) => !kept.some((known) => known.code === code))];
  }
  return kept;
}

/**
 * The MTF at one frequency against defocus. It is as exact as `preciseMtf`, but for a pupil with an `opd` or
 * `transmission` map, which takes `Mtf.fromPupil` at each step and carries its warnings.
 */
export function throughFocus(pupil: Pupil, options: ThroughFocusOptions): Curve {
  const model = modelOf(pupil);
  checkOptions('throughFocus options', options, [...FOCUS_OPTIONS, 'frequency', 'azimuth', 'maxNodes']);
  const { frequency, azimuth = 0, defocus, maxNodes, ...focusOptions } = options;
  const focus = resolveFocus(model, focusOptions);
  checkRange('frequency', frequency, 0);
  checkFinite('azimuth', azimuth);
  const coords =
    defocus === undefined
      ? evenSteps(focusRange(pupil, focus, frequency, [azimuth]))
      : checkNumbers('defocus', defocus);
  if (coords.length === 0)
    throw invalidOption('defocus', defocus, 'a list of at least one position in µm, or left out');

  const range = [coords.reduce((a, b) => Math.min(a, b)), coords.reduce((a, b) => Math.max(a, b))] as const;
  const steps = Array.from(coords, focusSweep(pupil, { ...focusOptions, frequency, maxNodes }, [azimuth], range));
  const direction = describeAzimuth(azimuth);
  return {
    ...direction,
    label: `${Number(frequency.toPrecision(6))} cy/mm, ${direction.label}`,
    coords,
    values: Float64Array.from(steps, ({ mtf }) => mtf),
    axis: 'focus',
    unit: 'um',
    fixed: { frequency: { value: frequency, unit: 'cy/mm' } },
    warnings: mergeWarnings(worstWarnings(steps), angleWarnings('azimuth', azimuth)),
  };
}
