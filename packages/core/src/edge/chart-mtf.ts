import { interpolator } from '../curves/value-at.js';
import { invalidOption, isList } from '../model/check.js';
import { isModulation } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import type { MtfWarning } from '../model/warning.js';
import { unitFactor, unitRatio } from '../units/units.js';

/** The chart's own MTF at a frequency in cy/px. NaN where it is not known. */
export type ChartResponse = (frequency: number) => number;

/** Dividing by less than this makes the errors of the measurement over three times as large, which is warned of. */
const SOFT_CHART = 0.3;
/** Dividing by less than this would give mostly noise, so the curve ends there. */
const LEAST_DIVISOR = 0.05;

/** A measured curve may start this far from 1, and is then scaled. One that is further off is in percent, or no MTF. */
const MAX_START_ERROR = 0.1;

interface ChartMtfOptions {
  chartMtf?: Curve;
  pitch?: number;
  magnification?: number;
}

/** Whether a chart's MTF is given per length, so that the magnification matters. */
export function isPerLength(chartMtf: Curve | undefined): boolean {
  return chartMtf !== undefined && unitRatio(chartMtf.unit, 'cy/mm') !== undefined;
}

export function toChartResponse({ chartMtf, pitch, magnification = 1 }: ChartMtfOptions): ChartResponse | undefined {
  if (chartMtf === undefined) return undefined;
  if (!isList(chartMtf?.coords) || chartMtf.axis !== 'frequency' || !isModulation(chartMtf)) {
    throw invalidOption('chartMtf', chartMtf, 'a curve of MTF against frequency');
  }
  // A cycle on the chart is shorter in the image by the magnification.
  const scale = unitFactor('cy/px', chartMtf.unit, { pitch }) * (isPerLength(chartMtf) ? magnification : 1);
  // Every MTF starts from 1, whether its table says so or not.
  const start = chartMtf.coords.includes(0) ? [] : [0];
  const coords = Float64Array.from([...start, ...chartMtf.coords]);
  const values = Float64Array.from([...start.map(() => 1), ...chartMtf.values]);
  const at = interpolator({ coords, values }, 'bridge');
  if (!(Math.abs(at(0) - 1) < MAX_START_ERROR)) throw invalidOption('chartMtf', at(0), 'a curve that starts from 1');
  return (frequency) => at(frequency * scale) / at(0);
}

/** An SFR in cy/px over the chart's MTF, since the two multiply. It ends where the divisor is unknown or too small. */
export function divideByChart(sfr: Curve, response: ChartResponse): Curve {
  const divisors = sfr.coords.map(response);
  const end = divisors.findIndex((divisor) => !(divisor >= LEAST_DIVISOR));
  const kept = (values: Float64Array): Float64Array => values.slice(0, end < 0 ? undefined : end);
  const divided = (values: Float64Array): Float64Array => kept(values).map((value, k) => value / divisors[k]);
  const band = sfr.band && { band: { low: divided(sfr.band.low), high: divided(sfr.band.high) } };
  return { ...sfr, coords: kept(sfr.coords), values: divided(sfr.values), ...band };
}

export function softChartWarnings(frequencies: Float64Array, response: ChartResponse): MtfWarning[] {
  const limit = frequencies.find((frequency) => frequency <= 0.5 && !(response(frequency) >= SOFT_CHART));
  if (limit === undefined) return [];
  const from = `${limit.toFixed(2)} cy/px`;
  const message = Number.isNaN(response(limit))
    ? `The chart's MTF ends at ${from}, short of Nyquist, so the SFR ends there too. Give chartMtf to a higher frequency.`
    : `The chart's MTF is under ${SOFT_CHART} from ${from} on, where dividing by it magnifies every error. ` +
      'Use a sharper chart, or photograph it from further away.';
  return [{ code: 'soft-chart', message, option: 'chartMtf' }];
}
