import type { MtfWarning } from '@mtf-kit/core';
import type { Reading } from '../options/reading.js';
import { connectedRegions } from './appearance.js';
import type { Raster } from './raster.js';

/** A rounded map passes through 0 by steps of a level or two. A rim is a step of more levels than this. */
const RIM_LEVELS = 3;
/** Fewer samples than this in a line are chance, not a vane. */
const SHORTEST_VANE = 8;

/** What is known of a map's zeros before looking at them. */
export interface ZeroConvention {
  /** Whether the format itself writes 0 outside the pupil, so that nothing is assumed. */
  isStated?: boolean;
  /** Whether a sample lies within the pupil's nominal outline, where the file gives one. */
  isWithin?: (row: number, column: number) => boolean;
}

/**
 * A map with NaN where its exact zeros mark what lies outside the pupil: around it, and in regions within it. A
 * wavefront also passes through 0, along lines, and those stay open. So does a map that is all zeros.
 */
export function withoutOutsideZeros(
  map: Raster,
  reading: Reading,
  { isStated = false, isWithin }: ZeroConvention = {},
): { at: Raster['at']; warnings: MtfWarning[] } {
  const { width, height } = map;
  const data = Float64Array.from({ length: width * height }, (_, i) => map.at(Math.floor(i / width), i % width));
  const at = (row: number, column: number): number =>
    column >= 0 && column < width ? (data[row * width + column] ?? NaN) : NaN;
  const close = (indices: readonly number[]): void => indices.forEach((index) => (data[index] = NaN));
  const zeros: number[] = [];
  data.forEach((value, index) => value === 0 && zeros.push(index));
  const isOnZero = (test: (row: number, column: number) => boolean) => (index: number) =>
    data[index] === 0 && test(Math.floor(index / width), index % width);
  if (zeros.length === 0) return { at, warnings: [] };
  if (!data.some(Boolean) || reading.given.zeros === 'open') {
    if (data.some(Boolean)) reading.use('zeros');
    if (isWithin) close(zeros.filter(isOnZero((row, column) => !isWithin(row, column))));
    return { at, warnings: [] };
  }

  const inBlock = isOnZero((row, column) =>
    [-1, 1].some((down) =>
      [-1, 1].some(
        (across) =>
          at(row + down, column) === 0 && at(row, column + across) === 0 && at(row + down, column + across) === 0,
      ),
    ),
  );
  const rim = RIM_LEVELS * levelOf(data);
  const isEnclosed = enclosure(data, width);
  const outside: number[] = [];
  if (isStated || zeros.some(inBlock)) {
    // The last sample of a line of zeros has none beyond it to enclose it.
    const continuesLine = isOnZero(
      (row, column) =>
        (isWithin?.(row, column) ?? false) &&
        [-1, 0, 1].some((down) =>
          [-1, 0, 1].some((across) => {
            const next = (row + down) * width + column + across;
            return data[next] === 0 && isEnclosed(next) && !inBlock(next);
          }),
        ),
    );
    const around = zeros.filter((index) => !isEnclosed(index) && !continuesLine(index));
    const mask = new Uint8Array(data.length);
    for (const index of zeros) mask[index] = Number(isEnclosed(index) && inBlock(index));
    const holes = connectedRegions(mask, width).filter((region) => {
      const beside = region.flatMap((i) =>
        [i - width, i + width, i - 1, i + 1].map((next) => data[next]).filter(Boolean),
      );
      return beside.reduce((sum, value) => sum + Math.abs(value), 0) >= rim * beside.length;
    });
    for (const index of [around, ...holes].flat()) outside.push(index);
  }
  const vanes = zeros.filter(isOnZero((row, column) => isCut(at, row, column, rim)));
  close(outside);
  const isAsked = outside.length + vanes.length > 0 && reading.use('zeros') !== undefined;
  if (isAsked) close(vanes);
  const warnings = isAsked ? [] : zeroWarnings(isStated ? 0 : outside.length, vanes.length, reading);
  return { at, warnings };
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
  return [
    [0, 1],
    [1, 0],
  ].some(([down, across]) => {
    const [far, near, next, beyond] = [-2, -1, 1, 2].map((k) => at(row + k * down, column + k * across));
    const carriesOn = (first: number, second: number): boolean =>
      Math.abs(first) > rim && Math.abs(second - first) < Math.abs(first) / 2;
    return near * next > 0 && carriesOn(near, far) && carriesOn(next, beyond);
  });
}

function zeroWarnings(outside: number, vanes: number, reading: Reading): MtfWarning[] {
  const warnings: MtfWarning[] = [];
  if (outside > 0) {
    const choice = `${outside} samples in regions of exact zeros were taken as outside the pupil.`;
    reading.assume('zeros', 'outside', choice);
    const message = `${choice} Set zeros to outside to confirm that, or to open if light passes there.`;
    warnings.push({ code: 'zeros-outside', message, option: 'zeros' });
  }
  if (vanes >= SHORTEST_VANE) {
    const message = `${vanes} zeros in thin lines were left open, though the wavefront jumps there. If they are vanes, set zeros to outside.`;
    warnings.push({ code: 'zeros-open', message, option: 'zeros', suggested: 'outside' });
  }
  return warnings;
}
