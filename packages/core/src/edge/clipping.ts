import type { MtfWarning } from '../data/warning.js';
import type { Region } from './image.js';
import type { Picture } from './picture.js';
import { extremesOf, quantile } from './statistics.js';

/** The share of a region's pixels that may sit at a limit. */
const MAX_CLIPPED = 0.02;
/** Enough pixels to tell that share by. */
const MAX_PIXELS = 2500;
const CHANNEL_NAMES = ['red', 'green', 'blue'];

/** Warns when a tone lies at the end of the sensor's range, which cuts off the blur and makes an edge look sharp. */
export function clippingWarnings(picture: Picture, region: Region): MtfWarning[] {
  const isColour = picture.channels >= 3;
  for (let channel = 0; channel < (isColour ? 3 : 1); channel++) {
    const clipped = clippedEnd(sampleRegion(picture, region, channel), picture);
    if (!clipped) continue;
    const message =
      `${Math.round(100 * clipped.share)}% of the region${isColour ? `'s ${CHANNEL_NAMES[channel]} channel` : ''} ` +
      `is clipped at ${Number(clipped.value.toPrecision(6))}, so the SFR reads too high. ` +
      `${clipped.isTop ? 'Lower' : 'Raise'} the exposure, or use a chart of lower contrast.`;
    return [{ code: 'clipped', message }];
  }
  return [];
}

function sampleRegion({ data, width, channels }: Picture, region: Region, channel: number): Float64Array {
  // A stride that is no whole number does not keep to the same few columns.
  const stride = Math.max(1, (region.width * region.height) / (MAX_PIXELS + 0.618));
  const samples = new Float64Array(Math.floor((region.width * region.height) / stride));
  for (let i = 0; i < samples.length; i++) {
    const pixel = Math.floor(i * stride);
    const y = Math.floor(pixel / region.width);
    samples[i] = data[((region.y + y) * width + region.x + pixel - y * region.width) * channels + channel];
  }
  return samples;
}

function clippedEnd(
  samples: Float64Array,
  { maxValue, isInteger }: Picture,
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
    const isLevelled = share > 0.2 && share < 0.8 && shareWithin(otherTone(), 0) < 0.25 * (1 - share);
    if (isLimit ? isInteger || isAbrupt : isLevelled && isAbrupt) return { value, share, isTop };
  }
  return undefined;
}

/** Whether a number is ten or more binary ones, followed by any zeros. */
function isAllOnes(value: number): boolean {
  return /^1{10,}0*$/.test(value.toString(2));
}
