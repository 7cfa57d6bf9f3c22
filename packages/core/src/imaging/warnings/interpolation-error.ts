import { backend } from '../../fourier/choose-backend.js';
import type { Grid } from '../../model/grid.js';

/** A cell is looked at on a grid of this step. */
const PLACE_STEP = 0.25;
/** Covers what a quadratic misses of a cell. */
const MARGIN = 1.15;
/** Near the origin the rim's staircase matters too, where the wavefront is steep there. */
const CONE_MARGIN = 1.3;
/** Most bends in a creased MTF are not kinks; this share of a kink's error covers those that are. */
const CREASE_SHARE = 0.6;
/** Even a kink is off by only a quarter of its bend, so a cell is passed over where this share of it would not matter. */
const SCREEN = 0.4;
/** Lagrange's weights for the value half a step along, from those 0 to 4 steps along. */
const HALF_STEP = [35 / 128, 140 / 128, -70 / 128, 28 / 128, -5 / 128];

/** A centred MTF, what is known of it, and the worst error found so far. */
interface Search {
  readonly data: Float64Array;
  readonly width: number;
  readonly originRow: number;
  readonly originColumn: number;
  readonly creased: boolean;
  readonly slack: number;
  worst: number;
}

/**
 * Estimates, from a centred MTF's own samples, the most that bilinear interpolation between them is off.
 *
 * The MTF has a kink wherever the OTF passes through 0, but its square is smooth. So each cell's square is fitted with
 * a quadratic, whose root is compared with the interpolation. Where the aperture's straight edges have `creased` the
 * square too, any bend may be a kink. `slack` is added in full except near the origin, where the MTF is
 * pinned to 1. Errors below `floor` are not looked into.
 */
export function interpolationError({ data, x, y }: Grid, creased: boolean, slack: number, floor: number): number {
  const width = x.length;
  const [originColumn, originRow] = [width >> 1, y.length >> 1];
  if (width < 9 || y.length < 9) return 1;
  const worst = Math.max(floor, CONE_MARGIN * coneError(data, originRow * width + originColumn, width));

  const search = { data, width, originRow, originColumn, creased, slack, worst };
  const visit = (row: number, column: number): number => lookInto(search, row, column);

  // The MTF is even, so half of it will do. The cells beside the axes have bends of their own kind, and come first,
  // since the largest errors are mostly there, and once those are found more cells can be passed over.
  for (let column = 1; column < width - 2; column++) visit(originRow - 1, column);
  for (let row = originRow - 2; row > 0; row--) {
    visit(row, originColumn - 1);
    visit(row, originColumn);
  }
  backend().eachBentCell({ data, width, height: originRow + 1 }, visit);
  return search.worst;
}

/** Raises the worst error to that of one cell, if that is larger, and gives the least bend that could raise it again. */
function lookInto(search: Search, row: number, column: number): number {
  const { data, width, originRow, originColumn, creased, slack } = search;
  const at = row * width + column;
  // A second difference across an axis would take in the cone at the origin, so the cell's other side stands in.
  const up = row + 1 === originRow ? 0 : width;
  const low = column === originColumn ? at + 1 : at;
  const high = column + 1 === originColumn ? at : at + 1;
  const bendX = Math.abs(data[low - 1] - data[low] - data[high] + data[high + 1]);
  const bendY = Math.abs(data[at - width] - data[at] - data[at + up] + data[at + up + width]);
  const distance = Math.abs(column + 0.5 - originColumn) + originRow - row - 0.5;
  if (SCREEN * (bendX + bendY) + slack >= search.worst && distance > 1) {
    const acrossX = [low, high, low + width, high + width];
    const acrossY = [at, at + up, at + 1, at + 1 + up];
    let error = smoothSquareError(data, at, width, bendOfSquare(data, acrossX, 1), bendOfSquare(data, acrossY, width));
    if (creased)
      error = Math.max(error, CREASE_SHARE * Math.max(kinkError(data, acrossX, 1), kinkError(data, acrossY, width)));
    search.worst = Math.max(search.worst, MARGIN * error + slack * Math.min(1, distance / 4));
  }
  return (search.worst - slack) / SCREEN;
}

function bendOfSquare(data: Float64Array, places: number[], stride: number): number {
  let sum = 0;
  for (const at of places) sum += data[at - stride] ** 2 - 2 * data[at] ** 2 + data[at + stride] ** 2;
  return sum / places.length;
}

function smoothSquareError(data: Float64Array, at: number, width: number, bendX: number, bendY: number): number {
  const a = data[at];
  const b = data[at + 1];
  const c = data[at + width];
  const d = data[at + width + 1];
  let worst = 0;
  for (let t = 0; t <= 1; t += PLACE_STEP) {
    for (let s = 0; s <= 1; s += PLACE_STEP) {
      const linear = (1 - t) * (a + s * (b - a)) + t * (c + s * (d - c));
      const square = (1 - t) * (a * a + s * (b * b - a * a)) + t * (c * c + s * (d * d - c * c));
      const fitted = square - (s * (1 - s) * bendX + t * (1 - t) * bendY) / 2;
      const error = Math.abs(linear - (fitted > 0 ? Math.sqrt(fitted) : 0));
      if (error > worst) worst = error;
    }
  }
  return worst;
}

/** A kink that leaves second differences d and e at the ends of a step lies de / (d + e) off the chord. */
function kinkError(data: Float64Array, places: number[], stride: number): number {
  const [d, e, f, g] = places.map((at) => Math.abs(data[at - stride] - 2 * data[at] + data[at + stride]));
  return Math.max((d * e) / (d + e) || 0, (f * g) / (f + g) || 0);
}

/** The error in the middle of the cells that touch the origin. The MTF is a cone there, but smooth along each ray. */
function coneError(data: Float64Array, origin: number, width: number): number {
  const inCell = (side: number): number => {
    const alongRay = HALF_STEP.reduce((sum, weight, k) => sum + weight * data[origin + k * (side - width)], 0);
    return Math.abs(alongRay - (1 + data[origin + side] + data[origin - width] + data[origin + side - width]) / 4);
  };
  return Math.max(inCell(1), inCell(-1));
}
