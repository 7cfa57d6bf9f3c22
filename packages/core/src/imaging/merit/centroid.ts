import { backend } from '../../fourier/choose-backend.js';
import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';

/**
 * A PSF's centre of energy, in the units of its axes.
 *
 * A PSF computed from a pupil is `periodic` about the origin: its tails wrap round and would bias a first moment. The
 * phase of its lowest frequency is the wavefront's mean slope, which is the centroid with no such bias.
 */
export function centroid(grid: Grid, periodic = false): { x: number; y: number } {
  const projections = backend().survey({ data: grid.data, width: grid.x.length, height: grid.y.length });
  const along = (axis: 'x' | 'y'): number => {
    const coords = grid[axis];
    const energy = projections[axis];
    const moment = (of: (coord: number) => number): number =>
      energy.reduce((sum, value, i) => sum + value * of(coords[i]), 0);
    if (!periodic) return moment((coord) => coord) / moment(() => 1);
    const k = (2 * Math.PI) / (coords.length * meanStep(coords));
    const [sine, cosine] = [Math.sin, Math.cos].map((wave) => moment((coord) => wave(k * coord)));
    return Math.atan2(sine, cosine) / k;
  };
  return { x: along('x'), y: along('y') };
}
