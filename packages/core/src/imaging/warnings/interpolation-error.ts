import { backend } from '../../fourier/choose-backend.js';
import type { Grid } from '../../model/grid.js';

const PLACES = [0, 0.25, 0.5, 0.75, 1];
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
  let worst = Math.max(floor, CONE_MARGIN * coneError(data, originRow * width + originColumn, width));

  // The MTF is even, so half of it will do.
  const bends = backend().largestBends?.({ data, width, height: originRow + 1 });
  // The largest errors are mostly near the origin, and once they are found more cells can be passed over.
  for (let row = originRow - 1; row > 0; row--) {
    // A second difference across an axis would take in the cone at the origin, so the cell's other side stands in.
    const up = row + 1 === originRow ? 0 : width;
    const mayMatter = SCREEN * (bends?.[row] ?? Infinity) + slack >= worst;
    // That screen takes its differences across the y axis too, so the two cells beside it are always looked into.
    const [first, end] = mayMatter ? [1, width - 2] : [originColumn - 1, originColumn + 1];
    for (let column = first; column < end; column++) {
      const at = row * width + column;
      const low = column === originColumn ? at + 1 : at;
      const high = column + 1 === originColumn ? at : at + 1;
      const bendX = Math.abs(data[low - 1] - data[low] - data[high] + data[high + 1]);
      const bendY = Math.abs(data[at - width] - data[at] - data[at + up] + data[at + up + width]);
      const distance = Math.abs(column + 0.5 - originColumn) + originRow - row - 0.5;
      if (SCREEN * (bendX + bendY) + slack < worst || distance === 1) continue;

      const corners = [at, at + 1, at + width, at + width + 1];
      const acrossX = [low, high, low + width, high + width];
      const acrossY = [at, at + up, at + 1, at + 1 + up];
      let error = smoothSquareError(data, corners, bendOfSquare(data, acrossX, 1), bendOfSquare(data, acrossY, width));
      if (creased)
        error = Math.max(error, CREASE_SHARE * Math.max(kinkError(data, acrossX, 1), kinkError(data, acrossY, width)));
      worst = Math.max(worst, MARGIN * error + slack * Math.min(1, distance / 4));
    }
  }
  return worst;
}

function bendOfSquare(data: Float64Array, places: number[], stride: number): number {
  let sum = 0;
  for (const at of places) sum += data[at - stride] ** 2 - 2 * data[at] ** 2 + data[at + stride] ** 2;
  return sum / places.length;
}

function smoothSquareError(data: Float64Array, corners: number[], bendX: number, bendY: number): number {
  const [a, b, c, d] = [data[corners[0]], data[corners[1]], data[corners[2]], data[corners[3]]];
  let worst = 0;
  for (const t of PLACES) {
    for (const s of PLACES) {
      const linear = (1 - t) * (a + s * (b - a)) + t * (c + s * (d - c));
      const square = (1 - t) * (a * a + s * (b * b - a * a)) + t * (c * c + s * (d * d - c * c));
      const fitted = square - (s * (1 - s) * bendX + t * (1 - t) * bendY) / 2;
      worst = Math.max(worst, Math.abs(linear - Math.sqrt(Math.max(fitted, 0))));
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
