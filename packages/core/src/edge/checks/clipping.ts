import type { MtfWarning } from '../../model/warning.js';
import type { Picture } from '../image/picture.js';
import type { ChannelPlane } from '../image/plane.js';
import { saturationOf } from '../image/saturation.js';
import { extremesOf, spreadEvenly } from '../numerics/statistics.js';
import type { Edge } from '../trace/find-edge.js';

/** The share of a region's pixels that may sit at a limit. */
const MAX_CLIPPED = 0.02;
/** Enough pixels, and enough rows beside the edge, to tell that share to half a percent. */
const MAX_PIXELS = 1000;
const MAX_ROWS = 60;
/** A pile at some other level is one whole tone if it holds this share of the region, and leaves as much. */
const MIN_TONE_SHARE = 0.2;
/** A tone is noisy if its commonest value has under this share of its pixels. */
const MAX_SHARE_AT_ONE_LEVEL = 0.25;
const CURE = 'the exposure, or use a chart of lower contrast.';

function storedSample({ data, channels }: Picture, plane: ChannelPlane, channel: number, x: number, y: number): number {
  return data[(plane.corner + y * plane.along + x * plane.across) * channels + (channels < 3 ? 0 : channel)];
}

/** Some of a region's stored samples in one channel, without the pixels that its plane leaves out. */
function someSamples(picture: Picture, plane: ChannelPlane, channel: number): number[] {
  const { width, height, mask, places } = plane;
  const count = Math.min(width * height, (4 * MAX_PIXELS) / places.length);
  const samples: number[] = [];
  for (let k = 0; k < count; k++) {
    const [x, y] = [spreadEvenly(k, width), Math.floor((k * height) / count)];
    if (!mask?.[y * width + x]) samples.push(storedSample(picture, plane, channel, x, y));
  }
  return samples;
}

/** Those within the reach of the blur. */
export function samplesBeside(
  picture: Picture,
  plane: ChannelPlane,
  channel: number,
  { trace, reach }: Edge,
): number[] {
  const { width, mask } = plane;
  const samples: number[] = [];
  for (let place = 0; place < trace.rows.length; place += Math.max(1, trace.rows.length / MAX_ROWS)) {
    const y = trace.rows[place | 0];
    const column = trace.path.at(y);
    for (let x = Math.max(0, Math.ceil(column - reach)); x <= Math.min(width - 1, column + reach); x++) {
      if (!mask?.[y * width + x]) samples.push(storedSample(picture, plane, channel, x, y));
    }
  }
  return samples;
}

/**
 * Warns when a tone lies at the end of the sensor's range, which cuts off the blur and makes an edge look sharp, or
 * when only the overshoot of sharpening does. `where` names the channel, if there are several.
 */
export function clipping(
  picture: Picture,
  plane: ChannelPlane,
  channel: number,
  edge: Edge,
  where: string,
): MtfWarning | undefined {
  const whole = clippedEnd(someSamples(picture, plane, channel), picture, true);
  const clipped = whole ?? clippedEnd(samplesBeside(picture, plane, channel, edge), picture, false);
  if (!clipped) return undefined;
  const [area, effect] = whole
    ? ['the region', 'so the SFR reads too high']
    : ['the pixels beside the edge', 'which distorts the SFR'];
  const message =
    `Clipping holds ${Math.round(100 * clipped.share)}% of ${area} at ${Number(clipped.level.toPrecision(6))}` +
    `${where}, ${effect}. ${clipped.isTop ? 'Lower' : 'Raise'} ${CURE}`;
  return { code: 'clipped', message };
}

function clippedEnd(
  samples: number[],
  { maxValue, isInteger }: Picture,
  isWhole: boolean,
): { level: number; share: number; isTop: boolean } | undefined {
  const shareAt = (level: number): number =>
    samples.reduce((count, sample) => count + +(sample === level), 0) / samples.length;
  for (const isTop of [true, false]) {
    // The bottom of the range is the top of the negative picture, whose full scale is 0.
    const pile = saturationOf(
      isTop ? { data: samples, maxValue } : { data: samples.map((sample) => -sample), maxValue: 0 },
    );
    const level = pile && !isTop ? 0 - pile.level : pile?.level;
    if (!isTop && isInteger && shareAt(0) > MAX_CLIPPED) return { level: 0, share: shareAt(0), isTop };
    if (!pile || level === undefined) continue;
    const share = pile.count / samples.length;
    // At a level of no known meaning, clipping shows as one tone with no noise while the other has some.
    const isOneTone = isWhole && share > MIN_TONE_SHARE && share < 1 - MIN_TONE_SHARE;
    const isClipped = pile.isFullScale ? share > MAX_CLIPPED : isOneTone && isOtherToneNoisy(samples, level);
    if (isClipped) return { level, share, isTop };
  }
  return undefined;
}

/** Whether the samples of the tone that lies opposite to a `level` spread over many values. */
function isOtherToneNoisy(samples: number[], level: number): boolean {
  const [least, greatest] = extremesOf(samples);
  const others = samples.filter((sample) => Math.abs(sample - level) > (greatest - least) / 2);
  const counts = new Map<number, number>();
  for (const sample of others) counts.set(sample, (counts.get(sample) ?? 0) + 1);
  return Math.max(...counts.values()) < MAX_SHARE_AT_ONE_LEVEL * others.length;
}
