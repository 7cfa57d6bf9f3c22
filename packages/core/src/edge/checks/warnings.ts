import type { MtfWarning } from '../../model/warning.js';
import { contrastOf, type Evidence } from './evidence.js';
import type { Picture } from '../image/picture.js';
import { sideWarnings } from './sides.js';
import { mean, quantile } from '../statistics.js';
import { cosineOf, residualsOf } from '../trace/trace.js';

const DEGREE = Math.PI / 180;
/** The least modulation, (light − dark) / (light + dark), that ISO 12233 accepts. */
const MIN_CONTRAST = 0.2;
/** In levels of an integer image: with noise that dithers them, and without, when rounding is worth 0.02. */
const MIN_STEP = 16;
const MIN_CLEAN_STEP = 64;

/** Everything that makes a measured edge suspect. */
export function edgeWarnings(evidence: Evidence, picture: Picture): MtfWarning[] {
  return [
    lowContrast(evidence) ?? fewLevels(evidence, picture),
    badAngle(evidence),
    ...sideWarnings(evidence),
    raggedEdge(evidence),
    misplacedEdge(evidence),
    noisyEdge(evidence),
  ].filter((warning) => warning !== undefined);
}

function lowContrast({ tones }: Evidence): MtfWarning | undefined {
  const contrast = contrastOf(tones);
  if (!(contrast < MIN_CONTRAST)) return undefined;
  const message =
    `The edge's contrast is ${percent(contrast)}, under ${percent(MIN_CONTRAST)}, so noise and shading weigh heavily. ` +
    'Use a chart whose tones are about 4 to 1.';
  return { code: 'low-contrast', message };
}

function fewLevels({ tones: { left, right }, edge }: Evidence, picture: Picture): MtfWarning | undefined {
  const { isInteger, toLinear, maxValue } = picture;
  if (!isInteger || (toLinear && maxValue > 255)) return undefined;
  const step = Math.abs(right - left);
  const decoded = toLinear && Array.from({ length: maxValue + 1 }, (_, level) => toLinear(level));
  const levels = decoded?.filter((light) => light > left !== light > right).length ?? step;
  const isDithered = (edge.noise * levels) / step > 0.2;
  if (levels >= (isDithered ? MIN_STEP : MIN_CLEAN_STEP)) return undefined;
  const message = `The edge spans only ${Math.round(levels)} levels, so rounding distorts it. Raise the exposure, or save more bits.`;
  return { code: 'low-contrast', message };
}

function badAngle({ edge: { trace }, measurement: { spectrum }, standard }: Evidence): MtfWarning | undefined {
  const slant = Math.atan(Math.abs(trace.slope));
  const warn = (problem: string, cure = 'Turn the chart to about 5°.'): MtfWarning => ({
    code: 'edge-angle',
    message: `The edge is slanted by ${(slant / DEGREE).toFixed(1)}°, ${problem}. ${cure}`,
  });
  const tooFew = 'so its pixels sample it at too few distances';
  if (slant < DEGREE) return warn(`within a degree of an axis, ${tooFew}`);
  if (Math.abs(slant - Math.PI / 4) < DEGREE) return warn(`within a degree of the diagonal, ${tooFew}`);

  const phases = Float64Array.from(trace.rows, (row) => trace.path.at(row) - Math.floor(trace.path.at(row))).sort();
  const gaps = phases.map((phase, i) => (phases[i + 1] ?? phases[0] + 1) - phase);
  const gap = quantile(gaps, 1);
  // A very sharp edge pulls its own trace toward the pixel grid, which evens out only over a few pixels of travel.
  const travel = Math.abs(trace.slope) * trace.rows.length;
  const isVerySharp = spectrum.values[spectrum.values.length >> 1] > 0.4;
  if (gap > 0.55 || (isVerySharp && travel < 2))
    return warn(`and is short, ${tooFew}`, 'Choose a longer region (roi, --roi), or slant the chart more.');
  if (standard && gap > 0.3) {
    return warn("where the standard's bins fill unevenly and it misreads a sharp edge", 'Use the default method.');
  }
  // Half-pixel sampling folds back what lies beyond 1 cy/px, so it matters only if something is left there.
  const nearOne = Math.floor(0.9 * spectrum.low.length);
  const isAliased = gap > 0.4 && mean(spectrum.low, nearOne) > 0.08;
  return isAliased ? warn(`a slope of 1/2, ${tooFew} for so sharp a lens`) : undefined;
}

function raggedEdge({ edge: { trace, outline } }: Evidence): MtfWarning | undefined {
  const residuals = residualsOf(trace);
  // Noise differs from row to row and drops out of this product, whereas a true departure lasts.
  const products = residuals.slice(2).map((residual, i) => residual * residuals[i]);
  const departure = Math.sqrt(Math.max(0, mean(products))) * cosineOf(trace);
  const scatter = Math.sqrt(mean(residuals.map((residual) => residual ** 2)));
  if (!(departure > Math.max(0.15, 0.2 * outline.blur, (1.8 * scatter) / residuals.length ** 0.25))) return undefined;
  const message =
    `The edge strays from its fitted path by ${departure.toFixed(2)} px RMS, which reads as blur. ` +
    'Use a cleaner edge, a smaller region (roi, --roi) or a higher fitOrder (--fit-order).';
  return { code: 'ragged-edge', message };
}

/** The standard takes the centroid of every whole row, also of one that the edge has left. */
function misplacedEdge({ edge: { trace, outline }, measurement: { profile } }: Evidence): MtfWarning | undefined {
  if (profile.trace === trace) return undefined;
  const offsets = profile.trace.rows.map((row) => profile.trace.path.at(row) - trace.path.at(row));
  const departure = Math.sqrt(mean(offsets.map((offset) => offset ** 2)) - mean(offsets) ** 2) * cosineOf(trace);
  if (!(departure > Math.max(0.25, 0.25 * outline.blur))) return undefined;
  const message =
    `The standard's fit misses the edge by ${departure.toFixed(2)} px RMS, which reads as blur. ` +
    'Choose a region (roi, --roi) in which the edge keeps well away from the sides, or use the default method.';
  return { code: 'ragged-edge', message };
}

function noisyEdge({ measurement: { spectrum } }: Evidence): MtfWarning | undefined {
  const margins = spectrum.high.map((high, k) => high - spectrum.values[k]);
  const margin = mean(margins, Math.floor(0.4 * margins.length), Math.ceil(0.5 * margins.length));
  if (!(margin > 0.15)) return undefined;
  const message =
    `Noise leaves the SFR uncertain by ±${margin.toFixed(2)} near Nyquist, and lifts it where it is low. ` +
    'Use more light, a longer edge or the mean of several pictures.';
  return { code: 'noisy-edge', message };
}

function percent(share: number): string {
  return `${Math.floor(100 * share)}%`;
}
