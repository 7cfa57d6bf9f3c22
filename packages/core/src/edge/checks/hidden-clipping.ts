// Clipping that a dark frame or a flat field has since hidden, by spreading the clipped pixels over several levels.
// The limits are fixed by the sweeps in biases.slow.test.ts.
import type { MtfWarning } from '../../model/warning.js';
import type { Picture } from '../image/picture.js';
import { strideOf } from '../image/plane.js';
import { distanceTo, meanSpread, type Measurement } from '../profile/measure.js';
import { pixelsAcross, type Edge } from '../trace/find-edge.js';

/** The length of the shoulder over that of the toe: 1 for an even blur, and 0.7 if a Gaussian loses 5% of its step. */
const MAX_SHOULDER = 0.85;
/** Two standard errors of that ratio for a Gaussian, over the noise of the edge spread at the shoulder. */
const SHOULDER_NOISE = 30;
/** A clipped tone is level to this share of the step, where the flare and ringing of real edges give twice as much. */
const LEVEL = 0.003;
/**
 * From the 90% point, the corner is over within the first length, and the light tone is taken over the second. Each is
 * the longer of so many pixels and so many widths from 70% to 90%. A straight slope would reach the top in half a width.
 */
const CORNER = { pixels: 0.5, widths: 1.5 };
const RUN = { pixels: 2, widths: 4 };
/** A flat field may tilt the tone by this share over the whole side. */
const MAX_DRIFT = 0.05;
/**
 * The rounding of a corner is 1 where a straight slope is cut off, 2 for strong coma and 2.4 for a Gaussian. The limit
 * is higher where the light side has lost some of its noise, or most.
 */
const MAX_ROUNDING = { noisy: 1.65, quiet: 1.8, veryQuiet: 2.2 };
/** In pixels. The spline itself adds 1 to the rounding of a shoulder this short, and less as the inverse square. */
const SPLINE_WIDTH = 0.2;
/** The noise of the light side over that of the dark. Shot noise makes it 2 for a chart of 4 to 1. */
const QUIET = 1.4;
const VERY_QUIET = 0.7;
/** Noise under this share of the step is that of arithmetic, in a computed picture. */
const MIN_NOISE = 3e-4;
/** The columns on each side from which its noise is taken, and the most rows. That tells it to about 3%. */
const STRIP = 16;
const MAX_ROWS = 60;

/**
 * Warns where the edge meets a level light tone in a corner that its dark side lacks. The quieter that tone is, the
 * rounder the corner may be. `where` names the channel, if there are several.
 */
export function hiddenClipping(
  measurement: Measurement,
  { isEncoded }: Picture,
  where: string,
): MtfWarning | undefined {
  const { tones, edge, profile } = measurement;
  const isRising = tones.right > tones.left;
  // Distances here run toward the light side, and levels from 0 at the dark tone.
  const at = (level: number): number =>
    isRising ? distanceTo(measurement, level) : -distanceTo(measurement, 1 - level);
  const shoulder = (at(0.96) - at(0.75)) / (at(0.25) - at(0.04));
  if (!(shoulder < MAX_SHOULDER)) return undefined;
  const [start, width] = [at(0.9), at(0.9) - at(0.7)];
  const step = Math.abs(tones.right - tones.left);
  const [dark, light] = [noiseOfSide(edge, !isRising) / step, noiseOfSide(edge, isRising) / step];
  const errorOver = (length: number, noise: number): number => noise / Math.sqrt(pixelsAcross(edge, length));
  const shoulderError = SHOULDER_NOISE * errorOver(Math.max(profile.spacing, width / 2), Math.min(light, 2 * dark));
  if (!(shoulder + shoulderError < MAX_SHOULDER)) return undefined;

  const level = (from: number, to: number): number =>
    isRising
      ? meanSpread(measurement, start + from, start + to)
      : 1 - meanSpread(measurement, -start - to, -start - from);
  const [corner, run] = [CORNER, RUN].map(({ pixels, widths }) => Math.max(pixels, widths * width));
  const top = level(corner, corner + run);
  const isLevel = (from: number, to: number): boolean =>
    Math.abs(level(from, to) - top) < LEVEL + 3 * errorOver(to - from, light);
  if (Math.abs(top - 1) > MAX_DRIFT || !isLevel(corner, 2 * corner) || !isLevel(corner + run, corner + 2 * run))
    return undefined;

  // The area that the corner lacks, over the triangle that it would lack if the slope from 70% to 90% ran straight on.
  const triangle = ((top - 0.9) ** 2 * width) / (2 * (0.9 - 0.7));
  const rounding = ((top - level(0, corner)) * corner) / triangle;
  const noiseRatio = dark < MIN_NOISE ? Infinity : light / dark;
  // A camera's sharpening can cancel the flare on the light side, and so make such a corner too.
  if (isEncoded && noiseRatio >= VERY_QUIET) return undefined;
  const limit = MAX_ROUNDING[noiseRatio < VERY_QUIET ? 'veryQuiet' : noiseRatio < QUIET ? 'quiet' : 'noisy'];
  if (!(rounding < limit + (SPLINE_WIDTH / width) ** 2)) return undefined;
  const message =
    `The edge meets its light side in a sharp corner${where}${noiseRatio < 1 ? ', and that side is too quiet' : ''}: it looks clipped ` +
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
