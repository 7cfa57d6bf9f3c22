import { checkOptions } from '../model/check.js';
import type { Curve } from '../model/curve.js';
import type { Assumption } from '../model/remedy.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { convertFrequency } from '../units/convert-frequency.js';
import { labelOf, measureChannels } from './channels.js';
import { divideByChart, isPerLength, softChartWarnings } from './chart-mtf.js';
import type { ImageInput, Region } from './image/image.js';
import { canBeMosaic, recogniseMosaic } from './image/mosaic.js';
import { toPicture, withGamma, withMosaic, type Picture } from './image/picture.js';
import { CHART_OPTIONS, toRegion, toSettings, type EdgeOptions, type Settings } from './options.js';
import { contrastOf, type Measurement } from './profile/measure.js';
import { centralDifference } from './profile/profile.js';
import { readOutsOf, type EdgeReadOuts } from './read-outs.js';
import { quantile } from './numerics/statistics.js';
import { middleRow } from './trace/trace.js';

/** What one slanted edge shows. Frequencies are in cy/px and lengths in px, or in cy/mm and µm given a pitch. */
export interface EdgeSfr extends EdgeReadOuts {
  readonly kind: 'edge';
  /** The SFR of grey, luminance or a mosaic's green, to 1 cy/px. Its `band` holds the truth 95% of the time, as far as noise and faint shading go. */
  readonly sfr: Curve;
  /** `sfr`, then for a colour image the SFR of red, green and blue, or for a mosaic that of red and blue. */
  readonly curves: readonly Curve[];
  /** The edge spread, rising from 0 to 1 along +x or +y (up) whichever side is dark. */
  readonly esf: Curve;
  /** The line spread: the slope of `esf`. */
  readonly lsf: Curve;
  /** The edge's slant from the nearer axis, in radians, positive anticlockwise. */
  readonly angle: number;
  /** The direction of the measured frequency, across the edge, in radians from +x toward +y (up). */
  readonly azimuth: number;
  /** (light − dark) / (light + dark), in linear light. */
  readonly contrast: number;
  /** How far the red and the blue edge lie from the green one, along `azimuth`. Undefined for a grey image. */
  readonly channelShift: { red: number; blue: number } | undefined;
  /** The region that was measured. */
  readonly roi: Region;
  /** The middle of the edge, in pixels from the picture's top left corner. */
  readonly position: { x: number; y: number };
  /** The number of hot, dead and blank pixels that were left out. */
  readonly badPixels: number;
  readonly warnings: readonly MtfWarning[];
  /** What was chosen for the caller and could change the numbers, such as the encoding. */
  readonly assumed: readonly Assumption[];
  /** The names of the options that were given and had no use. */
  readonly ignored: readonly string[];
}

/**
 * The spatial frequency response of a camera from its picture of one slanted edge, by the e-SFR method of ISO 12233.
 * Throws an MtfError with the code 'no-edge' or 'multiple-edges' when the region does not hold exactly one.
 */
export function edgeSfr(image: ImageInput, options: EdgeOptions = {}): EdgeSfr {
  checkOptions('the edge options', options, ['roi', ...CHART_OPTIONS]);
  const settings = toSettings(options);
  const picture = toPicture(image, settings);
  return measureRegion(picture, toRegion(options.roi, picture), settings);
}

/** The decoding exponents that cameras have. An estimate outside them means that the chart is not as it was said to be. */
const [MIN_GAMMA, MAX_GAMMA] = [0.8, 3.5];
/** Flare lowers a chart's contrast, so that linear samples may give an estimate as high as this. */
const MAX_LINEAR_GAMMA = 1.3;

export function measureRegion(whole: Picture, roi: Region, settings: Settings): EdgeSfr {
  const { pitch, gamma, toneTable, chartContrast, chartMtf, chartResponse, magnification } = settings;
  // A mosaic that is mostly black or saturated shows its pattern only where the chart is.
  const isUnsure = !whole.mosaic && roi.width * roi.height < whole.width * whole.height && canBeMosaic(whole);
  let picture = isUnsure ? withMosaic(whole, undefined, recogniseMosaic(whole, roi)) : whole;
  // sfrmat5 has no way to measure a mosaic, and one colour's sparse pixels would fill its bins unevenly.
  const method = { ...settings, standard: settings.standard && !picture.mosaic };
  if (chartContrast !== undefined && gamma === undefined && toneTable === undefined) {
    picture = withEstimatedGamma(picture, measureChannels(picture, roi, method).main, chartContrast);
  }
  const { main, isTurned, spectra, shift, badPixels, warnings: found } = measureChannels(picture, roi, method);
  const warnings = mergeWarnings(
    picture.warnings,
    found,
    chartResponse && softChartWarnings(main.spectrum.frequencies, chartResponse),
  );

  const orientation = isTurned ? 'y' : 'x';
  const curves = spectra.map(({ channel, spectrum: { frequencies: coords, values, low, high } }) => {
    const measured: Curve = {
      label: labelOf(channel),
      ...(channel && { channel }),
      coords,
      values,
      axis: 'frequency',
      unit: 'cy/px',
      band: { low, high },
      orientation,
      warnings,
    };
    const curve = chartResponse ? divideByChart(measured, chartResponse) : measured;
    return pitch === undefined ? curve : convertFrequency(curve, 'cy/mm', { pitch });
  });
  const { trace } = main.profile;
  const angle = Math.atan(trace.slope);
  const row = middleRow(trace) + 0.5;
  const column = trace.path.at(middleRow(trace)) + 0.5;
  const shiftScale = (isTurned ? -1 : 1) * (pitch ?? 1);
  const atSensor = {
    option: 'magnification',
    value: 1,
    message: "The chart's MTF was taken as measured at the sensor.",
  };
  return Object.freeze({
    kind: 'edge',
    sfr: curves[0],
    curves,
    ...spreadCurves(main, { orientation, warnings }, pitch),
    ...readOutsOf(curves[0], main, warnings, pitch),
    angle,
    azimuth: isTurned ? angle + Math.PI / 2 : angle,
    contrast: contrastOf(main),
    channelShift: shift && { red: shift.red * shiftScale, blue: shift.blue * shiftScale },
    roi,
    position: isTurned ? { x: roi.x + roi.width - row, y: roi.y + column } : { x: roi.x + column, y: roi.y + row },
    badPixels,
    warnings,
    assumed: [...picture.assumed, ...(isPerLength(chartMtf) && magnification === undefined ? [atSensor] : [])],
    ignored: [
      ...picture.ignored,
      ...(settings.standard && !method.standard ? ['standard'] : []),
      ...(!isPerLength(chartMtf) && magnification !== undefined ? ['magnification'] : []),
    ],
  });
}

/** What several edges of a picture assumed: once for each option, with the median where their values differ. */
export function assumedOf(edges: readonly EdgeSfr[]): Assumption[] {
  const all = edges.flatMap(({ assumed }) => assumed);
  return [...new Set(all.map(({ option }) => option))].map((name) => {
    const alike = all.filter(({ option }) => option === name);
    const median = quantile(
      alike.map(({ value }) => Number(value)),
      0.5,
    );
    return alike.find(({ value }) => value === median) ?? alike[0];
  });
}

/** Stored tones are light to the power 1 / γ, so γ = ln(the chart's ratio) / ln(the ratio of the stored tones). */
function withEstimatedGamma(picture: Picture, { tones: { left, right } }: Measurement, chartContrast: number): Picture {
  const estimate = Math.log(chartContrast) / Math.abs(Math.log(right / left));
  const isLikely = estimate >= MIN_GAMMA && estimate <= MAX_GAMMA;
  const value = isLikely ? Number(estimate.toFixed(2)) : 1;
  const message = isLikely
    ? `A gamma of ${value} was estimated from the chart's contrast of ${chartContrast} to 1.`
    : `No camera's gamma gives the edge's tones from a contrast of ${chartContrast} to 1, so they were taken as linear.`;
  return {
    ...withGamma(picture, value),
    isEncoded: picture.isEncoded || value > MAX_LINEAR_GAMMA,
    warnings: mergeWarnings(
      picture.warnings,
      isLikely ? [] : [{ code: 'encoded-image', message, option: 'chartContrast' }],
    ),
    assumed: [{ option: 'gamma', value, message }, ...picture.assumed],
  };
}

/** The edge and line spread, along +x for a vertical edge and along +y, which is up, for a horizontal one. */
function spreadCurves(
  { edgeSpread, profile: { centre, spacing } }: Measurement,
  traits: Pick<Curve, 'orientation' | 'warnings'>,
  pitch: number | undefined,
): { esf: Curve; lsf: Curve } {
  const step = spacing * (pitch ?? 1);
  // A horizontal edge was turned so that down is to the right.
  const isFlipped = traits.orientation === 'y';
  const origin = isFlipped ? edgeSpread.length - 1 - centre : centre;
  const coords = edgeSpread.map((_, i) => (i - origin) * step);
  const esf = isFlipped ? edgeSpread.map((value) => 1 - value).reverse() : edgeSpread;
  const lsf = centralDifference(esf).map((slope) => slope / step);
  const common = { axis: 'position', unit: pitch === undefined ? 'px' : 'um', ...traits } as const;
  return {
    esf: { label: 'Edge spread', coords, values: esf, quantity: 'esf', ...common },
    lsf: { label: 'Line spread', coords: coords.slice(), values: lsf, quantity: 'lsf', ...common },
  };
}
