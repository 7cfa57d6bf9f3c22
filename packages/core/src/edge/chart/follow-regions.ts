import type { NamedRegion } from '../../field/regions.js';
import { showValue } from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';
import { measureRegion, type EdgeSfr } from '../edge-sfr.js';
import { isRegionError } from '../image/errors.js';
import type { Region } from '../image/image.js';
import type { Picture } from '../image/picture.js';
import { MIN_REGION, type Settings } from '../options.js';
import { indexOfMax, mean, quantile } from '../numerics/statistics.js';
import { centroidOf, DEGREE, distance, type Point } from './search/geometry.js';
import { overviewOf, type Overview } from './search/overview.js';

/** A chart's movement: a shift in pixels, and a small turn and growth about the middle of the regions. */
type Motion = [x: number, y: number, turn: number, growth: number];

/** The step in brightness across a region that is moved by an offset, as a vector toward the light side. */
type StepGauge = (region: Region, offset: Point) => Point;

/** The largest shift: a share of a region's length or, where several agree on it, of the picture's diagonal. */
const SHIFT_OF_REGION = 0.6;
const SHIFT_OF_DIAGONAL = 0.025;
const MAX_TURN = 2 * DEGREE;
const MAX_GROWTH = 0.02;
/** A fit must be better by this share for each region's width that it moves, so that the least of equal motions wins. */
const COST_OF_MOVING = 0.03;
/** So many regions fix the motion. More only take longer. */
const MAX_WITNESSES = 24;
/** An edge that has turned by more than this is another one. The edges of a star are 45° apart. */
const MAX_EDGE_TURN = 20 * DEGREE;

/** Measures each region where the chart has taken it. Throws 'region-missing' if any holds no edge, or another one. */
export function measureRegions(
  picture: Picture,
  first: Overview,
  regions: (NamedRegion & { name: string })[],
  settings: Settings,
): { edges: (EdgeSfr & { name: string })[]; shift: Point } {
  const width = quantile(regions.map(narrowSide), 0.5);
  const factor = Math.max(Math.ceil(first.factor / 4), Math.floor(width / 8));
  const stepAt = stepGauge(factor < first.factor ? overviewOf(picture, factor) : first);
  const offsets = followChart(regions, stepAt, width, picture);
  // Saved regions were centred on their edges. Others were placed by eye, and are left alone while that will do.
  const tolerance = regions.every(({ directionDegrees }) => directionDegrees !== undefined) ? 0.06 : 0.25;
  const isStill = offsets.every(({ x, y }) => Math.hypot(x, y) <= Math.max(2, tolerance * width));

  const failures: string[] = [];
  const moves: Point[] = [];
  const edges = regions.flatMap((region, i) => {
    const places = [...(isStill ? [{ x: 0, y: 0 }] : []), centredOnEdge(region, offsets[i], stepAt)];
    let best: { edge: EdgeSfr; offset: Point } | undefined;
    for (const offset of places) {
      const edge = measureMoved(picture, region, offset, stepAt, settings);
      if (edge && (!best || (isCramped(best.edge) && !isCramped(edge)))) best = { edge, offset };
      if (best && !isCramped(best.edge)) break;
    }
    if (best) moves.push(best.offset);
    else failures.push(showValue(region.name));
    return best ? [{ ...best.edge, name: region.name }] : [];
  });
  if (failures.length === 0) return { edges, shift: centroidOf(moves) };
  const names =
    failures.length > 8 ? `${failures.slice(0, 8).join(', ')} and ${failures.length - 8} more` : failures.join(', ');
  const message =
    `No edge could be measured in ${failures.length} of the ${regions.length} regions: ${names}. ` +
    'The chart has moved too far, or is covered or far out of focus there.';
  throw new MtfError('region-missing', message, { option: 'regions' });
}

function narrowSide({ width, height }: Region): number {
  return Math.min(width, height);
}

function isCramped({ warnings }: EdgeSfr): boolean {
  return warnings.some(({ code }) => code === 'narrow-region');
}

/** The difference between a region's halves is greatest when an edge runs through its middle and nothing else is in it. */
function stepGauge({ data, width, height, factor }: Overview): StepGauge {
  // A summed-area table (Crow, 1984) gives the sum over any rectangle from its four corners.
  const stride = width + 1;
  const table = new Float64Array(stride * (height + 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0, sum = 0; x < width; x++) {
      sum += data[y * width + x];
      table[(y + 1) * stride + x + 1] = table[y * stride + x + 1] + sum;
    }
  }
  const sumTo = (x: number, y: number): number => {
    const [u, v] = [x % 1, y % 1];
    const i = Math.floor(y) * stride + Math.floor(x);
    return (
      (1 - v) * ((1 - u) * table[i] + u * table[i + 1]) + v * ((1 - u) * table[i + stride] + u * table[i + stride + 1])
    );
  };
  const meanOver = (left: number, top: number, right: number, bottom: number): number =>
    (sumTo(right, bottom) - sumTo(left, bottom) - sumTo(right, top) + sumTo(left, top)) /
    ((right - left) * (bottom - top));
  const clamp = (pixels: number, size: number): number => Math.max(0, Math.min(size - 1e-6, pixels / factor));
  return (region, offset) => {
    const [left, x, right] = [0, 0.5, 1].map((share) => clamp(region.x + offset.x + share * region.width, width));
    const [top, y, bottom] = [0, 0.5, 1].map((share) => clamp(region.y + offset.y + share * region.height, height));
    if (Math.min(x - left, right - x, y - top, bottom - y) < 0.5) return { x: 0, y: 0 };
    return {
      x: meanOver(x, top, right, bottom) - meanOver(left, top, x, bottom),
      y: meanOver(left, y, right, bottom) - meanOver(left, top, right, y),
    };
  };
}

/** The part of a step that runs the way that a region expects. */
function expectedStep({ directionDegrees }: NamedRegion, { x, y }: Point): number {
  if (directionDegrees === undefined) return Math.hypot(x, y);
  return x * Math.cos(directionDegrees * DEGREE) - y * Math.sin(directionDegrees * DEGREE);
}

/** Each region's offset under the one motion that puts most edges in the middle of their regions. */
function followChart(regions: NamedRegion[], stepAt: StepGauge, width: number, picture: Picture): Point[] {
  const middleOf = (region: Region): Point => ({ x: region.x + region.width / 2, y: region.y + region.height / 2 });
  const pivot = centroidOf(regions.map(middleOf));
  const radius = Math.max(width, ...regions.map((region) => distance(middleOf(region), pivot)));
  const offsetOf = (region: Region, [x, y, turn, growth]: Motion): Point => {
    const [dx, dy] = [middleOf(region).x - pivot.x, middleOf(region).y - pivot.y];
    return { x: x + growth * dx - turn * dy, y: y + growth * dy + turn * dx };
  };
  const isMany = regions.length >= 4;
  const length = quantile(
    regions.map((region) => Math.max(region.width, region.height)),
    0.5,
  );
  const reach = Math.max(
    SHIFT_OF_REGION * length,
    isMany ? SHIFT_OF_DIAGONAL * Math.hypot(picture.width, picture.height) : 0,
  );
  const spacing = Math.max(width / 3, reach / 12);
  const steps = (limit: number, step: number): number[] => {
    const count = Math.round(limit / step);
    return Array.from({ length: 2 * count + 1 }, (_, i) => (i - count) * step);
  };
  const shifts = steps(reach, spacing).flatMap((x) => steps(reach, spacing).map((y): Point => ({ x, y })));

  const count = Math.min(MAX_WITNESSES, regions.length);
  const witnesses = Array.from({ length: count }, (_, i) => regions[Math.floor((i * regions.length) / count)]);
  // Each counts by its own strongest step, so that a dim corner has as much say as the centre.
  const scales = witnesses.map(
    (region) => Math.max(...shifts.map((shift) => Math.abs(expectedStep(region, stepAt(region, shift))))) || 1,
  );
  const fitOf = (motion: Motion): number =>
    mean(witnesses.map((region, i) => expectedStep(region, stepAt(region, offsetOf(region, motion))) / scales[i])) -
    (COST_OF_MOVING * Math.hypot(motion[0], motion[1], radius * motion[2], radius * motion[3])) / width;
  const bestOf = (motions: Motion[]): Motion => motions[indexOfMax(motions.map(fitOf))];

  const coarse = Math.max((2 * spacing) / radius, MAX_TURN / 2);
  const [turns, growths] = isMany ? [steps(MAX_TURN, coarse), steps(MAX_GROWTH, coarse)] : [[0], [0]];
  let motion = bestOf(
    shifts.flatMap(({ x, y }) => turns.flatMap((turn) => growths.map((growth): Motion => [x, y, turn, growth]))),
  );
  for (let step = spacing; step > 0.4; step *= 0.7) {
    for (const axis of isMany ? [0, 1, 2, 3] : [0, 1]) {
      const change = axis < 2 ? step : step / radius;
      motion = bestOf(
        [0, -change, change].map((by) => motion.map((value, k) => (k === axis ? value + by : value)) as Motion),
      );
    }
  }
  return regions.map((region) => offsetOf(region, motion));
}

/** Distortion and tilt move each edge a little more, so a region then slides across its edge by up to a third of its width. */
function centredOnEdge(region: NamedRegion, offset: Point, stepAt: StepGauge): Point {
  const step = stepAt(region, offset);
  const angle = region.directionDegrees === undefined ? Math.atan2(step.y, step.x) : -region.directionDegrees * DEGREE;
  const places = Array.from({ length: 41 }, (_, i): Point => {
    const slide = ((i % 2 ? i + 1 : -i) / 120) * narrowSide(region);
    return { x: Math.round(offset.x + slide * Math.cos(angle)), y: Math.round(offset.y + slide * Math.sin(angle)) };
  });
  return places[indexOfMax(places.map((place) => expectedStep(region, stepAt(region, place))))];
}

function measureMoved(
  picture: Picture,
  region: NamedRegion,
  offset: Point,
  stepAt: StepGauge,
  settings: Settings,
): EdgeSfr | undefined {
  const [x, y] = [Math.max(0, region.x + offset.x), Math.max(0, region.y + offset.y)];
  const width = Math.min(picture.width, region.x + offset.x + region.width) - x;
  const height = Math.min(picture.height, region.y + offset.y + region.height) - y;
  if (Math.min(width, height) < MIN_REGION || width * height < (region.width * region.height) / 3) return undefined;
  try {
    const edge = measureRegion(picture, { x, y, width, height }, settings);
    if (region.directionDegrees === undefined) return edge;
    const isAligned = Math.abs(Math.cos(edge.azimuth - region.directionDegrees * DEGREE)) > Math.cos(MAX_EDGE_TURN);
    return isAligned && expectedStep(region, stepAt(region, offset)) > 0 ? edge : undefined;
  } catch (error) {
    if (isRegionError(error)) return undefined;
    throw error;
  }
}
