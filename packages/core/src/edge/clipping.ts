import type { MtfWarning } from '../data/warning.js';
import type { Region } from './image.js';
import type { Picture } from './picture.js';
import { extremesOf, quantile } from './statistics.js';
import type { TracedEdge } from './survey.js';

/** The share of a region's pixels that may sit at a limit. */
const MAX_CLIPPED = 0.02;
/** Enough pixels to tell that share by. */
const MAX_PIXELS = 2500;
const MAX_ROWS = 60;
const CHANNEL_NAMES = ['red', 'green', 'blue'];

/**
 * Warns when a tone lies at the end of the sensor's range, which cuts off the blur and makes an edge look sharp, or
 * when only the overshoot of sharpening does.
 */
export function clippingWarnings(picture: Picture, region: Region, edge: TracedEdge, isTurned: boolean): MtfWarning[] {
  const { data, width, channels } = picture;
  const indexOf = ([x, y]: Pixel): number => ((region.y + y) * width + region.x + x) * channels;
  const unturn = ([x, y]: Pixel): Pixel => (isTurned ? [region.width - 1 - y, x] : [x, y]);
  const areas = [
    { name: 'of the region', effect: 'so the SFR reads too high', isWhole: true, indices: someOf(region).map(indexOf) },
    {
      name: 'of the pixels beside the edge',
      effect: 'which distorts the SFR',
      isWhole: false,
      indices: beside(edge).map(unturn).map(indexOf),
    },
  ];
  for (const { name, effect, isWhole, indices } of areas) {
    const samples = new Float64Array(indices.length);
    for (let channel = 0; channel < (channels < 3 ? 1 : 3); channel++) {
      for (let i = 0; i < samples.length; i++) samples[i] = data[indices[i] + channel];
      const clipped = clippedEnd(samples, picture, isWhole);
      if (!clipped) continue;
      const message =
        `Clipping holds ${Math.round(100 * clipped.share)}% ${name} at ${Number(clipped.value.toPrecision(6))}` +
        `${channels < 3 ? '' : ` in the ${CHANNEL_NAMES[channel]} channel`}, ${effect}. ` +
        `${clipped.isTop ? 'Lower' : 'Raise'} the exposure, or use a chart of lower contrast.`;
      return [{ code: 'clipped', message }];
    }
  }
  return [];
}

type Pixel = [x: number, y: number];

function someOf({ width, height }: Region): Pixel[] {
  // A stride that is no whole number does not keep to the same few columns.
  const stride = Math.max(1, (width * height) / (MAX_PIXELS + 0.618));
  const pixels: Pixel[] = [];
  for (let place = 0; place < width * height; place += stride)
    pixels.push([Math.floor(place % width), Math.floor(place / width)]);
  return pixels;
}

/** Pixels within the reach of the blur, in the edge's own plane. */
function beside({ trace: { rows, path }, reach, plane }: TracedEdge): Pixel[] {
  const pixels: Pixel[] = [];
  for (let place = 0; place < rows.length; place += Math.max(1, rows.length / MAX_ROWS)) {
    const row = rows[Math.floor(place)];
    const last = Math.min(plane.width - 1, path.at(row) + reach);
    for (let x = Math.max(0, Math.ceil(path.at(row) - reach)); x <= last; x++) pixels.push([x, row]);
  }
  return pixels;
}

function clippedEnd(
  samples: Float64Array,
  { maxValue, isInteger }: Picture,
  isWhole: boolean,
): { value: number; share: number; isTop: boolean } | undefined {
  const [lowest, highest] = extremesOf(samples);
  const range = highest - lowest;
  const shareWithin = (value: number, distance: number): number => {
    let count = 0;
    for (let i = 0; i < samples.length; i++) if (Math.abs(samples[i] - value) <= distance) count++;
    return count / samples.length;
  };

  for (const [value, other] of [
    [highest, lowest],
    [lowest, highest],
  ]) {
    const share = shareWithin(value, 0);
    if (share <= MAX_CLIPPED) continue;
    const isTop = value > other || value === maxValue;
    // 10 to 14 bits are often stored in 16 with nothing to say so, either as they are or shifted up.
    const isFullScale = value === maxValue || (isInteger && isTop && value >= 1023 && isAllOnes(value));
    const isLimit = isFullScale || (value === 0 && !isTop);
    // A computed picture may settle on 0 or 1, but it gets there gradually.
    const nearShare = shareWithin(value, 0.002 * range) - share;
    const isAbrupt = nearShare < 0.3 * (shareWithin(value, 0.05 * range) - share);
    // At any other level, clipping shows as one tone with no noise while the other has some.
    const otherTone = (): number => quantile(samples, isTop ? (1 - share) / 2 : (1 + share) / 2);
    const isLevelled = isWhole && share > 0.2 && share < 0.8 && shareWithin(otherTone(), 0) < 0.25 * (1 - share);
    if (isLimit ? isInteger || isAbrupt : isLevelled && isAbrupt) return { value, share, isTop };
  }
  return undefined;
}

/** Whether a number is ten or more binary ones, followed by any zeros. */
function isAllOnes(value: number): boolean {
  return /^1{10,}0*$/.test(value.toString(2));
}
