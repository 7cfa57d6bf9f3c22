import { complexBackend } from '../fourier/choose-backend.js';
import { centralDifference, type Profile } from './profile.js';
import { flatTop } from './windows.js';

/** The SFR of a profile in cy/px, and the band in which noise leaves the truth 19 times in 20. */
export interface Spectrum {
  frequencies: Float64Array;
  values: Float64Array;
  low: Float64Array;
  high: Float64Array;
}

/** The SFR under a profile's whole window, and under the short one about its core. */
interface Estimate {
  whole: Float64Array;
  core: Float64Array;
}

/** Smooth tails have died out at this many cycles over the core's reach. They are faded out from half of it on. */
const TAIL_CYCLES = 3;
/** The power of the tails, over that of their noise, from which they count as real. */
const TAIL_SIGNIFICANCE = 2.5;

/** Derivative, window, transform and correction. `prepare` is any step that comes first, whose noise then counts too. */
export function spectrumOf(profile: Profile, prepare = (values: Float64Array) => values): Spectrum {
  const estimate = estimator(profile);
  const best = estimate(prepare(profile.values));
  // Taking out each stretch's noise in turn is a jackknife. It needs no model of the noise, which in a real
  // photograph differs between the tones and is shared between neighbouring pixels.
  const others = profile.deviations.map((deviation) => {
    const values = new Float64Array(deviation.length);
    for (let i = 0; i < values.length; i++) values[i] = profile.values[i] - deviation[i];
    return estimate(prepare(values));
  });

  const weights = tailWeights(profile, best, others);
  const blend = ({ whole, core }: Estimate, k: number): number => core[k] + weights[k] * (whole[k] - core[k]);
  const values = weights.map((_, k) => blend(best, k));
  const student = student95(others.length - 1);
  const margins = values.map((_, k) => student * Math.sqrt(varianceOf(blend, k, best, others)));
  return {
    frequencies: values.map((_, k) => k / (profile.transformSize * profile.spacing)),
    values,
    // Noise only ever adds to a magnitude near 0, so there the band must reach further down.
    low: values.map((value, k) => (value < 1.3 * margins[k] ? 0 : value - margins[k])),
    high: values.map((value, k) => value + margins[k]),
  };
}

function estimator(profile: Profile): (values: Float64Array) => Estimate {
  const { window, centre, coreReach, transformSize: size, frequencyCount } = profile;
  const coreWindow = window.map((weight, i) => Math.min(weight, flatTop((i - centre) / coreReach)));
  const gains = new Float64Array(frequencyCount).map((_, k) => 1 / profile.response(k / size));
  const real = new Float64Array(size);
  const imag = new Float64Array(size);
  return (values) => {
    const lineSpread = centralDifference(values);
    real.fill(0);
    imag.fill(0);
    for (let i = 0; i < lineSpread.length; i++) {
      real[i] = lineSpread[i] * window[i];
      imag[i] = lineSpread[i] * coreWindow[i];
    }
    // Both are real, so one complex transform holds their two spectra as its even and odd parts.
    complexBackend().transform(real, imag);
    const total = 2 * Math.abs(real[0]);
    const whole = new Float64Array(frequencyCount);
    const core = new Float64Array(frequencyCount);
    for (let k = 0; k < frequencyCount; k++) {
      const mirror = (size - k) % size;
      whole[k] = (gains[k] * Math.sqrt((real[k] + real[mirror]) ** 2 + (imag[k] - imag[mirror]) ** 2)) / total;
      core[k] = (gains[k] * Math.sqrt((real[k] - real[mirror]) ** 2 + (imag[k] + imag[mirror]) ** 2)) / total;
    }
    whole[0] = core[0] = 1;
    return { whole, core };
  };
}

/**
 * How much the tails of the line spread count at each frequency. Flare in them shapes the low frequencies, but to the
 * high ones they bring only noise, so they fade out there unless they hold more than noise, as a ghost image does.
 */
function tailWeights(profile: Profile, best: Estimate, others: Estimate[]): Float64Array {
  const { coreReach, transformSize, frequencyCount } = profile;
  const weights = new Float64Array(frequencyCount).fill(1);
  if (coreReach === Infinity) return weights;
  const end = (TAIL_CYCLES * transformSize) / coreReach;
  const tails = ({ whole, core }: Estimate, k: number): number => whole[k] - core[k];
  const [first, last] = [Math.ceil(end / 2), Math.min(Math.ceil(3 * end), frequencyCount - 1)];
  let significance = 0;
  for (let k = first; k <= last; k++) {
    significance += tails(best, k) ** 2 / varianceOf(tails, k, best, others) / (last - first + 1);
  }
  return significance < TAIL_SIGNIFICANCE ? weights.map((_, k) => flatTop(k / end)) : weights;
}

function varianceOf(
  quantity: (estimate: Estimate, k: number) => number,
  k: number,
  best: Estimate,
  others: Estimate[],
): number {
  const value = quantity(best, k);
  let sum = 0;
  for (const other of others) sum += (quantity(other, k) - value) ** 2;
  return (sum * others.length) / (others.length - 1);
}

/** The two-sided 95% point of Student's t, to 1% from three degrees of freedom up. */
function student95(freedom: number): number {
  return 1.96 + 2.37 / freedom + 2.82 / freedom ** 2 + 2.56 / freedom ** 3;
}
