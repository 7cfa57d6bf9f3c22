import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
} from '../model/check.js';
import type { Curve } from '../model/curve.js';
import { MtfError } from '../model/mtf-error.js';
import { toChartResponse, type ChartResponse } from './chart-mtf.js';
import { checkToneTable, type ToneTable } from './image/encoding.js';
import { BAYER_PATTERNS, type BayerPattern, type Region } from './image/image.js';

export interface ChartOptions {
  /** Pixel pitch in µm. With it frequencies are in cy/mm; without, in cy/px. */
  pitch?: number;
  /** The encoding to undo: 'srgb', or an exponent such as 2.2. Default: none. Say 1 to confirm that samples are linear. */
  gamma?: number | 'srgb';
  /** The camera's tone curve, in place of `gamma`: pairs of a stored value and the light that gave it, in any unit. */
  toneTable?: ToneTable;
  /** The chart's ratio of light to dark, such as 4. With no `gamma` or `toneTable`, gamma is estimated from it. */
  chartContrast?: number;
  /** The colours of a raw mosaic, from the picture's top left. Default: what the file says. */
  bayer?: BayerPattern;
  /** The stored value of no light. Default: what the file says, or 0. */
  blackLevel?: number;
  /** The chart's own MTF, by which the SFR is divided: in cy/px, or in a unit such as cy/mm given a `pitch`. */
  chartMtf?: Curve;
  /** The size of the chart's image over that of the chart, for a `chartMtf` in cy/mm on the chart. Default 1. */
  magnification?: number;
  /** Make the choices of sfrmat5, the reference program of ISO 12233:2023, errors and all. A mosaic ignores it. Default false. */
  standard?: boolean;
  /** Order of the polynomial fitted to the edge, from 1 (straight) to 5. Default 5. */
  fitOrder?: number;
}

export interface EdgeOptions extends ChartOptions {
  /** The region that holds the edge, in pixels from 0 at the top left. Default: the whole image. */
  roi?: Region;
}

/** Checked options, with their defaults. */
export type Settings = ChartOptions & { standard: boolean; fitOrder: number; chartResponse: ChartResponse | undefined };

/**
 * The options that `edgeSfr` and `chartSfr` share.
 * @internal
 */
export const CHART_OPTIONS = [
  'pitch',
  'gamma',
  'toneTable',
  'chartContrast',
  'bayer',
  'blackLevel',
  'chartMtf',
  'magnification',
  'standard',
  'fitOrder',
] as const;

/** The shortest side of a region, in pixels. */
export const MIN_REGION = 8;

export function toSettings(options: ChartOptions): Settings {
  const { pitch, gamma, toneTable, chartContrast, bayer, blackLevel, magnification } = options;
  const { standard = false, fitOrder = 5 } = options;
  if (pitch !== undefined) checkPositive('pitch', pitch);
  if (gamma !== undefined && gamma !== 'srgb' && !(typeof gamma === 'number' && gamma >= 1 && gamma <= 4)) {
    throw invalidOption('gamma', gamma, '"srgb" or the decoding exponent from 1 to 4, such as 2.2 (not 0.45)');
  }
  if (chartContrast !== undefined && !(Number.isFinite(chartContrast) && chartContrast > 1)) {
    throw invalidOption('chartContrast', chartContrast, 'the ratio of light to dark, above 1, such as 4');
  }
  if (bayer !== undefined) checkChoice('bayer', bayer, BAYER_PATTERNS);
  if (blackLevel !== undefined) checkRange('blackLevel', blackLevel, 0);
  if (magnification !== undefined) checkPositive('magnification', magnification);
  return {
    ...options,
    toneTable: toneTable === undefined ? undefined : checkToneTable(toneTable),
    chartResponse: toChartResponse(options),
    standard: checkBoolean('standard', standard),
    fitOrder: checkInteger('fitOrder', fitOrder, 1, 5),
  };
}

export function toRegion(roi: Region | undefined, size: { width: number; height: number }): Region {
  const picture = `${size.width} × ${size.height} pixels`;
  if (Math.min(size.width, size.height) < MIN_REGION) {
    const needed = `${MIN_REGION} × ${MIN_REGION}`;
    throw new MtfError('no-edge', `The image has ${picture}, too few to hold an edge: it takes at least ${needed}.`);
  }
  if (roi === undefined) return { x: 0, y: 0, width: size.width, height: size.height };
  checkOptions('roi', roi, ['x', 'y', 'width', 'height']);
  const x = checkInteger('roi.x', roi.x, 0);
  const y = checkInteger('roi.y', roi.y, 0);
  const width = checkInteger('roi.width', roi.width, MIN_REGION);
  const height = checkInteger('roi.height', roi.height, MIN_REGION);
  if (x + width > size.width || y + height > size.height) {
    throw invalidOption('roi', [x, y, width, height], `x, y, width and height inside the image of ${picture}`);
  }
  return { x, y, width, height };
}
