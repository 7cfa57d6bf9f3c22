import type { Raster } from './raster.js';

/** The first guess comes from a band along the border, this share of the frame wide. */
const BAND = 1 / 8;
/** A sample further than this many standard deviations from the level is a hot or dead pixel, or light. */
const OUTLIER = 5;
/** A cell whose mean is this many standard errors above the level holds light. Noise passes for that in 1 cell of 4000. */
const LIT = 3.5;
/** Cells have this side at least, and more where the frame is over 64 of them across. */
const SMALLEST_CELL = 4;
/** The wings are allowed for when their fit is this many standard errors from 0. */
const WINGS = 2.5;
/** Real wings do not fall exactly as 1/r³, so this share of the allowance for them is in doubt. */
const WING_DOUBT = 0.25;
/** The wings are outlined at these heights above the level, in counts. The lower is clear of noise that is too weak to dither. */
const CONTOURS = [2.5, 10];
/** The area within a contour of wings that fall as 1/r³ grows as this power of its faintness, and few wings are wider. */
const WIDEST_WINGS = 2 / 3;
/** The logistic curve of this slope is within 0.01 of the normal distribution (Haley, 1952). */
const LOGISTIC_SLOPE = 1.702;
/** A frame that spans fewer of its own smallest steps than this is a drawn shape, and its step is no count. */
const FEWEST_COUNTS = 16;

export interface Background {
  level: number;
  /** How far `level` may be off under the PSF: twice its standard error, or more where the ground is uneven. */
  error: number;
  /** The standard deviation of a dark sample. */
  noise: number;
  /** The size of a count, and the share of rounding's bias that the noise leaves: 1 with none, and 0 from about half a count. */
  rounding: { step: number; share: number };
  /** The wings are this over the cube of the distance from the peak, in samples. It is 0 where none show. */
  wings: number;
}

/**
 * The level under a PSF, as the mean of all that is dark. A median would be a whole count, and a fraction of a count on
 * every pixel can outweigh the PSF. A diffraction image's wings fall as 1/r³ (Born and Wolf, section 8.5.2) and reach
 * everywhere, so where they show they are fitted along with the level.
 */
export function estimateBackground(frame: Raster, peak: { row: number; column: number }): Background {
  const { width, height, at } = frame;
  const rough = borderLevel(frame);
  const isDark = darkMask(frame, rough);
  const sums = { count: 0, value: 0, square: 0, wing: 0, wingSquare: 0, product: 0, under: 0, over: 0 };
  const quarters = [0, 1, 2, 3].map(() => ({ count: 0, value: 0, wing: 0 }));
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const value = at(row, column) - rough.level;
      if (!(Math.abs(value) <= rough.reach) || !isDark(row, column)) continue;
      const square = 1 + (row - peak.row) ** 2 + (column - peak.column) ** 2;
      const wing = 1 / (square * Math.sqrt(square));
      const quarter = quarters[(2 * row < height ? 0 : 2) + (2 * column < width ? 0 : 1)];
      quarter.count++;
      quarter.value += value;
      quarter.wing += wing;
      sums.count++;
      if (at(row, column) < rough.median) sums.under++;
      if (at(row, column) > rough.median) sums.over++;
      sums.value += value;
      sums.square += value * value;
      sums.wing += wing;
      sums.wingSquare += wing * wing;
      sums.product += wing * value;
    }
  }
  const { count } = sums;
  if (count < 2)
    return { level: rough.level, error: rough.reach, noise: rough.noise, rounding: { step: 0, share: 0 }, wings: 0 };

  const [mean, meanWing] = [sums.value / count, sums.wing / count];
  const variance = Math.max(sums.square / count - mean ** 2, 0);
  const wingSpread = sums.wingSquare - count * meanWing ** 2;
  const fitted = (sums.product - count * mean * meanWing) / wingSpread;
  const slope = fitted > WINGS * Math.sqrt(variance / wingSpread) ? fitted : 0;
  const standardError = Math.sqrt(variance * (1 / count + (slope && meanWing ** 2 / wingSpread)));
  const levels = quarters
    .filter((part) => part.count > count / 16)
    .map((part) => (part.value - slope * part.wing) / part.count);
  // Noise alone spreads the levels of the quarters over about four standard errors.
  const unevenness = (Math.max(...levels) - Math.min(...levels)) / 4;
  // Wings that are too faint to be allowed for may be there all the same.
  const wingDoubt = slope ? WING_DOUBT * slope : Math.max(fitted || 0, 0);
  return {
    level: rough.level + mean - slope * meanWing,
    error: Math.max(2 * standardError, unevenness) + wingDoubt * meanWing,
    noise: Math.sqrt(variance),
    rounding: { step: countStep(frame, rough.median), share: undithered(sums.under / count, sums.over / count) },
    wings: slope,
  };
}

/**
 * The light that rounding to whole counts may have added to or hidden from `data`, whose background is subtracted. It
 * moves all dark samples alike, by up to half a count, which the level takes in. Those that are lit it does not move, so
 * they are off by as much. Wings whose area A grows as the power p of their faintness hold A / (1 − p) of such samples.
 */
export function roundedLight(data: Float64Array, { step, share }: Background['rounding']): number {
  const [outer, inner] = CONTOURS.map((counts) =>
    data.reduce((area, value) => area + Number(value > counts * step), 0),
  );
  const power = Math.min(Math.log(outer / inner) / Math.log(CONTOURS[1] / CONTOURS[0]), WIDEST_WINGS);
  const areaAboveHalf = outer * (CONTOURS[0] / 0.5) ** power;
  return 0.5 * step * share * Math.min(areaAboveHalf / (1 - power), data.length);
}

/** The least step from the median, or 0 for a drawn shape. */
function countStep({ width, height, at }: Raster, median: number): number {
  let [step, range] = [Infinity, 0];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const distance = Math.abs(at(row, column) - median);
      if (distance > 0) [step, range] = [Math.min(step, distance), Math.max(range, distance)];
    }
  }
  return range >= FEWEST_COUNTS * step ? step : 0;
}

/**
 * Gaussian noise of σ counts dithers rounding's bias away as exp(−2π²σ²), which is its characteristic function at one
 * cycle per count. The shares of dark samples under and over the median count tell how many σ wide that count is.
 */
function undithered(under: number, over: number): number {
  const deviate = (tail: number): number => Math.log((1 - tail) / tail) / LOGISTIC_SLOPE;
  return Math.exp((-2 * Math.PI ** 2) / (deviate(under) + deviate(over)) ** 2);
}

interface RoughLevel {
  median: number;
  level: number;
  noise: number;
  /** How far from the level a dark sample may be. */
  reach: number;
}

function borderLevel({ width, height, at }: Raster): RoughLevel {
  const [across, down] = [Math.ceil(BAND * width), Math.ceil(BAND * height)];
  const stride = Math.ceil(Math.max(width, height) / 512);
  const band: number[] = [];
  for (let row = 0; row < height; row += stride) {
    for (let column = 0; column < width; column += stride) {
      const isInside = row >= down && row < height - down && column >= across && column < width - across;
      if (!isInside && Number.isFinite(at(row, column))) band.push(at(row, column));
    }
  }
  const sorted = Float64Array.from(band).sort();
  const quantile = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))] ?? 0;
  let level = quantile(0.5);
  // Noise of under a count shows only in the tails, as samples one count off. Hot pixels share no one value.
  const step = (side: number): number => {
    const k = side < 0 ? sorted.indexOf(level) - 1 : sorted.lastIndexOf(level) + 1;
    return sorted[k] === sorted[k + 2 * side] ? Math.abs(sorted[k] - level) || Infinity : Infinity;
  };
  const quantum = Math.min(step(-1), step(1));
  const leastReach = quantum < Infinity ? 2.5 * quantum : 0;
  let noise = (quantile(0.84) - quantile(0.16)) / 2;
  for (let pass = 0; pass < 3; pass++) {
    const reach = Math.max(OUTLIER * noise, leastReach);
    const kept = sorted.filter((value) => Math.abs(value - level) <= reach);
    const offset = kept.reduce((sum, value) => sum + value - level, 0) / kept.length || 0;
    level += offset;
    noise = Math.sqrt(kept.reduce((sum, value) => sum + (value - level) ** 2, 0) / kept.length) || 0;
  }
  return { median: quantile(0.5), level, noise, reach: Math.max(OUTLIER * noise, leastReach) };
}

/** Whether a sample is in a cell that holds no light, and that has no neighbour which does. */
function darkMask(
  { width, height, at }: Raster,
  { level, noise, reach }: RoughLevel,
): (row: number, column: number) => boolean {
  const side = Math.max(SMALLEST_CELL, Math.floor(Math.min(width, height) / 64));
  const [across, down] = [Math.ceil(width / side), Math.ceil(height / side)];
  const isNearLight = new Uint8Array((across + 2) * (down + 2));
  for (let y = 0; y < down; y++) {
    for (let x = 0; x < across; x++) {
      let [sum, count, bright] = [0, 0, 0];
      for (let row = y * side; row < Math.min((y + 1) * side, height); row++) {
        for (let column = x * side; column < Math.min((x + 1) * side, width); column++) {
          const value = at(row, column) - level;
          if (value > reach) bright++;
          if (!(Math.abs(value) <= reach)) continue;
          sum += value;
          count++;
        }
      }
      if (bright <= count / 4 && sum <= LIT * noise * Math.sqrt(count)) continue;
      for (let row = y; row < y + 3; row++) isNearLight.fill(1, row * (across + 2) + x, row * (across + 2) + x + 3);
    }
  }
  return (row, column) => !isNearLight[(Math.floor(row / side) + 1) * (across + 2) + Math.floor(column / side) + 1];
}
