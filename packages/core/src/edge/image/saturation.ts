import type { ImageInput } from './image.js';

/** A level at which a picture's samples pile up, because the sensor could count no further. */
export interface Saturation {
  level: number;
  /** The number of samples at that level. */
  count: number;
  /** Whether the level is full scale, or that of fewer bits. If not, it is a flat top at a level of no known meaning. */
  isFullScale: boolean;
}

type Samples = Pick<ImageInput, 'data' | 'channels' | 'maxValue'>;

/** A peak that is scaled to fill the range reaches full scale too, on four samples when it lies between them. */
const MOST_AT_PEAK = 4;
/** The sample beside a peak that is sampled at the Nyquist rate or finer has at least this share of its height. */
const LEAST_SHOULDER = 0.5;
/** Over this many counts, three samples of a peak are not equal by chance. */
const FEWEST_LEVELS = 1000;
/** A computed ring has its crest on as many as eight samples, by symmetry. */
const MOST_AT_CREST = 8;
/** The bands under the top, as shares of the range, in which the approach to it is counted. */
const NARROW_BAND = 0.002;
const WIDE_BAND = 0.05;
/**
 * The share of the wide band's samples that may lie in the narrow one. A slope that is cut off puts 0.04 there, and a
 * Gaussian edge that settles on its tone 0.5 or more.
 */
const MAX_CROWDING = 0.3;

/**
 * Finds whether a picture is saturated: at its `maxValue`, at the full scale of a camera of 10 bits or more, shifted up
 * or not, or in a flat top at any other level. Alpha and samples that are not finite are passed over.
 */
export function saturationOf(image: Samples): Saturation | undefined {
  const { data, channels = 1, maxValue } = image;
  const colours = channels < 3 ? 1 : 3;
  let [lowest, level, count] = [Infinity, -Infinity, 0];
  for (let pixel = 0; pixel < data.length; pixel += channels) {
    for (let i = pixel; i < pixel + colours; i++) {
      const sample = data[i];
      if (!Number.isFinite(sample)) continue;
      if (sample < lowest) lowest = sample;
      if (sample > level) [level, count] = [sample, 0];
      if (sample === level) count++;
    }
  }
  const isFullScale = level === maxValue || /^1{10,}0*$/.test(level.toString(2));
  if (count <= (isFullScale ? MOST_AT_PEAK : MOST_AT_CREST)) {
    const found = { level, count, isFullScale };
    return level > 1 && isClippedPeak(image, found, lowest) ? found : undefined;
  }
  // Computed values may settle on 1, but counts that reach full scale are clipped however they got there.
  if (isFullScale && level > 1) return { level, count, isFullScale };

  let [inNarrow, inWide] = [0, 0];
  for (let pixel = 0; pixel < data.length; pixel += channels) {
    for (let i = pixel; i < pixel + colours; i++) {
      const depth = (level - data[i]) / (level - lowest);
      if (depth > 0 && depth <= NARROW_BAND) inNarrow++;
      if (depth > 0 && depth <= WIDE_BAND) inWide++;
    }
  }
  const isCutOff = level > lowest && inNarrow <= MAX_CROWDING * inWide && (isFullScale || count > inWide);
  return isCutOff ? { level, count, isFullScale } : undefined;
}

/**
 * Whether a few samples at the top are a narrow peak that was cut off, rather than hot pixels or a peak that was scaled
 * to fill the range. Scaling ties samples only by symmetry, which ties those of the next level too. A lone sample counts
 * only at the limit of a camera with fewer bits than its file, and over a ground that has noise.
 */
function isClippedPeak(
  { data, channels = 1, maxValue }: Samples,
  { level, count, isFullScale }: Saturation,
  lowest: number,
): boolean {
  const colours = channels < 3 ? 1 : 3;
  let [next, atNext, atLowest] = [-Infinity, 0, 0];
  for (let pixel = 0; pixel < data.length; pixel += channels) {
    for (let i = pixel; i < pixel + colours; i++) {
      if (data[i] > next && data[i] < level) [next, atNext] = [data[i], 0];
      if (data[i] === next) atNext++;
      if (data[i] === lowest) atLowest++;
    }
  }
  if (next - lowest < LEAST_SHOULDER * (level - lowest)) return false;
  if (!isFullScale) return count > 2 && atNext === 1 && level - lowest > FEWEST_LEVELS;
  return count > 1 ? atNext < count : level !== maxValue && atLowest < (colours * data.length) / channels / 2;
}
