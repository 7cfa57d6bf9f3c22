import { binMeans, binPixels, projectAcross } from './bins.js';
import type { ChannelPlane } from '../image/plane.js';
import { extremesOf, mean } from '../numerics/statistics.js';
import { extentOf, type Trace } from './trace.js';

/** A coarse profile across the whole region: enough to tell what is there, before anything is measured. */
export interface Outline {
  /** The distances from the edge that it covers, in pixels, negative to the left. */
  from: number;
  to: number;
  /** The mean brightness between two distances. Past its ends the outline stays level. */
  level(from: number, to: number): number;
  /** From its darkest to its brightest. */
  range: number;
  /** How far from the edge most of the step is over, in pixels: 1.3 σ for a Gaussian blur. */
  blur: number;
  /** The brightness just past the blur on the right, less that on the left. */
  step: number;
}

/** In pixels. */
export const OUTLINE_BIN = 0.5;
/** Rows enough for an outline. */
const MAX_ROWS = 100;
/** The blur is sought from the width of a pixel's own, in steps of a tenth. */
const LEAST_BLUR = 0.7;
const BLUR_GROWTH = 1.1;
/** The blur ends where the step has this share of its height at twice the distance, and a tenth of the whole range. */
const MOST_OF_STEP = 0.8;
const LEAST_OF_RANGE = 0.1;
/** The brightness at a distance is the mean within this share of it, which quiets the noise far from the edge. */
const SMOOTHING = 0.2;

export function outlineOf(plane: ChannelPlane, trace: Trace): Outline {
  const { from, to } = extentOf(plane, trace);
  const { counts, sums } = binPixels(plane, projectAcross(trace, { from, to }, OUTLINE_BIN, MAX_ROWS));
  const values = binMeans(counts, sums);

  const binAt = (distance: number): number =>
    Math.max(0, Math.min(values.length - 1, Math.floor((distance - from) / OUTLINE_BIN)));
  const level = (start: number, end: number): number => mean(values, binAt(start), binAt(end) + 1);
  const about = (at: number): number => level(at - SMOOTHING * Math.abs(at), at + SMOOTHING * Math.abs(at));
  const stepAt = (distance: number): number => about(distance) - about(-distance);
  const [darkest, brightest] = extremesOf(values);
  const range = brightest - darkest;
  const isPastBlur = (distance: number): boolean =>
    Math.abs(stepAt(distance)) >= Math.max(LEAST_OF_RANGE * range, MOST_OF_STEP * Math.abs(stepAt(2 * distance)));

  let blur = LEAST_BLUR;
  while (blur < to - from && !isPastBlur(blur)) blur *= BLUR_GROWTH;
  return { from, to, level, range, blur, step: stepAt(2 * blur) };
}
