import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import { checkRange, isList } from '../../model/check.js';
import { centroid } from './centroid.js';
import { applyStencil, integralStencil, localStencil, REACH } from './stencil.js';

/** For each row, the sums of its first 0, 1, ... all samples. */
function runningSums({ data, x, y }: Grid): Float64Array[] {
  return Array.from(y, (_, row) => {
    const sums = new Float64Array(x.length + 1);
    for (let i = 0; i < x.length; i++) sums[i + 1] = sums[i] + data[row * x.length + i];
    return sums;
  });
}

/**
 * The fraction of a PSF's energy within `radius` of `centre` (default: the centroid), in the units of its axes.
 *
 * By Green's theorem this is the integral of F dy round the circle, where F is the band-limited PSF integrated along x.
 * That integrand is smooth and periodic, so equal steps converge on it however coarse the samples are beside the circle.
 */
export function encircledEnergy(grid: Grid, radius: number, centre?: { x: number; y: number }): number;
export function encircledEnergy(grid: Grid, radius: ArrayLike<number>, centre?: { x: number; y: number }): Float64Array;
export function encircledEnergy(
  grid: Grid,
  radius: number | ArrayLike<number>,
  centre?: { x: number; y: number },
): number | Float64Array;
export function encircledEnergy(
  grid: Grid,
  radius: number | ArrayLike<number>,
  centre = centroid(grid),
): number | Float64Array {
  const { x, y } = grid;
  const [pitchX, pitchY] = [meanStep(x), meanStep(y)];
  const column = (checkRange('centre.x', centre?.x, x[0] - pitchX, x[x.length - 1] + pitchX) - x[0]) / pitchX;
  const row = (checkRange('centre.y', centre.y, y[0] - pitchY, y[y.length - 1] + pitchY) - y[0]) / pitchY;
  const sums = runningSums(grid);
  const total = sums.reduce((sum, line) => sum + line[x.length], 0);

  const within = (given: unknown): number => {
    const r = checkRange('radius', given, 0);
    if (r > Math.hypot((x.length + REACH) * pitchX, (y.length + REACH) * pitchY)) return 1;
    const steps = 4 * Math.ceil((1.3 * r) / Math.min(pitchX, pitchY) + 6);
    let energy = 0;
    for (let step = 0; step < steps; step++) {
      const angle = (2 * Math.PI * step) / steps;
      const { first, weights } = integralStencil(column + (r * Math.cos(angle)) / pitchX);
      const columns = new Int32Array(weights.length).map((_, i) => Math.max(0, Math.min(x.length, first + i)));
      const integral = applyStencil(localStencil(row + (r * Math.sin(angle)) / pitchY), (line) => {
        const running = sums[line];
        let sum = 0;
        for (let i = 0; running && i < columns.length; i++) sum += weights[i] * running[columns[i]];
        return sum;
      });
      energy += integral * Math.cos(angle);
    }
    return Math.max(0, Math.min(1, (energy * 2 * Math.PI * r) / (steps * pitchY * total)));
  };
  return isList(radius) ? Float64Array.from(radius as ArrayLike<number>, within) : within(radius);
}
