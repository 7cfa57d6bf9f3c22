import type { Grid } from '../../model/grid.js';
import { quantile } from '../../model/quantile.js';
import { mean } from '../../model/sum.js';
import type { MtfWarning } from '../../model/warning.js';
import { surveyOf } from './psf-survey.js';

/** The share of the energy, missing or spurious, that moves the MTF by about as much. */
const BACKGROUND_SHARE = 0.005;
const CROPPED_SHARE = 0.01;
/** Near Nyquist rather than at it, where a PSF centred between samples cancels its own alias. */
const NEAR_NYQUIST = 0.47;
/** A diffraction-limited PSF sampled at exactly Nyquist has 0.018 there. */
const ALIASED_MTF = 0.025;
/** An eighth of the way in, wings that fall as 1/r³ are 2.4 times as bright as on the border. A background is under this. */
const FLAT = 1.4;
const DEEPEST_NEGATIVE = 0.1;

const percent = (share: number): string => `${+(100 * Math.abs(share)).toPrecision(2)}%`;

/** Warns of a measured or imported PSF that is cropped, sits on a background, is undersampled, or is no intensity. */
export function givenPsfWarnings(psf: Grid): MtfWarning[] {
  const { x, y, total, least } = surveyOf(psf);
  const warnings = borderWarnings(psf, total);

  const aliased = Math.max(...[x, y].map((spread) => modulusAt(spread, NEAR_NYQUIST) / total));
  if (aliased > ALIASED_MTF) {
    warnings.push({
      code: 'psf-undersampled',
      message: `The PSF is undersampled or noisy: its MTF is still ${aliased.toFixed(2)} near Nyquist. Give a pitch of at most wavelength × f-number / 2.`,
    });
  }

  const most = least < 0 ? psf.data.reduce((a, b) => Math.max(a, b)) : 0;
  if (-least > DEEPEST_NEGATIVE * most) {
    warnings.push({
      code: 'psf-negative',
      message: `The PSF falls to −${percent(least / most)} of its peak. Give intensities, not amplitudes or logarithms.`,
    });
  }
  return warnings;
}

/** Light on the border is a background if it is as bright further in, and otherwise the PSF's own wings. */
function borderWarnings(psf: Grid, total: number): MtfWarning[] {
  const border = frame(psf, 0);
  const level = mean(border);
  const share = (level * psf.data.length) / total;
  if (Math.abs(share) <= Math.min(BACKGROUND_SHARE, CROPPED_SHARE / 2)) return [];

  const steps = border.map((value, k) => Math.abs(value - border[(k + 1) % border.length]));
  // The median step between neighbours is about the noise, whatever the PSF's own shape. Noise of under a count leaves
  // most steps at 0, and shows in their mean.
  const noise = median(steps) || 2 * mean(steps.sort().slice(0, Math.ceil(0.98 * steps.length)));
  if (Math.abs(level) <= (3.5 * noise) / Math.sqrt(border.length)) return [];

  // Where a dark frame was subtracted and the noise cut off at 0, the median is 0 and only means show the level.
  const middle = median(border);
  const typical = (values: Float64Array): number => median(middle === 0 ? stretchMeans(values) : values);
  const onBorder = middle || typical(border);
  const isFlat = onBorder > level / 2 && typical(frame(psf, 1 / 8)) < FLAT * onBorder;
  if (level < 0 || isFlat) {
    if (Math.abs(share) <= BACKGROUND_SHARE) return [];
    const message = `The PSF seems to sit on a background of about ${+level.toPrecision(3)}, which is ${percent(share)} of its total and ${level > 0 ? 'lowers' : 'raises'} the MTF. Subtract it if the PSF was measured. If it was computed, it is cropped: give a wider grid.`;
    return [{ code: 'psf-background', message, option: 'background', suggested: 'auto' }];
  }
  // Diffraction wings fall as 1/r³, and so hold beyond a square twice its area times their level on its border.
  if (2 * share <= CROPPED_SHARE) return [];
  const message = `The PSF is cropped: about ${percent((2 * share) / (1 + 2 * share))} of its light may lie past its border, so the MTF reads high. Give a wider grid.`;
  return [{ code: 'psf-cropped', message }];
}

/** The samples round a rectangle, in order, set in from the border by a fraction of the grid. */
function frame({ data, x, y }: Grid, inset: number): Float64Array {
  const [left, bottom] = [x, y].map(({ length }) => Math.floor(inset * length));
  const [right, top] = [x.length - 1 - left, y.length - 1 - bottom];
  const values = new Float64Array(2 * (right - left + top - bottom));
  let k = 0;
  for (let column = left; column < right; column++) values[k++] = data[bottom * x.length + column];
  for (let row = bottom; row < top; row++) values[k++] = data[row * x.length + right];
  for (let column = right; column > left; column--) values[k++] = data[top * x.length + column];
  for (let row = top; row > bottom; row--) values[k++] = data[row * x.length + left];
  return values;
}

function median(values: Float64Array): number {
  return quantile(values, 0.5);
}

/** The means of eight stretches of a frame. Light that crosses it in one place raises only a few of them. */
function stretchMeans(values: Float64Array): Float64Array {
  const length = Math.ceil(values.length / 8);
  return Float64Array.from({ length: Math.ceil(values.length / length) }, (_, k) =>
    mean(values.slice(k * length, (k + 1) * length)),
  );
}

function modulusAt(spread: Float64Array, cyclesPerSample: number): number {
  let real = 0;
  let imag = 0;
  const [cos, sin] = [Math.cos(2 * Math.PI * cyclesPerSample), Math.sin(2 * Math.PI * cyclesPerSample)];
  // Horner's rule, in powers of one sample's turn.
  for (const value of spread) [real, imag] = [real * cos - imag * sin + value, real * sin + imag * cos];
  return Math.hypot(real, imag);
}
