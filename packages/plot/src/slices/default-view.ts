import { isModulation } from '@mtf-kit/core';
import { finiteRange, type Range, type ScaleType } from '../figure/axis.js';
import { FAINT, frameLight, litRange } from '../axes/light.js';
import { nice, widen } from '../axes/limits.js';
import type { Annotation } from './markers.js';
import type { Source } from './gather.js';

/** Rounding leaves values near 1e-16 where there should be zeros, and a log axis must not reach down to those. */
const DEEPEST_LOG = 1e-6;

/** The coordinates worth showing of one curve. `perCycleMm` takes a cutoff to the unit shown. */
function spanOf({ curve, slice }: Source, perCycleMm: number | undefined, yscale: ScaleType): ArrayLike<number> {
  const { coords, values } = curve;
  if (slice?.of === 'psf') {
    const lit = litRange(coords, values, FAINT[yscale]);
    return frameLight([lit], [[coords[0], coords[coords.length - 1]]])[0];
  }
  const cutoff = (slice?.cutoff ?? NaN) * (perCycleMm ?? NaN);
  return cutoff ? [coords[0] < 0 ? -cutoff : 0, cutoff] : coords;
}

export function defaultXRange(
  sources: Source[],
  annotations: Annotation[],
  perCycleMm: number | undefined,
  scales: { x: ScaleType; y: ScaleType },
): Range {
  const spans = [
    ...sources.map((source) => spanOf(source, perCycleMm, scales.y)),
    ...annotations.map(({ x }) => x ?? []),
  ];
  const extent = finiteRange(spans);
  if (scales.x === 'log') {
    const first = finiteRange([...spans, ...sources.map(({ curve }) => curve.coords)], 0)?.[0];
    return widen(first && extent && extent[1] >= first ? [first, extent[1]] : undefined, 'log');
  }
  const [low, high] = widen(extent);
  return [sources[0].curve.axis === 'frequency' && extent && extent[0] >= 0 ? 0 : low, high];
}

/** A range that holds every value over `xRange`, and for an MTF at least 0 to 1. */
export function defaultYRange(sources: Source[], annotations: Annotation[], xRange: Range, scale: ScaleType): Range {
  const inView = sources.flatMap(({ curve: { coords, values, band } }) => {
    const start = Math.max(
      0,
      coords.findLastIndex((coord) => coord <= xRange[0]),
    );
    const end = coords.findIndex((coord) => coord >= xRange[1]) + 1 || coords.length;
    return [values, ...(band ? [band.low, band.high] : [])].map((list) => list.subarray(start, end));
  });
  const lists = [...inView, ...annotations.map(({ y }) => y ?? [])];
  // The spread between azimuths is small, and would be lost on an axis that runs to 1.
  const isMtf = sources.some(({ curve, slice }) => isModulation(curve) && !/az(pv|var|std)/.test(slice?.name ?? ''));
  if (isMtf) lists.push([1]);
  if (scale === 'log') {
    const [low, high] = widen(finiteRange(lists, 0), 'log');
    return nice([Math.max(low, DEEPEST_LOG * high), high * (1 - 1e-9)], 'log');
  }
  const [low, high] = widen(finiteRange([...lists, [0]]));
  // An overshoot of less than a line's width is not worth a step of the axis.
  const slack = 0.002 * (high - low);
  return nice([low < 0 ? Math.min(0, low + slack) : 0, high > 0 ? Math.max(0, high - slack) : 0]);
}
