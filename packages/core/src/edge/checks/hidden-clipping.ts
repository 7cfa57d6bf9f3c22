// Clipping that a dark frame or a flat field has since hidden, by spreading the clipped pixels over several levels.
// The limits are fixed by the sweeps in biases.slow.test.ts.
import type { MtfWarning } from '../../model/warning.js';
import type { Picture } from '../image/picture.js';
import { strideOf } from '../image/plane.js';
import type { Measurement } from '../profile/measure.js';
import type { Edge } from '../trace/find-edge.js';
import { levelsSpanned } from './rounding.js';
import { cornersOf, type Corner, type Shoulders } from './shoulder.js';

/**
 * The depths under a tone at which a shoulder is looked at, as shares of the step, and the rounding under which it is a
 * corner there, which is just under that of strong coma. A cut shows best at about its own depth.
 */
const DEPTHS = [0.2, 0.1, 0.05, 0.025, 0.012];
const MAX_ROUNDING = [1.1, 1.9, 1.7, 1.7, 1.7];
/** Where noise blurs those, a deep cut still shows as a rounding under both of these at the first two depths. */
const DEEP_CUT = [1.5, 1.7];
/** The limits where the light tone's noise is wrong, and where it is under half of the dark tone's. */
const MAX_ROUNDING_IF_ODD = 1.85;
const MAX_ROUNDING_IF_SILENT = 2.3;
/** The dark shoulder must be rounder by this much, since defocus and smear have corners on both sides. */
const MIN_DIFFERENCE = 0.2;
/** The standard errors by which a rounding must clear its limit. */
const SIGMAS = 1.5;
/** A rounding under this is an overshoot. */
const MIN_ROUNDING = 0.6;
/** A clipped tone is level to this share of the depth, unlike flare and ringing. A dark tone that rings is this far off. */
const MAX_UNEVENNESS = 0.05;
const RINGING = 0.01;
/**
 * Noise never falls as light rises, nor jumps. Clipping takes the random noise away, and leaves what the correction
 * adds. So a light tone is wrong if its noise is under these shares of the dark tone's and the flank's, or over them.
 */
const QUIET = { dark: 0.75, flank: 0.65 };
const LOUD = { dark: 1.5, flank: 1.5 };
const SILENT = 0.5;
/** On a sharp flank, the error of the trace passes for noise of this share of the step. */
const MISFIT = 0.002;
/** Noise under this share of the step is that of arithmetic, in a computed picture. */
const MIN_NOISE = 3e-4;
/** The columns on each side from which its noise is taken, and the most rows. That tells it to about 3%. */
const STRIP = 16;
const MAX_ROWS = 60;

/**
 * Warns where the edge meets a level light tone in a corner that its dark side lacks. Where that tone's noise is wrong,
 * the corner may be rounder. `where` names the channel, if there are several.
 */
export function hiddenClipping(
  measurement: Measurement,
  shoulders: Shoulders,
  picture: Picture,
  where: string,
): MtfWarning | undefined {
  const { tones, edge } = measurement;
  const [isRising, step] = [tones.right > tones.left, Math.abs(tones.right - tones.left)];
  const [dark, light] = [noiseOfSide(edge, !isRising) / step, noiseOfSide(edge, isRising) / step];
  const corners = cornersOf(shoulders, 'light', DEPTHS, light);
  const isLevel = (k: number): boolean => corners[k].unevenness < MAX_UNEVENNESS * DEPTHS[k];
  const mayBeUnder = (limit: number): boolean =>
    corners.some(({ rounding, error }, k) => k > 0 && isLevel(k) && rounding - SIGMAS * error < limit);
  if (!mayBeUnder(MAX_ROUNDING_IF_SILENT)) return undefined;

  let toes: Corner[] | undefined;
  /** Rounding to levels that lie a `quantum` apart can hide half of that in noise, and makes corners of its own. */
  const isClipped = (quantum: number): boolean => {
    const { flank, flankError } = shoulders;
    const most = Math.hypot(light, quantum / 2);
    const isQuiet = dark > MIN_NOISE && most < QUIET.dark * dark;
    if (isQuiet && Math.hypot(most / QUIET.flank, MISFIT) < flank * Math.exp(-2 * flankError)) {
      if (mayBeUnder(most < SILENT * dark && !picture.isEncoded ? MAX_ROUNDING_IF_SILENT : MAX_ROUNDING_IF_ODD))
        return true;
    }
    // A camera's sharpening can cancel the flare on the light side, and so make a corner too.
    if (picture.isEncoded) return false;
    const isLoud = light > Math.max(MIN_NOISE, LOUD.dark * dark, LOUD.flank * flank * Math.exp(3 * flankError));
    if (isLoud && mayBeUnder(MAX_ROUNDING_IF_ODD)) return true;
    const stairs = Math.min(light, dark) < quantum / 2 ? 2 * quantum : 0;
    const errorAt = (k: number): number => Math.hypot(corners[k].error, stairs / DEPTHS[k]);
    const isOneSided = (k: number): boolean => {
      const toe = (toes ??= cornersOf(shoulders, 'dark', DEPTHS, dark))[k];
      const least = MIN_DIFFERENCE + corners[k].slack + toe.slack + SIGMAS * Math.hypot(errorAt(k), toe.error);
      return toe.rounding - corners[k].rounding > least || toe.unevenness > RINGING;
    };
    const isCorner = ({ rounding }: Corner, k: number): boolean =>
      rounding > MIN_ROUNDING && rounding + SIGMAS * errorAt(k) < MAX_ROUNDING[k] && isLevel(k) && isOneSided(k);
    const isDeepCut = DEEP_CUT.every((limit, k) => corners[k].rounding < limit) && isLevel(1) && isOneSided(0);
    return isDeepCut || corners.some(isCorner);
  };
  // The levels are slow to count, and seldom matter.
  if (!isClipped(0) || !isClipped(1 / levelsSpanned(measurement, picture))) return undefined;
  const message =
    `The edge meets its light side in a sharp corner${where}${light < QUIET.dark * dark ? ', and that side is too quiet' : ''}: it looks clipped ` +
    'before a dark frame or a flat field was applied, so the SFR reads too high. Lower the exposure.';
  return { code: 'clipped', message };
}

/** The standard deviation of the pixels past the blur on one side. Second differences have six times their variance. */
function noiseOfSide({ plane, trace, reach }: Edge, isRight: boolean): number {
  const { data, width, mask } = plane;
  const down = strideOf(plane) * width;
  let [sum, count] = [0, 0];
  for (let place = 0; place < trace.rows.length; place += Math.max(1, trace.rows.length / MAX_ROWS)) {
    const y = trace.rows[place | 0];
    const first = Math.round(trace.path.at(y) + (isRight ? reach : -reach - STRIP));
    for (let i = y * width + Math.max(0, first); i < y * width + Math.min(width, first + STRIP); i++) {
      const bend = data[i - down] - 2 * data[i] + data[i + down];
      if (mask?.[i] || !Number.isFinite(bend)) continue;
      sum += bend * bend;
      count++;
    }
  }
  return Math.sqrt(sum / count / 6);
}
