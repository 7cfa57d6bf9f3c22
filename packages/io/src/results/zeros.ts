import type { MtfWarning } from '@mtf-kit/core';
import type { Reading } from '../options/reading.js';
import type { Raster } from './raster.js';

/** A rounded map passes through 0 by steps of a level or two. A rim is a step of more levels than this. */
const RIM_LEVELS = 3;
/** A wavefront that stays at 0 for this many samples is too flat to leave it by two levels. */
const FLAT_RUN = 5;
/** Steps down and across: along rows, columns and both diagonals. */
const DIRECTIONS = [
  [0, 1],
  [1, 0],
  [1, 1],
  [1, -1],
];
/** Fewer samples than this in a line are chance, not a vane. */
const SHORTEST_VANE = 8;
/** An obscuration of this share of the frame moves the MTF by about 0.01. */
const NOTABLE_AREA = 0.01;

/** What is known of a map's zeros before looking at them. */
export interface ZeroConvention {
  /** Whether the format itself writes 0 outside the pupil, so that nothing is assumed. */
  isStated?: boolean;
  /** Whether a sample lies within the pupil's nominal outline, where the file gives one. */
  isWithin?: (row: number, column: number) => boolean;
}

/** A copy of a map, with its samples counted row by row. */
interface Samples {
  data: Float64Array;
  width: number;
  /** NaN beyond the border. */
  at: Raster['at'];
}

/** A map's exact zeros, by what their neighbours show them to be. */
interface Zeros {
  /** Around the pupil, and in regions within it that end at a step. */
  outside: number[];
  /** In thin lines across which the wavefront jumps. */
  vanes: number[];
  /** How many lie in regions that a rounded wavefront could have passed through. */
  doubtful: number;
}

/**
 * A map with NaN where its exact zeros mark what lies outside the pupil: around it, and in regions within it. A
 * wavefront also passes through 0, along lines, and those stay open. So does a map that is all zeros.
 */
export function withoutOutsideZeros(
  map: Raster,
  reading: Reading,
  convention: ZeroConvention = {},
): { at: Raster['at']; warnings: MtfWarning[] } {
  const { width, height } = map;
  const { isStated, isWithin } = convention;
  const data = Float64Array.from({ length: width * height }, (_, i) => map.at(Math.floor(i / width), i % width));
  const at = (row: number, column: number): number =>
    column >= 0 && column < width ? (data[row * width + column] ?? NaN) : NaN;
  const close = (indices: readonly number[]): void => indices.forEach((index) => (data[index] = NaN));
  if (!data.includes(0)) return { at, warnings: [] };
  if (!data.some(Boolean) || reading.given.zeros === 'open') {
    if (data.some(Boolean)) reading.use('zeros');
    if (isWithin) close(zerosWhere({ data, width, at }, (row, column) => !isWithin(row, column)));
    return { at, warnings: [] };
  }

  const zeros = sortZeros({ data, width, at }, convention);
  const { outside, vanes } = zeros;
  const isAsked = outside.length + vanes.length > 0 && reading.use('zeros') !== undefined;
  // A file that writes 0 around its pupil writes it under its vanes too, but Zemax's lines of zeros are wavefront.
  const closesVanes = isAsked || (outside.length > 0 && !isStated && vanes.length >= SHORTEST_VANE);
  close(closesVanes ? [...outside, ...vanes] : outside);
  const isSettled = isStated || outside.length === 0 || reading.given.obscuration !== undefined;
  const doubtful = isSettled || zeros.doubtful < NOTABLE_AREA * data.length ? 0 : zeros.doubtful;
  const untold = { outside: isStated || isAsked ? [] : outside, vanes: closesVanes ? [] : vanes, doubtful };
  return { at, warnings: zeroWarnings(untold, reading) };
}

function zerosWhere({ data, width }: Samples, test: (row: number, column: number) => boolean): number[] {
  const found: number[] = [];
  data.forEach((value, index) => value === 0 && test(Math.floor(index / width), index % width) && found.push(index));
  return found;
}

function sortZeros(samples: Samples, { isStated, isWithin }: ZeroConvention): Zeros {
  const { data, width, at } = samples;
  const level = levelOf(data);
  const vanes = zerosWhere(samples, (row, column) => isCut(at, row, column, RIM_LEVELS * level));
  // A region is made of blocks of 2 × 2 zeros, which a line has none of.
  const inBlock = new Uint8Array(data.length);
  const startsBlock = (row: number, column: number): boolean =>
    at(row + 1, column) === 0 && at(row, column + 1) === 0 && at(row + 1, column + 1) === 0;
  for (const index of zerosWhere(samples, startsBlock))
    for (const step of [0, 1, width, width + 1]) inBlock[index + step] = 1;
  if (!isStated && !inBlock.includes(1)) return { outside: [], vanes, doubtful: 0 };

  const isEnclosed = enclosure(data, width);
  const isOnLine = (index: number): boolean => data[index] === 0 && !inBlock[index] && isEnclosed(index);
  // The last sample of a line of zeros has none beyond it to enclose it.
  const endsLine = (row: number, column: number): boolean =>
    (isWithin?.(row, column) ?? false) &&
    [-1, 0, 1].some((down) => [-1, 0, 1].some((across) => isOnLine((row + down) * width + column + across)));
  const around = zerosWhere(samples, (row, column) => !isEnclosed(row * width + column) && !endsLine(row, column));
  const isBetweenSteps = betweenSteps(samples, level);
  const within = zerosWhere(samples, (row, column) => inBlock[row * width + column] === 1).filter(isEnclosed);
  const holes = within.filter((index) => isBetweenSteps[index]);
  return { outside: around.concat(holes), vanes, doubtful: within.length - holes.length };
}

/**
 * Marks the zeros on each straight run that ends at a step both ways. A rounded wavefront leaves its own zeros by one
 * level, so their bands stay unmarked even where they run into an obscuration.
 */
function betweenSteps(samples: Samples, level: number): Uint8Array {
  const { data, width, at } = samples;
  const marks = new Uint8Array(data.length);
  for (const [down, across] of DIRECTIONS) {
    for (const start of zerosWhere(samples, (row, column) => Boolean(at(row - down, column - across)))) {
      const along = (k: number): number => at(Math.floor(start / width) + k * down, (start % width) + k * across);
      let length = 1;
      while (along(length) === 0) length++;
      const lowest = Math.min(Math.abs(along(-1)), Math.abs(along(length))) / level;
      if (!(Math.round(lowest) >= (length < FLAT_RUN ? RIM_LEVELS : 2))) continue;
      for (let k = 0; k < length; k++) marks[start + k * (down * width + across)] = 1;
    }
  }
  return marks;
}

/** Tells whether a sample has numbers other than 0 on both sides of it, along its row or its column. */
function enclosure(data: Float64Array, width: number): (index: number) => boolean {
  const height = data.length / width;
  const [left, top] = [new Int32Array(height).fill(width), new Int32Array(width).fill(height)];
  const [right, bottom] = [new Int32Array(height), new Int32Array(width)];
  data.forEach((value, index) => {
    if (!value) return;
    const [row, column] = [Math.floor(index / width), index % width];
    [left[row], right[row]] = [Math.min(left[row], column), column];
    [top[column], bottom[column]] = [Math.min(top[column], row), row];
  });
  return (index) => {
    const [row, column] = [Math.floor(index / width), index % width];
    return (left[row] < column && column < right[row]) || (top[column] < row && row < bottom[column]);
  };
}

/** The step to which a map was rounded: the least difference between its values. */
function levelOf(data: Float64Array): number {
  const sorted = data.filter(Boolean).sort();
  const least = sorted.reduce(
    (step, value, i) => (value > sorted[i - 1] ? Math.min(step, value - sorted[i - 1]) : step),
    Infinity,
  );
  return least === Infinity ? 0 : least;
}

/** Whether a 0 cuts through a wavefront that, continued from either side, would pass well clear of it. */
function isCut(at: Raster['at'], row: number, column: number, rim: number): boolean {
  return DIRECTIONS.slice(0, 2).some(([down, across]) => {
    const [far, near, next, beyond] = [-2, -1, 1, 2].map((k) => at(row + k * down, column + k * across));
    const carriesOn = (first: number, second: number): boolean =>
      Math.abs(first) > rim && Math.abs(second - first) < Math.abs(first) / 2;
    return near * next > 0 && carriesOn(near, far) && carriesOn(next, beyond);
  });
}

function zeroWarnings({ outside, vanes, doubtful }: Zeros, reading: Reading): MtfWarning[] {
  const warnings: MtfWarning[] = [];
  if (outside.length > 0) {
    const choice = `${outside.length} samples in regions of exact zeros were taken as outside the pupil.`;
    reading.assume('zeros', 'outside', choice);
    const message = `${choice} Set zeros to outside to confirm that, or to open if light passes there.`;
    warnings.push({ code: 'zeros-outside', message, option: 'zeros' });
  }
  if (vanes.length >= SHORTEST_VANE) {
    const message = `${vanes.length} zeros in thin lines were left open, though the wavefront jumps there. If they are vanes, set zeros to outside.`;
    warnings.push({ code: 'zeros-open', message, option: 'zeros', suggested: 'outside' });
  } else if (doubtful > 0) {
    const message = `${doubtful} zeros within the pupil were left open, since the map is rounded too coarsely to tell them from its wavefront. If they are obscured, write NaN there or give obscuration; if not, set obscuration to 0.`;
    warnings.push({ code: 'zeros-open', message, option: 'obscuration' });
  }
  return warnings;
}
