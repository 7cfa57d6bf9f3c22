import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import type { Focus } from '../../pupil/focus.js';
import type { PupilModel } from '../../pupil/model/pupil-model.js';
import { unitRmsFactor } from '../../pupil/zernike/ordering.js';
import { circleError } from '../../pupil/warnings/aperture-error.js';

/** Of `rimDetail`, the share that covered every miss among seeded lenses with Zernike terms up to order 60. */
const DETAIL_SHARE = 0.35;
/** A resampled map's rim is a staircase, whose steps cost about twice what the bare samples do. */
const STAIRCASE = 2;
/** How far the MTF moves for each radian of mean error in the phase, at the most, among seeded lenses. */
const PHASE_GAIN = 1.6;
/** Curvature is taken over this many samples, which divides a measured map's noise by its square. */
const STRIDE = 2;

/**
 * About how far the MTF is moved by Zernike terms that are too fine for the lattice at the rim.
 *
 * A term of order n holds the share 2nh/π² of its variance within a step h of the rim, where its last ripple is only
 * π²/2n² wide (Szegő, Orthogonal Polynomials, theorem 8.1.1). Variance in the phase lowers the MTF by as much.
 */
export function rimDetailError({ dia, lattice }: PupilModel, { terms, lines }: Focus): number {
  const step = lattice.step / (dia / 2);
  const rimDetail = terms.reduce((sum, { n, m, peak }) => {
    const variance = ((2 * Math.PI * peak) / unitRmsFactor({ n, m }) / lines[0].wavelength) ** 2;
    const unresolved = Math.min(1, (n * n * step) / (2 * Math.PI ** 2));
    return n > 1 ? sum + (variance * unresolved * 2 * n * step) / Math.PI ** 2 : sum;
  }, 0);
  return DETAIL_SHARE * rimDetail;
}

/**
 * About how far the MTF is moved by reading the `opd` map between its own samples, however finely. Bilinear
 * interpolation is off by a twelfth of the Laplacian on average, of which only the part that varies is more than piston.
 */
export function mapReadingError({ opd, aperture, longestChord }: PupilModel, wavelength: number): number {
  if (!opd) return 0;
  const step = Math.max(meanStep(opd.x), meanStep(opd.y));
  const { diameter } = opd.footprint;
  const drawsRim = (!aperture || diameter < longestChord + 2 * step) && opd.data.some(Number.isNaN);
  const radians = (2 * Math.PI * opd.microns) / wavelength;
  const rimError = drawsRim ? STAIRCASE * circleError(diameter / step + 1) : 0;
  return rimError + (PHASE_GAIN * radians * laplacianSpread(opd)) / 12;
}

/** The mean absolute deviation of a map's Laplacian, in its own units over a sample squared. */
function laplacianSpread({ data, x }: Grid): number {
  const up = STRIDE * x.length;
  const laplacian = data
    .map((value, i) => {
      const column = i % x.length;
      if (column < STRIDE || column >= x.length - STRIDE) return NaN;
      return (data[i - STRIDE] + data[i + STRIDE] + data[i - up] + data[i + up] - 4 * value) / STRIDE ** 2;
    })
    .filter((value) => !Number.isNaN(value));
  const mean = laplacian.reduce((sum, value) => sum + value, 0) / laplacian.length;
  return laplacian.reduce((sum, value) => sum + Math.abs(value - mean), 0) / laplacian.length || 0;
}
