import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { FOCUS_OPTIONS, resolveFocus } from '../pupil/focus.js';
import { checkNumbers, checkOptions, checkPositive, invalidOption } from '../model/check.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { angleWarnings } from '../units/azimuth.js';
import { depthOfFocus, focusRange } from './focus-range.js';
import { focusSweep, type SweepOptions } from './focus-sweep.js';
import { maximise } from './maximise.js';

/** A peak is two depths of focus wide at its foot, so the scan has six samples on it. */
const STEPS_PER_DEPTH = 3;
const FEWEST_STEPS = 16;
/** The widest range, in depths of focus. A wider one is taken for a mistaken unit. */
const MOST_DEPTHS = 4000;
/** How often the default range is tripled when the peak lies at its end. */
const WIDENINGS = 3;

export interface BestFocusOptions extends SweepOptions {
  /** In radians from +x toward +y. With several, such as `[0, Math.PI / 2]`, their mean MTF counts. Default 0. */
  azimuth?: number | ArrayLike<number>;
  /** The least and greatest defocus to try, in µm. Default: as far as the wavefront could move the focus. */
  range?: readonly [number, number];
  /** Allowed, so that a lens's focus options can be passed whole. The result does not depend on it. */
  defocus?: number;
}

export interface BestFocus {
  /** In µm, positive away from the lens: the `defocus` to give for the highest MTF. */
  defocus: number;
  /** The MTF there. */
  mtf: number;
  warnings: readonly MtfWarning[];
}

function checkedRange(range: readonly [number, number]): [number, number] {
  const ends = checkNumbers('range', range);
  if (ends.length !== 2 || ends[0] >= ends[1]) throw invalidOption('range', range, '[least, greatest] defocus in µm');
  return [ends[0], ends[1]];
}

/** The image plane with the highest MTF at one frequency: the highest of all the peaks, not the nearest. */
export function bestFocus(pupil: Pupil, options: BestFocusOptions): BestFocus {
  const model = modelOf(pupil);
  checkOptions('bestFocus options', options, [...FOCUS_OPTIONS, 'frequency', 'azimuth', 'range', 'maxNodes']);
  const { frequency, azimuth = 0, range: given, maxNodes, ...focusOptions } = options;
  const focus = resolveFocus(model, focusOptions);
  checkPositive('frequency', frequency);
  const azimuths = [...checkNumbers('azimuth', typeof azimuth === 'number' ? [azimuth] : azimuth)];
  if (azimuths.length === 0) throw invalidOption('azimuth', azimuth, 'at least one angle in radians');

  const depth = depthOfFocus(focus, frequency, model.longestChord / model.dia);
  const search = (range: readonly [number, number], widenings: number): BestFocus => {
    const [from, to] = range;
    const depths = (to - from) / depth;
    if (depths > MOST_DEPTHS) throw invalidOption('range', range, `at most ${Math.floor(MOST_DEPTHS * depth)} µm wide`);
    const sweep = focusSweep(pupil, { ...focusOptions, frequency, maxNodes }, azimuths, range);
    const defocus = maximise((at) => sweep(at).mtf, range, Math.max(Math.ceil(STEPS_PER_DEPTH * depths), FEWEST_STEPS));
    const { mtf, warnings } = sweep(defocus);
    if (mtf < 1e-12) {
      const cutoff = Number(focus.cutoff.toPrecision(6));
      throw invalidOption('frequency', frequency, `below the cutoff along this azimuth (at most ${cutoff} cy/mm)`);
    }
    if (Math.min(defocus - from, to - defocus) > 1e-4 * depth) return { defocus, mtf, warnings };
    const wider = [2 * from - to, 2 * to - from] as const;
    if (widenings > 0 && 3 * depths < MOST_DEPTHS) return search(wider, widenings - 1);
    const message = `The MTF is highest at the end of the range, ${+defocus.toPrecision(6)} µm, so the best focus may lie beyond. Widen range.`;
    const remedy = { option: 'range', suggested: wider.map((end) => +end.toPrecision(6)) };
    return { defocus, mtf, warnings: [...warnings, { code: 'focus-range', message, ...remedy }] };
  };
  const best =
    given === undefined
      ? search(focusRange(pupil, focus, frequency, azimuths), WIDENINGS)
      : search(checkedRange(given), 0);
  return {
    ...best,
    warnings: mergeWarnings(best.warnings, ...azimuths.map((angle) => angleWarnings('azimuth', angle))),
  };
}
