import { bandedMatrix, factorise } from '../numerics/banded.js';
import { binPixels, projectAcross, stretchDeviations, type Bins } from '../trace/bins.js';
import type { ChannelPlane } from '../image/plane.js';
import { differenceResponse, sinc, type Profile } from './profile.js';
import { cosineOf, extentOf, type Trace } from '../trace/trace.js';
import { flatTop } from '../numerics/windows.js';

/** In pixels: the fourfold supersampling of ISO 12233. */
const KNOT_SPACING = 0.25;
/** Bins this fine only save work: each keeps the mean place of its pixels, and their blur is divided out. */
const BINS_PER_KNOT = 4;
/** The weight of the third difference, for each pixel that a knot holds. It bridges knots that hold none. */
const STIFFNESS = 0.004;
const THIRD_DIFFERENCE = [-1, 3, -3, 1];
/** In pixels. The ringing of sharpening and resampling lies within half of it. */
const MIN_CORE = 16;
/** Gives frequency steps of 1/256 cy/px, between which a straight line is true to 0.0003. */
const MIN_TRANSFORM = 1024;

/**
 * The default profile: a cubic spline fitted by penalised least squares (Eilers and Marx, Statistical Science 11, 1996)
 * to every pixel at its own distance from the edge.
 * Unlike bin means it does not assume that pixels spread evenly, which they fail to do near slopes such as 1/2.
 * Its values are the spline's coefficients. The blur takes `blur` pixels on each side of the edge.
 */
export function splineProfile(plane: ChannelPlane, trace: Trace, blur: number): Profile {
  const { from, to } = extentOf(plane, trace);
  const [left, right] = [-from / KNOT_SPACING, to / KNOT_SPACING];
  const projection = projectAcross(trace, { from, to }, KNOT_SPACING / BINS_PER_KNOT);
  const bins = binPixels(plane, projection);
  const pixelsPerKnot = (projection.rows.length * KNOT_SPACING * plane.places.length) / (4 * cosineOf(trace));
  const spline = splineThrough(bins, STIFFNESS * pixelsPerKnot);
  const values = spline.fit(bins.sums, new Float64Array(left + right + 3));

  const centre = left + 1;
  const window = new Float64Array(values.length);
  for (let i = 0; i < window.length; i++) window[i] = flatTop((i - centre) / (i < centre ? left : right));
  const transformSize = Math.max(MIN_TRANSFORM, 2 ** Math.ceil(Math.log2(values.length)));
  return {
    trace,
    values,
    deviations: stretchDeviations(plane, projection, spline.evaluate(values), values.length, spline.fit),
    spacing: KNOT_SPACING,
    centre,
    window,
    coreReach: Math.max(MIN_CORE, 3 * blur) / KNOT_SPACING,
    transformSize,
    frequencyCount: transformSize * KNOT_SPACING + 1,
    // A cubic B-spline's transform is B = sinc⁴ (Unser, IEEE Signal Processing Magazine 16, 1999). The fit then passes
    // B / (B² + λ |D|²), where the third difference has |D| = (2 sin πf)³.
    response(frequency) {
      const box = sinc(frequency);
      const basis = box * box * box * box;
      const chord = 2 * Math.PI * frequency * box;
      const bend = chord * chord;
      return (
        (differenceResponse(frequency) * sinc(frequency / BINS_PER_KNOT) * basis) /
        (basis * basis + STIFFNESS * bend * bend * bend)
      );
    },
  };
}

interface Spline {
  /** From the sum of each bin's pixels to the spline's coefficients. */
  fit: (sums: Float64Array, coefficients: Float64Array) => Float64Array;
  /** From coefficients to the spline's value in each bin. */
  evaluate: (coefficients: Float64Array) => Float64Array;
}

function splineThrough({ counts, places }: Bins, stiffness: number): Spline {
  const size = counts.length / BINS_PER_KNOT + 3;
  const normal = bandedMatrix(size, 4);
  const basis = new Float64Array(4 * counts.length);
  for (let bin = 0; bin < counts.length; bin++) {
    if (counts[bin] === 0) continue;
    const knot = (bin / BINS_PER_KNOT) | 0;
    setCubicBasis(basis, 4 * bin, places[bin] / (counts[bin] * BINS_PER_KNOT) - knot);
    addOuterProduct(normal.data, knot, basis, 4 * bin, counts[bin]);
  }
  const difference = Float64Array.from(THIRD_DIFFERENCE);
  for (let knot = 0; knot + 3 < size; knot++) addOuterProduct(normal.data, knot, difference, 0, stiffness);
  const solve = factorise(normal);
  return {
    fit: (sums, coefficients) => solve(momentsOf(basis, sums, coefficients)),
    evaluate: (coefficients) => valuesInBins(basis, coefficients),
  };
}

/** Adds `weight · v vᵀ` to a band of width 4, from `knot` on. The four elements of v start at index `at`. */
function addOuterProduct(band: Float64Array, knot: number, v: Float64Array, at: number, weight: number): void {
  const a = v[at];
  const b = v[at + 1];
  const c = v[at + 2];
  const d = v[at + 3];
  const i = 4 * knot;
  band[i] += weight * a * a;
  band[i + 4] += weight * b * b;
  band[i + 5] += weight * b * a;
  band[i + 8] += weight * c * c;
  band[i + 9] += weight * c * b;
  band[i + 10] += weight * c * a;
  band[i + 12] += weight * d * d;
  band[i + 13] += weight * d * c;
  band[i + 14] += weight * d * b;
  band[i + 15] += weight * d * a;
}

/** The sum of the bins under each B-spline. `basis` holds, for each bin, the four that are not 0 there. */
function momentsOf(basis: Float64Array, sums: Float64Array, moments: Float64Array): Float64Array {
  let a = 0;
  let b = 0;
  let c = 0;
  let knot = 0;
  for (let bin = 0; bin < sums.length; knot++) {
    let d = 0;
    for (const end = bin + BINS_PER_KNOT; bin < end; bin++) {
      const sum = sums[bin];
      a += basis[4 * bin] * sum;
      b += basis[4 * bin + 1] * sum;
      c += basis[4 * bin + 2] * sum;
      d += basis[4 * bin + 3] * sum;
    }
    moments[knot] = a;
    a = b;
    b = c;
    c = d;
  }
  moments[knot] = a;
  moments[knot + 1] = b;
  moments[knot + 2] = c;
  return moments;
}

function valuesInBins(basis: Float64Array, coefficients: Float64Array): Float64Array {
  const values = new Float64Array(basis.length / 4);
  for (let bin = 0; bin < values.length; bin++) {
    const knot = (bin / BINS_PER_KNOT) | 0;
    let sum = 0;
    for (let k = 0; k < 4; k++) sum += basis[4 * bin + k] * coefficients[knot + k];
    values[bin] = sum;
  }
  return values;
}

/** The four cubic B-splines that are not 0 at a share `t` of the way from one knot to the next. */
function setCubicBasis(weights: Float64Array, at: number, t: number): void {
  const s = 1 - t;
  weights[at] = (s * s * s) / 6;
  weights[at + 1] = 2 / 3 - t * t * (1 - t / 2);
  weights[at + 2] = 2 / 3 - s * s * (1 - s / 2);
  weights[at + 3] = (t * t * t) / 6;
}

/** A cubic spline at its knots, from its coefficients. */
export function splineValues(coefficients: Float64Array): Float64Array {
  return coefficients.map(
    (value, i) => ((coefficients[i - 1] ?? value) + 4 * value + (coefficients[i + 1] ?? value)) / 6,
  );
}
