import { firstCrossing } from '../curves/first-crossing.js';
import { backend } from '../fourier/choose-backend.js';
import { checkFinite, checkOptions, invalidOption } from '../model/check.js';
import type { Curve } from '../model/curve.js';
import { MtfError } from '../model/mtf-error.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { isFrequencyUnit, unitRatio } from '../units/units.js';
import { evenProfile, tailsOf, type Profile } from './spread-profile.js';

/** The transform is padded this many times, so that a straight line between its samples follows any ripple. */
const PADDING = 8;
/** Past this many samples a profile is mostly flat tails, and is padded only twice. */
const LONG_TRANSFORM = 65_536;
/** A short profile is padded to this many samples at least. */
const SMALLEST_TRANSFORM = 512;
/** Warn when a fault may move the MTF by more than this. */
const NOTABLE_ERROR = 0.01;
/** The curve ends where its noise reaches this, since the modulus of noise would pass for contrast. */
const NOISE_LIMIT = 0.05;
/** With this much noise at zero frequency, the line's area cannot be told from nothing. */
const HOPELESS_NOISE = 0.25;
/** An MTF above this at the Nyquist frequency shows that finer detail was folded back into the curve. */
const ALIASING = 0.05;
/** The folded part may cancel at that very frequency, so twice as much at this share of it shows the same. */
const NEAR_NYQUIST = 0.8;

export interface LineSpreadMtfOptions {
  /** The dark level, in the unit of the values. Default: the level to which the two tails settle. */
  background?: number;
}

/**
 * The MTF of a line spread: the modulus of its Fourier transform, over its area (Boreman, Modulation Transfer Function
 * in Optical and Electro-Optical Systems, chapter 4). Steps may be uneven, and the line bright or dark. Positions in a
 * length give cy/mm; those in px or an angle give cycles per that unit.
 */
export function lineSpreadMtf(lsf: Curve, options: LineSpreadMtfOptions = {}): Curve {
  checkOptions('the line spread options', options, ['background']);
  const profile = evenProfile(lsf);
  const { values, step, noise, span, count } = profile;
  const ends = (values[0] + values[values.length - 1]) / 2;
  const peak = values.reduce(
    (best, value, i) => (Math.abs(value - ends) > Math.abs(values[best] - ends) ? i : best),
    0,
  );
  const tails = tailsOf(profile, peak);
  const { background = (tails[0].level + tails[1].level) / 2 } = options;
  checkFinite('background', background);
  const line = values.map((value) => value - background);
  const area = Math.abs(step * sum(line));
  // A dark level that is wrong by δ adds δ · span to the area, but for the tails themselves, which sum to 0.
  const dark = tails[0].count + tails[1].count;
  const levelError = options.background === undefined ? noise * Math.sqrt(Math.max(1 / dark - 1 / count, 0)) : 0;
  return transform(lsf, profile, line, {
    response: () => 1,
    noiseAt: () => (span * Math.hypot(noise / Math.sqrt(2 * count), levelError)) / area,
    truncation: (sum(tails.map(({ unsettled }) => unsettled)) * span) / 2 / area,
  });
}

/**
 * The MTF of an edge profile, whose slope is the line spread (ISO 12233, annex D). Steps may be uneven, the edge may
 * rise or fall, and the dark level drops out. Units are as for `lineSpreadMtf`.
 */
export function edgeSpreadMtf(esf: Curve): Curve {
  const profile = evenProfile(esf);
  const { values, step, noise, span, count } = profile;
  const [first, last] = [values[0], values[values.length - 1]];
  // Counting the samples on the first side finds the middle of the edge through any noise.
  const middle = values.filter((value) => Math.abs(value - first) < Math.abs(value - last)).length;
  const tails = tailsOf(profile, Math.min(middle, values.length - 1));
  // Tapering the slope over each tail's last stretch takes the mean of that stretch for its level.
  const slope = values.subarray(1).map((value, i) => {
    const taper = Math.min(1, (i + 1) / tails[0].length, (values.length - 1 - i) / tails[1].length);
    return taper * (value - values[i]);
  });
  const height = Math.abs(sum(slope));
  return transform(esf, profile, slope, {
    // A difference of neighbours is the slope averaged over one step.
    response: (frequency) => (frequency ? Math.sin(Math.PI * frequency * step) / (Math.PI * frequency * step) : 1),
    noiseAt: (frequency) => (2 * Math.PI * frequency * span * noise) / Math.sqrt(2 * count) / height,
    truncation: sum(tails.map(({ unsettled }) => unsettled)) / height,
  });
}

/** How a line's spectrum differs from the MTF. Frequencies are in cycles per unit of position. */
interface Errors {
  /** The factor to divide out. */
  response(frequency: number): number;
  /** The standard deviation of the MTF. */
  noiseAt(frequency: number): number;
  /** The share of the light that the profile's ends cut off. */
  truncation: number;
}

function transform(source: Curve, { step, nyquist }: Profile, line: Float64Array, errors: Errors): Curve {
  const millimetres = unitRatio(source.unit, 'mm');
  const unit = millimetres ? 'cy/mm' : `cy/${source.unit}`;
  if (!isFrequencyUnit(unit)) throw invalidOption('curve.unit', source.unit, 'a length, an angle or px');
  if (!(errors.noiseAt(0) < HOPELESS_NOISE) || sum(line) === 0) {
    throw new MtfError('no-spread', 'The profile shows no line or edge above its noise.');
  }
  const size = Math.max(
    2 ** Math.ceil(Math.log2(Math.min(PADDING * line.length, Math.max(2 * line.length, LONG_TRANSFORM)))),
    SMALLEST_TRANSFORM,
  );
  const moduli = new Float64Array(Math.min(Math.floor(nyquist * size * step + 1e-6), size / 2) + 1);
  backend().rowModuli({ data: line, width: line.length, height: 1 }, size, {
    data: moduli,
    width: moduli.length,
    height: 1,
  });
  const frequencies = moduli
    .map((_, k) => k / (size * step))
    .filter((f, k) => k < 2 || errors.noiseAt(f) < Math.max(NOISE_LIMIT, 2 * errors.noiseAt(0)));
  const values = frequencies.map((frequency, k) => moduli[k] / moduli[0] / errors.response(frequency));

  const { label, orientation, role, fixed } = source;
  const curve: Curve = { label: `MTF of ${label}`, coords: frequencies, values, axis: 'frequency', unit };
  const warnings = mergeWarnings(source.warnings, spreadWarnings(curve, errors, frequencies.length === moduli.length));
  return {
    ...curve,
    coords: frequencies.map((frequency) => frequency / (millimetres ?? 1)),
    ...(orientation && { orientation }),
    ...(role && { role }),
    ...(fixed && { fixed }),
    warnings,
  };
}

function spreadWarnings(mtf: Curve, { noiseAt, truncation }: Errors, reachesNyquist: boolean): MtfWarning[] {
  const warnings: MtfWarning[] = [];
  const [top, atTop] = [mtf.coords[mtf.coords.length - 1], mtf.values[mtf.values.length - 1]];
  const noise = noiseAt(firstCrossing(mtf, 0.5) ?? top);
  if (truncation > NOTABLE_ERROR) {
    const message = `The profile has not settled at its ends, which may move the MTF by ${truncation.toPrecision(1)} or more. Take a longer profile, in even light.`;
    warnings.push({ code: 'spread-truncated', message });
  }
  if (noise > NOTABLE_ERROR) {
    const message = `The profile's noise moves the MTF by about ${noise.toPrecision(1)}. Average more lines, or trim its flat ends.`;
    warnings.push({ code: 'spread-noisy', message });
  }
  const nearTop = mtf.values[Math.round(NEAR_NYQUIST * (mtf.values.length - 1))];
  if (reachesNyquist && Math.max(atTop, nearTop / 2) > ALIASING + 3 * noiseAt(top)) {
    const message = `The MTF is still ${Math.max(atTop, nearTop).toFixed(2)} near the profile's Nyquist frequency, so it is aliased. Take finer steps.`;
    warnings.push({ code: 'spread-undersampled', message });
  }
  return warnings;
}

function sum(values: ArrayLike<number>): number {
  return Array.from(values).reduce((total, value) => total + value, 0);
}
