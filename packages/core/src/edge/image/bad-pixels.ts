import { quantile, robustDeviation } from '../numerics/statistics.js';
import { noEdge } from './errors.js';
import type { Picture } from './picture.js';
import { BLANK, INTERPOLATED, isOwnPixel, strideOf, type ChannelPlane } from './plane.js';

/** A pixel must be off by this share of the step. In 100 rows, one that is off by less moves the SFR by under 0.003. */
const MIN_DEFECT = 0.1;
/** In a picture that a camera has processed, the ringing of JPEG reaches half of this. Its defects must also stand alone. */
const MIN_ENCODED_DEFECT = 0.25;
/**
 * Under this many times the limit, a pixel must stand alone, by most of its excess. A speck on the chart or a block of
 * a JPEG is as faint, but is blurred into its neighbours.
 */
const CLUMP = 3;
const MIN_LONE_SHARE = 0.75;
/** A notch in a ragged edge is blurred into its row, by more than this share. */
const MAX_STRAY_SHARE = 0.1;
/** It must also be off by this many times the noise around it. Seven leaves the grain of real prints alone. */
const DEFECT_SIGMAS = 7;
/** The pixels of the same colour, each way, over which that noise is taken. */
const NEIGHBOURHOOD = 3;
/** The pixels of the same colour, each way, that are near enough to stand in for a bad one. */
const NEAR = 3;
/** Enough pixels to tell a region's noise to about 5%. */
const NOISE_SAMPLES = 500;

/** The share of a region that may be blank. Past it there is more to fill in than to trace the edge by. */
const MAX_BLANK = 0.5;

/** How far a pixel must be off to be bad, and how far to be so even if it does not stand alone. */
interface Limits {
  limit: number;
  clumpLimit: number;
}

/** Masks a plane's hot, dead and blank pixels. Gives their numbers in the picture, and the noise of the others. */
export function leaveOutBadPixels(picture: Picture, plane: ChannelPlane): { pixels: number[]; noise: number } {
  const { data, width, corner, across, along, places } = plane;
  const inPicture = (i: number): number => corner + (i % width) * across + Math.floor(i / width) * along;
  const { noise, step } = noiseAndStep(plane);
  const limit =
    Math.max((picture.isEncoded ? MIN_ENCODED_DEFECT : MIN_DEFECT) * step, DEFECT_SIGMAS * noise) || Infinity;
  const limits = { limit, clumpLimit: picture.isEncoded ? Infinity : CLUMP * limit };
  let pixels = findBadPixels(plane, limits);
  const blanks = pixels.filter((i) => !Number.isFinite(data[i]));
  if (blanks.length > (MAX_BLANK * data.length * places.length) / 4) {
    const [pixel, value] = [inPicture(blanks[0]), data[blanks[0]]];
    const place = `x = ${pixel % picture.width}, y = ${Math.floor(pixel / picture.width)}`;
    throw noEdge(`most of it is blank (image.data at ${place} must be a finite number, but is ${value})`);
  }
  if (pixels.length > blanks.length) {
    // Bad pixels hide their bad neighbours, until they are blanked.
    for (const i of pixels) data[i] = NaN;
    pixels = findBadPixels(plane, limits);
  }
  leaveOut(plane, pixels);
  return { pixels: pixels.map(inPicture), noise };
}

/** A plane's noise as a standard deviation, and the step between its darkest and lightest tones. */
function noiseAndStep(plane: ChannelPlane): { noise: number; step: number } {
  const { data, width } = plane;
  const down = strideOf(plane) * width;
  const [bends, levels]: number[][] = [[], []];
  // An odd stride does not keep to the same few columns.
  const stride = 2 * Math.floor((data.length * plane.places.length) / (8 * NOISE_SAMPLES)) + 1;
  for (let i = down; i < data.length - down; i += stride) {
    const bend = data[i - down] - 2 * data[i] + data[i + down];
    if (!Number.isFinite(bend) || !isOwnPixel(plane, i % width, (i / width) | 0)) continue;
    bends.push(bend);
    const [low, high] = [Math.min(data[i - down], data[i + down]), Math.max(data[i - down], data[i + down])];
    levels.push(Math.max(low, Math.min(high, data[i])));
  }
  return { noise: noiseOfBends(bends), step: quantile(levels, 0.99) - quantile(levels, 0.01) };
}

/** Second differences down the columns have six times a pixel's variance, and hardly see shading or the edge. */
function noiseOfBends(bends: number[]): number {
  return robustDeviation(bends) / Math.sqrt(6);
}

/**
 * The indices of a plane's hot, dead and blank pixels. A hot or dead one stands out from its row and from its column,
 * alone or in a clump of up to 2 × 2, or lies in a whole row or column that is stuck at one value.
 */
function findBadPixels(plane: ChannelPlane, limits: Limits): number[] {
  const { data, width } = plane;
  const { limit } = limits;
  const down = strideOf(plane) * width;
  const bad = new Set(limit < Infinity ? stuckLines(plane, limit) : []);
  for (let i = nextJump(data, 0, down, limit); i < data.length - down; i = nextJump(data, i + 1, down, limit)) {
    if (!isOwnPixel(plane, i % width, (i / width) | 0)) continue;
    if (isBad(plane, i, limits)) bad.add(i);
    if (isBad(plane, i + down, limits)) bad.add(i + down);
  }
  return [...bad];
}

/** The next pixel that differs from the one below it by `limit`, or where either is not finite. */
function nextJump(data: Float32Array, from: number, down: number, limit: number): number {
  let i = from;
  while (i < data.length - down && Math.abs(data[i] - data[i + down]) < limit) i++;
  return i;
}

function isBad(plane: ChannelPlane, i: number, { limit, clumpLimit }: Limits): boolean {
  const { data, width, height } = plane;
  if (!Number.isFinite(data[i])) return true;
  const [x, y, stride] = [i % width, (i / width) | 0, strideOf(plane)];
  const [rowsAbove, rowsBelow] = [Math.floor(y / stride), Math.floor((height - 1 - y) / stride)];
  const inColumnAt = (k: number): number => excess(data, k, stride * width, rowsAbove, rowsBelow);
  const inColumn = inColumnAt(i);
  if (!(Math.abs(inColumn) > limit)) return false;
  const inRow = excess(data, i, stride, Math.floor(x / stride), Math.floor((width - 1 - x) / stride));
  // On the edge a dead pixel is hardly darker than the dark tone beside it, but the pixels next to it do not stray.
  const isSteady = (k: number): boolean => Math.abs(inColumnAt(k)) < MAX_STRAY_SHARE * Math.abs(inColumn);
  const isOnEdge =
    clumpLimit < Infinity && x >= stride && x < width - stride && isSteady(i - stride) && isSteady(i + stride);
  if (!(inRow * Math.sign(inColumn) > (isOnEdge ? 0 : limit / 2))) return false;
  const above = (offset: number): number => Math.sign(inColumn) * (data[i] - data[i + offset * stride]);
  const isBlurred = Math.min(above(-width), above(width)) < MIN_LONE_SHARE * Math.abs(inColumn);
  if (isBlurred && Math.abs(inColumn) < clumpLimit) return false;
  // The overshoot of a sharpened edge near 45° is a ridge that stands out from its row and its column too.
  const isOnRidge = (offset: number): boolean =>
    [-offset, offset].every((k) => Math.abs(above(k)) < Math.abs(inColumn) / 2);
  if (isOnRidge(width - 1) || isOnRidge(width + 1)) return false;
  // Noise is greater on the light side, and ringing and the blocks of a JPEG are greater near the edge.
  const bends: number[] = [];
  for (let row = y - NEIGHBOURHOOD * stride; row <= y + NEIGHBOURHOOD * stride; row += stride) {
    for (let column = x - NEIGHBOURHOOD * stride; column <= x + NEIGHBOURHOOD * stride; column += stride) {
      const k = row * width + column;
      const bend = data[k - stride * width] - 2 * data[k] + data[k + stride * width];
      if (column >= 0 && column < width && column !== x && Number.isFinite(bend)) bends.push(bend);
    }
  }
  return Math.abs(inColumn) > DEFECT_SIGMAS * noiseOfBends(bends);
}

/**
 * How far a pixel lies above, or below, the middle two of its four nearest neighbours along a line. That is 0 on any
 * steady slope. The line has `before` and `after` pixels on its two sides.
 */
function excess(data: Float32Array, i: number, step: number, before: number, after: number): number {
  if (before + after < 4) return 0;
  const first = Math.max(-before, Math.min(-2, after - 4));
  const others: number[] = [];
  for (let k = first; k <= first + 4; k++)
    if (k !== 0 && Number.isFinite(data[i + k * step])) others.push(data[i + k * step]);
  others.sort((a, b) => a - b);
  // Near a border the neighbours lie to one side, so a slope would carry the pixel past them.
  const slack = first === -2 ? 0 : 2 * (others[others.length - 1] - others[0]);
  const [low, high] = [others[(others.length - 1) >> 1] - slack, others[others.length >> 1] + slack];
  return data[i] > high ? data[i] - high : data[i] < low ? data[i] - low : 0;
}

/** The pixels of each row and column that holds one value, and mostly stands out from the lines on both sides of it. */
function stuckLines(plane: ChannelPlane, limit: number): number[] {
  const { data, width, height } = plane;
  const stride = strideOf(plane);
  const stuck: number[] = [];
  for (const [lines, length, across, along] of [
    [width, height, 1, width],
    [height, width, width, 1],
  ]) {
    for (let line = 0; line < lines; line++) {
      const isOwn = (k: number): boolean => (across === 1 ? isOwnPixel(plane, line, k) : isOwnPixel(plane, k, line));
      const start = isOwn(0) ? 0 : 1;
      if (!isOwn(start)) continue;
      const [before, after] = [line < stride ? stride : -stride, line < lines - stride ? stride : -stride];
      const value = data[line * across + start * along];
      let [k, standing] = [start, 0];
      for (let i = line * across + k * along; k < length && data[i] === value; k += stride, i += stride * along) {
        const [a, b] = [value - data[i + before * across], value - data[i + after * across]];
        if (Math.min(a, b) > limit || Math.max(a, b) < -limit) standing += stride;
      }
      // At a border, a level line beside the edge has only the one neighbour, and looks the same as a stuck one.
      if (k < length || standing < (before === after ? 0.9 : 0.25) * length) continue;
      for (k = start; k < length; k += stride) stuck.push(line * across + k * along);
    }
  }
  return stuck;
}

/** Masks pixels, and puts in each the line between its good neighbours: in its column if they are near, else in its row. */
function leaveOut(plane: ChannelPlane, pixels: number[]): void {
  if (pixels.length === 0) return;
  const { data, width, height } = plane;
  const stride = strideOf(plane);
  const mask = (plane.mask ??= new Uint8Array(data.length));
  for (const i of pixels) mask[i] = BLANK;
  /** The signed number of steps to the nearest good pixel, or NaN. */
  const nearest = (i: number, step: number, sign: number, room: number): number => {
    for (let k = 1; k <= Math.min(NEAR, room / stride); k++) if (!mask[i + sign * k * step]) return sign * k;
    return NaN;
  };
  const far: number[] = [];
  for (const i of pixels) {
    const [x, y, down] = [i % width, (i / width) | 0, stride * width];
    const [above, below] = [nearest(i, down, -1, y), nearest(i, down, 1, height - 1 - y)];
    const [left, right] = [nearest(i, stride, -1, x), nearest(i, stride, 1, width - 1 - x)];
    const [a, b, step] = above && below ? [above, below, down] : [left, right, stride];
    if (a && b) [data[i], mask[i]] = [(b * data[i + a * step] - a * data[i + b * step]) / (b - a), INTERPOLATED];
    else far.push(i);
  }
  // The rest only need a likely value, which spreads in from the good pixels, along the columns first.
  for (const i of far) data[i] = NaN;
  far.sort((a, b) => a - b);
  for (const step of [stride * width, stride]) {
    for (const i of far)
      if (Number.isNaN(data[i]) && (step > stride ? i >= step : i % width >= step)) data[i] = data[i - step];
    for (const i of [...far].reverse()) if (Number.isNaN(data[i])) data[i] = data[i + step] ?? NaN;
  }
}
