import type { MtfWarning } from '../../model/warning.js';
import type { Region } from '../image/image.js';
import type { Picture } from '../image/picture.js';
import { extremesOf, quantile } from '../statistics.js';
import type { TracedEdge } from '../trace/survey.js';

/** The share of a region's pixels that may sit at a limit. */
const MAX_CLIPPED = 0.02;
/** Enough pixels to tell that share by. */
const MAX_PIXELS = 1500;
const MAX_ROWS = 60;
const CHANNEL_NAMES = ['red', 'green', 'blue'];

/**
 * Warns when a tone lies at the end of the sensor's range, which cuts off the blur and makes an edge look sharp, or
 * when only the overshoot of sharpening does.
 */
export function clippingWarnings(picture: Picture, region: Region, edge: TracedEdge, isTurned: boolean): MtfWarning[] {
  const { data, channels } = picture;
  const areas = [
    { name: 'of the region', effect: 'so the SFR reads too high', isWhole: true, indices: someOf(picture, region) },
    {
      name: 'of the pixels beside the edge',
      effect: 'which distorts the SFR',
      isWhole: false,
      indices: beside(picture, region, edge, isTurned),
    },
  ];
  for (const { name, effect, isWhole, indices } of areas) {
    const samples = new Float64Array(indices.length);
    for (let channel = 0; channel < (channels < 3 ? 1 : 3); channel++) {
      for (let i = 0; i < samples.length; i++) samples[i] = data[indices[i] * channels + channel];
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

/** Some of a region's pixels, by their numbers in the picture. */
function someOf(picture: Picture, { x, y, width, height }: Region): number[] {
  // A stride that is no whole number does not keep to the same few columns.
  const stride = Math.max(1, (width * height) / (MAX_PIXELS + 0.618));
  const pixels: number[] = [];
  for (let place = 0; place < width * height; place += stride) {
    const row = (place / width) | 0;
    pixels.push((y + row) * picture.width + x + (place | 0) - row * width);
  }
  return pixels;
}

/** Those within the reach of the blur. */
function beside({ width }: Picture, region: Region, edge: TracedEdge, isTurned: boolean): number[] {
  const { trace, reach, plane } = edge;
  const corner = region.y * width + region.x + (isTurned ? region.width - 1 : 0);
  const [across, along] = isTurned ? [width, -1] : [1, width];
  const pixels: number[] = [];
  for (let place = 0; place < trace.rows.length; place += Math.max(1, trace.rows.length / MAX_ROWS)) {
    const row = trace.rows[place | 0];
    const column = trace.path.at(row);
    const last = Math.min(plane.width - 1, column + reach);
    for (let x = Math.max(0, Math.ceil(column - reach)); x <= last; x++) pixels.push(corner + row * along + x * across);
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
    const isTop = value > other || value === maxValue;
    // 10 to 14 bits are often stored in 16 with nothing to say so, either as they are or shifted up.
    const isFullScale = value === maxValue || (isInteger && isTop && value >= 1023 && isAllOnes(value));
    const isLimit = isFullScale || (value === 0 && !isTop);
    const share = isLimit || isWhole ? shareWithin(value, 0) : 0;
    if (share <= MAX_CLIPPED) continue;
    // A computed picture may settle on 0 or 1, but it gets there gradually.
    const nearShare = shareWithin(value, 0.002 * range) - share;
    const isAbrupt = nearShare < 0.3 * (shareWithin(value, 0.05 * range) - share);
    // At any other level, clipping shows as one tone with no noise while the other has some.
    const otherTone = (): number => quantile(samples, isTop ? (1 - share) / 2 : (1 + share) / 2);
    const isLevelled = share > 0.2 && share < 0.8 && shareWithin(otherTone(), 0) < 0.25 * (1 - share);
    if (isLimit ? isInteger || isAbrupt : isLevelled && isAbrupt) return { value, share, isTop };
  }
  return undefined;
}

/** Whether a number is ten or more binary ones, followed by any zeros. */
function isAllOnes(value: number): boolean {
  return /^1{10,}0*$/.test(value.toString(2));
}
