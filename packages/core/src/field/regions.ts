import { invalidOption } from '../model/check.js';
import type { FieldEdge } from './field-edge.js';

/** A place to measure, with one edge near its middle. */
export interface NamedRegion {
  /** In whole pixels, from 0 at the top left of the picture. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** The label of its curve. Default: "Region 1", and so on. */
  name?: string;
  /** From the edge's dark side to its light side, in degrees anticlockwise from +x. Given, no other edge is taken for it. */
  directionDegrees?: number;
}

/** The stored form of a list of regions: `JSON.stringify` writes it, and what `JSON.parse` gives is valid as `regions`. */
export interface ChartRegions {
  type: 'mtf-kit/regions';
  version: number;
  /** Of the picture that they were found in, in pixels. Given, a picture of another size is refused. */
  width?: number;
  height?: number;
  regions: readonly NamedRegion[];
}

export const REGIONS_TYPE = 'mtf-kit/regions';
/** The newest version of the stored form. Every older one must stay readable. */
export const REGIONS_VERSION = 1;

/** The regions of a measured chart, to measure the same places in other pictures. */
export function chartRegions(chart: { width: number; height: number; edges: readonly FieldEdge[] }): ChartRegions {
  if (!Array.isArray(chart?.edges)) throw invalidOption('chart', chart, 'a result of chartSfr');
  const counts = new Map<string, number>();
  const regions = chart.edges.map(({ name, position, roi, azimuth, isRising }): NamedRegion => {
    const row = ['top', '', 'bottom'][Math.floor((3 * position.y) / chart.height)];
    const column = ['left', '', 'right'][Math.floor((3 * position.x) / chart.width)];
    const place = `${row} ${column}`.trim() || 'middle';
    counts.set(place, (counts.get(place) ?? 0) + 1);
    const directionDegrees = Math.round((180 * azimuth) / Math.PI + (isRising ? 360 : 180)) % 360;
    return { name: name ?? `${place} ${counts.get(place)}`, ...roi, directionDegrees };
  });
  return { type: REGIONS_TYPE, version: REGIONS_VERSION, width: chart.width, height: chart.height, regions };
}
