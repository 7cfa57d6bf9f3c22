import type { MtfWarning } from '../data/warning.js';
import type { Measurement } from './measure.js';
import type { Picture } from './picture.js';
import { mean, quantile } from './statistics.js';
import type { Survey } from './survey.js';
import { cosineOf, residualsOf } from './trace.js';

/** What the checks of a measured edge look at. */
export interface Evidence {
  picture: Picture;
  survey: Survey;
  measurement: Measurement;
  /** The brightness at each end of the edge spread. */
  tones: { left: number; right: number };
  standard: boolean;
}

const DEGREE = Math.PI / 180;
/** The least modulation, (light − dark) / (light + dark), that ISO 12233 accepts. */
const MIN_CONTRAST = 0.2;
/** In levels of an integer image. */
const MIN_STEP = 16;
/** The error in the SFR that a fault must be worth, to be warned of. */
const TOLERANCE = 0.02;
/** The share of the line spread that may seem to lie beyond the region. */
const MAX_TAIL = 0.015;

/** Everything that makes a measured edge suspect. */
export function edgeWarnings(evidence: Evidence): MtfWarning[] {
  const checks = [lowContrast, badAngle, narrowRegion, unevenLighting, raggedEdge, misplacedEdge, noisyEdge];
  return checks.flatMap((check) => check(evidence) ?? []);
}

export function encodingWarnings({ ignoredEncoding }: Picture): MtfWarning[] {
  if (!ignoredEncoding) return [];
  const [name, gamma] = ignoredEncoding === 'srgb' ? ['sRGB', 'srgb'] : ['gamma', '2.2'];
  const message =
    `The image says that it is ${name}-encoded, but its samples were taken as linear, which distorts the SFR. ` +
    `Set gamma (--gamma) to ${gamma} to undo the encoding, or to 1 if they are linear.`;
  return [{ code: 'encoded-image', message }];
}

export function contrastOf({ left, right }: Evidence['tones']): number {
  return Math.abs(right - left) / (Math.abs(right) + Math.abs(left));
}

function lowContrast({ tones, picture }: Evidence): MtfWarning | undefined {
  const contrast = contrastOf(tones);
  const step = Math.abs(tones.right - tones.left);
  if (contrast < MIN_CONTRAST) {
    const message =
      `The edge's contrast is ${percent(contrast)}, under ${percent(MIN_CONTRAST)}, so noise and shading weigh heavily. ` +
      'Use a chart whose tones are about 4 to 1.';
    return { code: 'low-contrast', message };
  }
  if (!picture.isInteger || picture.toLinear || step >= MIN_STEP) return undefined;
  const message = `The edge spans only ${Math.round(step)} levels, so rounding distorts it. Raise the exposure.`;
  return { code: 'low-contrast', message };
}

function badAngle({ survey: { trace }, measurement: { spectrum }, standard }: Evidence): MtfWarning | undefined {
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
  if (gap > 0.55)
    return warn(`and is short, ${tooFew}`, 'Choose a longer region (roi, --roi), or slant the chart more.');
  if (standard && gap > 0.3) {
    return warn("where the standard's bins fill unevenly and it misreads a sharp edge", 'Use the default method.');
  }
  // Half-pixel sampling folds back what lies beyond 1 cy/px, so it matters only if something is left there.
  const nearOne = Math.floor(0.9 * spectrum.low.length);
  const isAliased = gap > 0.4 && mean(spectrum.low, nearOne) > 0.08;
  return isAliased ? warn(`a slope of 1/2, ${tooFew} for so sharp a lens`) : undefined;
}

function narrowRegion(evidence: Evidence): MtfWarning | undefined {
  const { measurement, tones, standard } = evidence;
  const { centre, spacing } = measurement.profile;
  const shares = measurement.edgeSpread.map((value) => (value - tones.left) / (tones.right - tones.left));
  const room = Math.min(centre, shares.length - 1 - centre);
  // From 10% to 90%, but for the noise that takes a far sample into that range.
  const rise = Math.min(
    shares.filter((share) => share > 0.1 && share < 0.9).length,
    (3 * evidence.survey.outline.blur) / spacing,
  );
  // The standard's window has no flat top, so it needs more room.
  const needed = Math.max((standard ? 5 : 3) * rise, 6 / spacing);

  // Of a tail like that of diffraction, as much lies beyond the region as in its outer half.
  const level = (from: number): number =>
    mean(shares, Math.round(centre + from * room), Math.round(centre + (from + 0.25) * room));
  const tail = 4 * Math.min(level(-0.75) - level(-1), level(0.75) - level(0.5));
  const hasTail = tail > MAX_TAIL + 50 * meanNoise(evidence) && !unevenLighting(evidence);
  if (room >= needed && !hasTail) return undefined;
  const message =
    `The region reaches ${Math.round(room * spacing)} px from the edge, too little for its blur, so the SFR reads too high. ` +
    `Choose a region (roi, --roi) with ${Math.ceil(Math.max(needed, 2 * room) * spacing)} px or more on each side.`;
  return { code: 'narrow-region', message };
}

function unevenLighting(evidence: Evidence): MtfWarning | undefined {
  const { measurement, tones } = evidence;
  const { window } = measurement.profile;
  // Shading puts a pedestal under the line spread, by whose area the whole curve is then wrongly divided.
  const error = (Math.abs(measurement.shading) * mean(window) * window.length) / (2 * contrastOf(tones));
  if (!(error > TOLERANCE + (35 * meanNoise(evidence)) / contrastOf(tones))) return undefined;
  const message =
    `The light changes across the edge, which may move the SFR by up to ${error.toFixed(2)}. ` +
    'Light the chart evenly, or choose a narrower region (roi, --roi).';
  return { code: 'uneven-lighting', message };
}

function raggedEdge({ survey: { trace, outline } }: Evidence): MtfWarning | undefined {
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
function misplacedEdge({ survey: { trace, outline }, measurement: { profile } }: Evidence): MtfWarning | undefined {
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

/** The noise of a mean over the whole region, as a share of the step. */
function meanNoise({ survey: { noise, trace }, measurement: { profile }, tones }: Evidence): number {
  const pixels = trace.rows.length * profile.values.length * profile.spacing;
  return noise / Math.abs(tones.right - tones.left) / Math.sqrt(pixels);
}

function percent(share: number): string {
  return `${Math.floor(100 * share)}%`;
}
