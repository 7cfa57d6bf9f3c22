import { quantile } from '../numerics/statistics.js';
import type { Region } from './image.js';
import { cellTones, FEW_CELLS, SIGNIFICANCE, type CellTone, type Samples } from './mosaic.js';
import type { Picture } from './picture.js';

/** One channel of a region, in linear light, row by row from the top. */
export interface Plane {
  data: Float32Array;
  width: number;
  height: number;
}

/** A plane as it was read from a picture, turned if need be so that its edge is near vertical. */
export interface ChannelPlane extends Plane {
  /** Pixel (x, y) of the plane is pixel number `corner + x · across + y · along` of the picture. */
  corner: number;
  across: number;
  along: number;
  /** The places in each 2 × 2 cell, counted row by row, that hold this channel: all four unless it is of a mosaic. */
  places: number[];
  /** Not 0 at the pixels that are left out of the profile. Their `data` is interpolated, to trace the edge by. */
  mask: Uint8Array | undefined;
}

/** The values of a mask: a pixel with near neighbours to stand in for it, and one with none. */
export const INTERPOLATED = 1;
export const BLANK = 2;

/** Red, green and blue by their index, or the luminance of all three. A grey picture has only channel 0. */
export type Channel = number | 'luminance';

/** The share of red, green and blue in luminance, as ISO 12233 has them. */
export const LUMINANCE_WEIGHTS = [0.213, 0.715, 0.072] as const;

/** A pattern under this share of the step moves the SFR by less than 0.002. */
const MIN_PATTERN = 0.0005;
/** Enough cells to measure a pattern to under a fortieth of the noise. */
const MANY_CELLS = 10_000;

/** The blocks along a region's shorter side by which the direction of its edge is found. */
const ORIENTATION_BLOCKS = 16;
/** The share of them that may hold hot pixels. A light side with fewer blocks is too narrow to measure. */
const MAX_HOT_BLOCKS = 0.03;

/** Reads a region, upright or a quarter turn anticlockwise, so that what was down is to the right. */
export function readPlane(picture: Picture, region: Region, channel: Channel, isTurned: boolean): ChannelPlane {
  const [width, height] = isTurned ? [region.height | 0, region.width | 0] : [region.width | 0, region.height | 0];
  const corner = region.y * picture.width + region.x + (isTurned ? region.width - 1 : 0);
  const [across, along] = isTurned ? [picture.width, -1] : [1, picture.width];
  const { channels, mosaic } = picture;
  const places = [0, 1, 2, 3].filter((place) => {
    const pixel = corner + (place & 1) * across + (place >> 1) * along;
    const placeInPicture = 2 * (Math.floor(pixel / picture.width) & 1) + ((pixel % picture.width) & 1);
    return !mosaic || mosaic.pattern[placeInPicture] === 'rgb'[channel as number];
  });
  const data = new Float32Array(width * height);
  const first = channel === 'luminance' || channels < 3 ? 0 : channel;
  const read = channel === 'luminance' ? readLuminance : readSamples;
  for (let y = 0; y < height; y++) {
    read(picture, (corner + y * along) * channels + first, across * channels, data, y * width, width);
  }
  return { data, width, height, corner, across, along, places, mask: undefined };
}

/** Reads `count` samples that lie `step` apart, as light. */
function readSamples(
  { data, toLinear }: Picture,
  start: number,
  step: number,
  to: Float32Array,
  at: number,
  count: number,
): void {
  for (let k = 0, i = start; k < count; k++, i += step) to[at + k] = toLinear ? toLinear(data[i]) : data[i];
}

function readLuminance(
  { data, toLinear }: Picture,
  start: number,
  step: number,
  to: Float32Array,
  at: number,
  count: number,
): void {
  const [r, g, b] = LUMINANCE_WEIGHTS;
  for (let k = 0, i = start; k < count; k++, i += step) {
    to[at + k] = toLinear
      ? r * toLinear(data[i]) + g * toLinear(data[i + 1]) + b * toLinear(data[i + 2])
      : r * data[i] + g * data[i + 1] + b * data[i + 2];
  }
}

/** The distance to the next pixel of the same colour, along a row or a column. */
export function strideOf({ places }: ChannelPlane): number {
  return places.length < 4 ? 2 : 1;
}

export function isOwnPixel({ places }: ChannelPlane, x: number, y: number): boolean {
  return places.length === 4 || places.includes(2 * (y & 1) + (x & 1));
}

/**
 * Gives every place in the 2 × 2 cell the same gain and offset, where they differ by more than noise explains: odd and
 * even columns or rows, or the two greens of a mosaic. Says whether they did.
 */
export function equaliseCells(plane: ChannelPlane): boolean {
  const { data, width, height, places } = plane;
  if (places.length === 1) return false;
  const tonesFrom = (count: number): CellTone[] => cellTones(plane, { x: 0, y: 0, width, height }, places, count);
  const isPatterned = (tones: CellTone[]): boolean => {
    if (tones.length < 2) return false;
    const least = MIN_PATTERN * (tones[1].level - tones[0].level);
    return tones.some(({ departures, error }) =>
      departures.some((d) => Math.abs(d) > Math.max(least, SIGNIFICANCE * error)),
    );
  };
  const tones = isPatterned(tonesFrom(FEW_CELLS)) ? tonesFrom(MANY_CELLS) : [];
  if (!isPatterned(tones)) return false;
  const [dark, light] = tones;
  for (const [k, place] of places.entries()) {
    const [from, to] = [dark.level + dark.departures[k], light.level + light.departures[k]];
    const gain = to > from ? (light.level - dark.level) / (to - from) : 1;
    for (let y = place >> 1; y < height; y += 2) {
      for (let i = y * width + (place & 1); i < (y + 1) * width; i += 2) data[i] = dark.level + gain * (data[i] - from);
    }
  }
  return true;
}

/** Masks the pixels of a mosaic's other colours, and puts in each the mean of its nearest neighbours of this one. */
export function interpolateMosaic(plane: ChannelPlane): void {
  const { data, width, height, places } = plane;
  if (places.length === 4) return;
  const mask = (plane.mask ??= new Uint8Array(data.length));
  const fill = (place: number, isAlongRow: boolean): void => {
    const [step, size] = isAlongRow ? [1, width] : [width, height];
    for (let y = place >> 1; y < height; y += 2) {
      for (let x = place & 1, i = y * width + x; x < width; x += 2, i += 2) {
        const at = isAlongRow ? x : y;
        const [before, after] = [at > 0 ? i - step : i + step, at < size - 1 ? i + step : i - step];
        data[i] = (data[before] + data[after]) / 2;
        mask[i] = Math.max(INTERPOLATED, mask[before], mask[after]);
      }
    }
  };
  // Neighbours above and below lie nearly along the edge. Red and blue have them only once their own rows are whole.
  const whole = places.length === 1 ? [places[0], places[0] ^ 1] : places;
  if (places.length === 1) fill(whole[1], true);
  for (const place of whole) fill(place ^ 2, false);
}

/** Whether a region's brightness changes more from top to bottom than from side to side. */
export function isEdgeHorizontal(picture: Picture, region: Region): boolean {
  // Blocks keep a soft edge above the noise, and an even size gives each the same share of a mosaic's colours.
  const block = 2 * Math.max(1, Math.floor(Math.min(region.width, region.height) / (2 * ORIENTATION_BLOCKS)));
  const { data: means, width: columns, height: rows } = blockMeans(picture, region, block);
  // In a dim picture, a hot pixel would outweigh the whole edge.
  const ceiling = quantile(
    means.map((value) => value || 0),
    1 - MAX_HOT_BLOCKS,
  );
  for (let i = 0; i < means.length; i++) means[i] = Math.min(means[i], ceiling);
  let excess = 0;
  for (let row = 1; row < rows; row++) {
    for (let i = row * columns + 1; i < (row + 1) * columns; i++) {
      const rising = means[i] - means[i - columns - 1];
      const falling = means[i - 1] - means[i - columns];
      // The product of the diagonal differences (Roberts' cross) is the vertical gradient squared less the horizontal one.
      excess += rising * falling || 0;
    }
  }
  return excess > 0;
}

/** The mean brightness of a region's square blocks. Samples that are not finite do not count. */
export function blockMeans({ data, width, channels = 1 }: Samples, region: Region, block: number): Plane {
  const [columns, rows] = [(region.width / block) | 0, (region.height / block) | 0];
  const means = new Float32Array(columns * rows);
  const colours = channels < 3 ? 1 : 3;
  for (let i = 0; i < means.length; i++) {
    const corner = (region.y + block * ((i / columns) | 0)) * width + region.x + block * (i % columns);
    let sum = 0;
    let count = 0;
    for (let start = corner; start < corner + block * width; start += width) {
      for (let k = start * channels, end = k + block * channels; k < end; k += channels) {
        const value = colours === 1 ? data[k] : data[k] + data[k + 1] + data[k + 2];
        if (!Number.isFinite(value)) continue;
        sum += value;
        count++;
      }
    }
    means[i] = sum / count;
  }
  return { data: means, width: columns, height: rows };
}
