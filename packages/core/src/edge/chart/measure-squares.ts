import { measureRegion, type EdgeSfr } from '../edge-sfr.js';
import { isRegionError } from '../errors.js';
import type { Settings } from '../options.js';
import type { Picture } from '../image/picture.js';
import { quantile } from '../statistics.js';
import type { Search } from './search.js';
import { regionOf } from './side-region.js';
import { MIN_SLANT, preferring, type Side } from './squares.js';

interface MeasuredSquare {
  edges: EdgeSfr[];
  sides: Side[];
}

/** The pixels on each side of an edge: the first that its blur allows. */
const REACHES = [32, 80, Infinity];

/** Measures the sides of the squares, and counts those that could not be. */
export function measureSquares(
  picture: Picture,
  { squares, factor }: Search,
  settings: Settings,
): { edges: EdgeSfr[]; skipped: number } {
  const measured = squares.map((sides) => ({
    sides,
    edges: sides.flatMap((side) => measureSide(picture, side, factor, settings) ?? []),
  }));
  // The search knows a small shape's slant only roughly, so it is judged again here.
  const isSlanted = ({ edges }: MeasuredSquare): boolean =>
    quantile(
      edges.map(({ angle }) => Math.abs(angle)),
      0.5,
    ) > MIN_SLANT;
  const kept = preferring(
    isSlanted,
    measured.filter(({ edges }) => edges.length > 0),
  );

  // A shape with no measurable side is a lost square only if it is about the size of the others.
  const sizeOf = ({ sides }: MeasuredSquare): number => sides[0].length;
  const usualSize = quantile(kept.map(sizeOf), 0.5);
  const lost = measured.filter((square) => square.edges.length === 0 && sizeOf(square) > usualSize / 2);
  return {
    edges: kept.flatMap(({ edges }) => edges),
    skipped: [...kept, ...lost].reduce((sum, { sides, edges }) => sum + sides.length - edges.length, 0),
  };
}

function measureSide(picture: Picture, side: Side, factor: number, settings: Settings): EdgeSfr | undefined {
  let edge: EdgeSfr | undefined;
  for (const reach of REACHES) {
    const roi = regionOf(side, factor, picture, reach);
    if (!roi || (roi.width === edge?.roi.width && roi.height === edge.roi.height)) break;
    try {
      edge = measureRegion(picture, roi, settings);
      if (!edge.warnings.some(({ code }) => code === 'narrow-region')) break;
    } catch (error) {
      if (!isRegionError(error)) throw error;
    }
  }
  return edge;
}
