// Patterns that repeat every 2 × 2 pixels: a Bayer mosaic, or odd and even columns or rows that differ.
import { mean, quantile, robustDeviation, spreadEvenly } from '../numerics/statistics.js';
import type { BayerPattern, Region } from './image.js';

/** A picture or a plane. Of a colour picture the middle channel is read. */
export interface Samples {
  data: ArrayLike<number>;
  width: number;
  height: number;
  channels?: number;
}

/** One tone of a region, and how the places in a cell differ there. Places count row by row, from 0 to 3. */
export interface CellTone {
  level: number;
  /** For each place that was asked for, its departure from `level`. */
  departures: number[];
  /** The standard error of a departure. */
  error: number;
}

export interface SeenMosaic {
  /** The two patterns that have green where it was seen. */
  patterns: [BayerPattern, BayerPattern];
  /** False where both diagonals of a cell agree, so that green was only taken to be the brighter. */
  isCertain: boolean;
}

const ALL_PLACES = [0, 1, 2, 3];
/** Enough cells to see a pattern of a fifth of the noise, which moves the SFR by a fraction of its band. */
export const FEW_CELLS = 300;
/** In standard errors. Noise alone gets this far in one of some ten thousand regions. */
export const SIGNIFICANCE = 5;
/** The colours of a mosaic differ by more than this share of their level unless it is white-balanced exactly. */
const MIN_COLOUR_SPREAD = 0.02;
/** Demosaicing leaves a few percent of the pattern here and there, so a part of a picture must show more. */
const MIN_SPREAD_IN_PART = 0.15;
/** The two greens of a sensor differ by less than this share of what its colours do. */
const MAX_GREEN_MISMATCH = 0.2;
/** With fewer cells, a median is no guard against an edge or a speck. */
const MIN_CELLS = 12;

/** The dark and the light tone of a region, from about `count` of its cells. None where it is too small to tell. */
export function cellTones(samples: Samples, region: Region, places: number[], count: number): CellTone[] {
  const [left, top] = [region.x + (region.x & 1), region.y + (region.y & 1)];
  const columns = ((region.x + region.width - left) >> 1) - 1;
  const rows = ((region.y + region.height - top) >> 1) - 1;
  const cells = Math.max(0, columns) * Math.max(0, rows);
  const levels: number[] = [];
  const values = places.map((): number[] => []);
  for (let k = 0; k < Math.min(cells, count); k++) {
    const column = cells > count ? spreadEvenly(k, columns) : k % columns;
    const row = Math.floor(cells > count ? (k * rows) / count : k / columns);
    let level = 0;
    for (let i = 0; i < places.length; i++) {
      level += values[i][levels.length] = valueAtCentre(samples, left + 2 * column, top + 2 * row, places[i]);
    }
    if (Number.isFinite(level)) levels.push(level / places.length);
  }
  const middle = (quantile(levels, 0.02) + quantile(levels, 0.98)) / 2;
  return [false, true].flatMap((isLight) => {
    const members: number[] = [];
    for (let k = 0; k < levels.length; k++) if (levels[k] >= middle === isLight) members.push(k);
    if (members.length < MIN_CELLS) return [];
    const offsets = values.map((place) => members.map((k) => place[k] - levels[k]));
    const departures = offsets.map((place) => quantile(place, 0.5));
    const scatter = robustDeviation(offsets[0].map((offset) => offset - departures[0]));
    const level = quantile(
      members.map((k) => levels[k]),
      0.5,
    );
    // A median's standard error is √(π/2) times a mean's, and cells that overlap count as half as many.
    const independent = cells > 2 * count ? members.length : members.length / 2;
    return [{ level, departures, error: scatter * Math.sqrt(Math.PI / 2 / independent) }];
  });
}

/**
 * What one place of the cell would read at the centre of the 4 × 4 pixels from (x, y), by bilinear interpolation. All
 * four places are brought to the same point, so a slope of light does not pass for a pattern.
 */
function valueAtCentre({ data, width, channels = 1 }: Samples, x: number, y: number, place: number): number {
  const [isRight, isLower] = [place & 1, place >> 1];
  const nearest = ((y + 2 - isLower) * width + x + 2 - isRight) * channels + (channels < 3 ? 0 : 1);
  const across = (isRight ? 2 : -2) * channels;
  const down = (isLower ? 2 : -2) * channels * width;
  return (9 * data[nearest] + 3 * (data[nearest + across] + data[nearest + down]) + data[nearest + across + down]) / 16;
}

/** Whether a picture has one value a pixel: it is grey, grey stored as colour, or has each colour in its own channel. */
export function canBeMosaic({ data, width, height, channels = 1 }: Samples): boolean {
  for (let k = 0; channels >= 3 && k < FEW_CELLS; k++) {
    const i = spreadEvenly(k, width * height) * channels;
    const [red, green, blue] = [data[i], data[i + 1], data[i + 2]];
    if (red + green + blue > Math.max(red, green, blue) && !(red === green && green === blue)) return false;
  }
  return true;
}

/** Knows a mosaic by its cells: their pixels differ, but the two greens on one diagonal agree. */
export function recogniseMosaic(samples: Samples, region: Region): SeenMosaic | undefined {
  const isWhole = region.width * region.height === samples.width * samples.height;
  const leastSpread = isWhole ? MIN_COLOUR_SPREAD : MIN_SPREAD_IN_PART;
  // A saturated light tone shows no pattern, and nor does a black one.
  for (const { level, departures, error } of cellTones(samples, region, ALL_PLACES, FEW_CELLS).reverse()) {
    const [a, b, c, d] = departures;
    const spread = Math.max(...departures) - Math.min(...departures);
    if (!(spread > Math.max(leastSpread * Math.abs(level), 2 * SIGNIFICANCE * error))) continue;
    const [falling, rising] = [a - d, b - c].map((gap) => Math.abs(gap) < MAX_GREEN_MISMATCH * spread);
    if (!falling && !rising) continue;
    const isGreenFirst = falling && rising ? mean([a, d]) > mean([b, c]) : falling;
    return { patterns: isGreenFirst ? ['grbg', 'gbrg'] : ['rggb', 'bggr'], isCertain: falling !== rising };
  }
  return undefined;
}
